/** SHA-256 (FIPS 180-4). The browser's own, crypto.subtle, is missing over plain HTTP. */

const PRIMES: number[] = [];
for (let n = 2; PRIMES.length < 64; n++) if (PRIMES.every((prime) => n % prime)) PRIMES.push(n);

const fraction = (root: number) => ((root % 1) * 2 ** 32) | 0;
const START = PRIMES.slice(0, 8).map((prime) => fraction(Math.sqrt(prime)));
const ROUNDS = Int32Array.from(PRIMES, (prime) => fraction(Math.cbrt(prime)));

const turn = (word: number, by: number) => (word >>> by) | (word << (32 - by));

function padded(bytes: Uint8Array): DataView {
  const whole = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  whole.set(bytes);
  whole[bytes.length] = 0x80;
  const view = new DataView(whole.buffer);
  view.setUint32(whole.length - 8, Math.floor(bytes.length / 2 ** 29));
  view.setUint32(whole.length - 4, bytes.length << 3);
  return view;
}

export function sha256(bytes: Uint8Array): string {
  const message = padded(bytes);
  const words = new Int32Array(64);
  const word = (index: number) => words[index] ?? 0;
  let state = START;
  for (let block = 0; block < message.byteLength; block += 64) {
    let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
    for (let n = 0; n < 64; n++) {
      if (n < 16) words[n] = message.getInt32(block + n * 4);
      else {
        const far = word(n - 15);
        const near = word(n - 2);
        const mixed = (turn(far, 7) ^ turn(far, 18) ^ (far >>> 3)) + word(n - 16) + word(n - 7);
        words[n] = mixed + (turn(near, 17) ^ turn(near, 19) ^ (near >>> 10));
      }
      const first = h + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + ((e & f) ^ (~e & g));
      const carried = (first + (ROUNDS[n] ?? 0) + word(n)) | 0;
      const second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      h = g;
      g = f;
      f = e;
      e = (d + carried) | 0;
      d = c;
      c = b;
      b = a;
      a = (carried + second) | 0;
    }
    const before = state;
    state = [a, b, c, d, e, f, g, h].map((each, index) => (each + (before[index] ?? 0)) | 0);
  }
  return state.map((each) => (each >>> 0).toString(16).padStart(8, "0")).join("");
}
