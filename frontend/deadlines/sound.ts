import { signal } from "@preact/signals";

const TONES_HZ = [880, 660, 880, 660];
const TONE_SECONDS = 0.22;

/** A browser lets a page sound only once somebody has touched it. */
export const muted = signal(false);

let audio: AudioContext | undefined;

function wake(): AudioContext | undefined {
  if (!audio && "AudioContext" in globalThis) {
    audio = new AudioContext();
    audio.onstatechange = () => {
      if (audio?.state === "running") muted.value = false;
    };
  }
  void audio?.resume().catch(() => {});
  return audio;
}

export function allowSound(): void {
  for (const touch of ["click", "keydown"]) addEventListener(touch, wake, { capture: true });
  if (navigator.userActivation?.hasBeenActive) wake();
}

export function ring(): void {
  navigator.vibrate?.([400, 150, 400, 150, 400]);
  const output = wake();
  muted.value = output?.state !== "running";
  if (!output || muted.peek()) return;
  TONES_HZ.forEach((frequency, index) => {
    const tone = new OscillatorNode(output, { type: "triangle", frequency });
    const start = output.currentTime + index * TONE_SECONDS;
    tone.connect(output.destination);
    tone.start(start);
    tone.stop(start + TONE_SECONDS * 0.8);
  });
}
