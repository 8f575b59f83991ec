/** Makes the app translatable as it is built, and writes the template that translators start from. */

import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { Plugin } from "vite";
import { type Blanks, wrapTexts } from "./wrapping.ts";

/** What is said by radio is English at sea, and name search has word lists that nobody reads. */
const NEVER =
  /^(\.\.|node_modules\/|worker\/|accountability\/search\/|radio\/(scripts|spelling)\.|medevac\/radio\.|search\/gpx\.)/;

/** `sentence()` turns the API's codes into words. */
function codes(schema: string): Blanks {
  const lists = schema.match(/^ +enum:\n( +- .*\n)+/gm) ?? [];
  const all = lists.flatMap((list) => list.match(/(?<=- )[A-Z]?[a-z_]+$/gm) ?? []);
  return Object.fromEntries(all.sort().map((code) => [code.replaceAll("_", " "), ""]));
}

export function translatable(root: string): Plugin {
  const files: Record<string, Blanks> = {};
  const runtime = JSON.stringify(join(root, "language/texts.ts"));
  const imports = `import { counted as $counted, fill as $fill, say as $say, weave as $weave } from ${runtime};`;
  return {
    name: "translatable",
    enforce: "pre",
    transform(code, id) {
      const file = relative(root, id).replaceAll(sep, "/");
      if (!/\.tsx?$/.test(file) || file.includes(".test.") || NEVER.test(file)) return null;
      const wrapped = wrapTexts(file, code, file.split("/")[0] ?? "");
      if (wrapped.code === code) return null;
      files[file] = wrapped.blanks;
      return { code: imports + wrapped.code, map: null };
    },
    generateBundle() {
      const texts: Record<string, Blanks> = {};
      for (const file of Object.keys(files).sort()) {
        const [area = ""] = file.split("/");
        texts[area] = { ...texts[area], ...files[file] };
      }
      texts.codes = codes(readFileSync(join(root, "../docs/openapi.yaml"), "utf8"));
      this.emitFile({
        type: "asset",
        fileName: "texts.json",
        source: JSON.stringify({ tag: "", name: "", texts }, null, 2),
      });
    },
  };
}
