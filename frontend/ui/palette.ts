import { signal } from "@preact/signals";
import { recall, remember } from "../sync/local.ts";

type Palette = "day" | "night";

const dark = matchMedia("(prefers-color-scheme: dark)");
const wanted = (): Palette => recall<Palette>("palette") ?? (dark.matches ? "night" : "day");

/** The device's own setting, until the user chooses. */
export const palette = signal(wanted());
palette.subscribe((value) => document.documentElement.setAttribute("data-palette", value));
dark.addEventListener("change", () => {
  palette.value = wanted();
});

export function switchPalette(): void {
  palette.value = palette.value === "day" ? "night" : "day";
  remember("palette", palette.value);
}
