import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { translatable } from "./language/build/plugin.ts";

const SERVER = "http://127.0.0.1:8000";

const together = (name: string, ...files: string[]) => ({
  name,
  test: (id: string) => files.some((file) => id.replaceAll("\\", "/").endsWith(`/frontend/${file}`)),
});

// Each request costs a round trip by satellite, so each step from an invite to a check-in is one file.
// A group takes along whatever its files import, unless an earlier one has it.
const GROUPS = [
  { name: "core", tags: ["$initial" as const] },
  together(
    "frame",
    "accounts/Join.tsx",
    "accounts/Removed.tsx",
    "attachments/Sending.tsx",
    "deadlines/Alerts.tsx",
  ),
  together(
    "seat",
    "accountability/picture/StripTally.tsx",
    "carrying/Carrying.tsx",
    "coordination/Banners.tsx",
    "deadlines/NextDeadline.tsx",
    "incidents/Joined.tsx",
    "places/SweepBanner.tsx",
    "prompts/NextPrompts.tsx",
  ),
  together("check-in", "reception/CheckIn.tsx", "evacuation/bus/Groups.tsx", "fallback/PaperLink.tsx"),
];

// Brotli's best is slow to make, so it is kept for the files that someone waits for.
const AWAITED = new RegExp(`^(index|style|${GROUPS.map(({ name }) => name).join("|")})-`);

async function compress(file: string): Promise<void> {
  const content = readFileSync(file);
  const params = { [constants.BROTLI_PARAM_QUALITY]: AWAITED.test(basename(file)) ? 11 : 7 };
  writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
  writeFileSync(`${file}.br`, await promisify(brotliCompress)(content, { params }));
}

/** The server sends a .br or a .gz where it finds one, and compresses nothing itself. */
function precompress(): Plugin {
  let folder = "";
  return {
    name: "precompress",
    apply: "build",
    enforce: "post",
    configResolved({ build }) {
      folder = build.outDir;
    },
    // After the service worker has been written.
    closeBundle: {
      order: "post",
      sequential: true,
      async handler() {
        const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
        const texts = names.filter((name) => /\.(js|css|svg|json|wasm)$/.test(name));
        await Promise.all(texts.map((name) => compress(join(folder, name))));
      },
    },
  };
}

export default defineConfig({
  build: {
    outDir: "../config/app",
    emptyOutDir: true,
    cssCodeSplit: false,
    // The content security policy allows neither data: URLs nor inline scripts.
    assetsInlineLimit: 0,
    // Old phones are the ones that volunteers bring.
    target: ["chrome100", "safari15.4", "firefox110"],
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { output: { codeSplitting: { groups: GROUPS } } },
  },
  server: { proxy: { "/api": { target: SERVER }, "/ws": { target: SERVER, ws: true } } },
  plugins: [
    translatable(import.meta.dirname),
    VitePWA({
      strategies: "injectManifest",
      srcDir: "worker",
      filename: "sw.ts",
      injectRegister: false,
      injectManifest: {
        globPatterns: ["**/*.{html,js,css,svg,json,wasm}"],
        globIgnores: ["texts.json"],
        maximumFileSizeToCacheInBytes: 8_000_000,
        rollupFormat: "iife",
      },
      manifest: {
        name: "IOER offshore emergency response",
        short_name: "IOER",
        description: "One live picture, from the first call until the last person is accounted for.",
        lang: "en-GB",
        display: "standalone",
        theme_color: "#10222f",
        background_color: "#10222f",
        icons: [
          { src: "/icon-192.png", sizes: "192x192", type: "image/png" },
          { src: "/icon-512.png", sizes: "512x512", type: "image/png" },
          { src: "/icon-512.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
        ],
      },
    }),
    precompress(),
  ],
});
