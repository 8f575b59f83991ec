import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { translatable } from "./language/build/plugin.ts";

const SERVER = "http://127.0.0.1:8000";

/** The server sends a .gz where it finds one, and compresses nothing itself. */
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
      handler() {
        for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
          if (!/\.(js|css|svg|json|wasm)$/.test(name)) continue;
          writeFileSync(join(folder, `${name}.gz`), gzipSync(readFileSync(join(folder, name)), { level: 9 }));
        }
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
    // Each request costs a round trip by satellite, so what every page needs is one file.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "core", tags: ["$initial"] }] } } },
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
