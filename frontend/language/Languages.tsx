import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { request } from "../sync/http.ts";
import { recall, remember } from "../sync/local.ts";
import type { Schemas } from "../sync/types.ts";
import { Button } from "../ui/index.ts";
import { type Language, language, verbatim } from "./texts.ts";

type Offered = Schemas["Languages"]["languages"];

const offered = signal(recall<Offered>("languages") ?? []);
let asked = false;

async function keep(tag: string): Promise<void> {
  remember("language", await request<Language>(`languages/${tag}/`));
  if (recall<Language>("language")?.tag !== tag) throw new Error("This device has no room for the language.");
}

/** A newer translation is kept for the next start, since a screen must not change under a thumb. */
export async function readLanguages(): Promise<void> {
  offered.value = (await request<Schemas["Languages"]>("languages/")).languages;
  remember("languages", offered.value);
  const own = offered.value.find(({ tag }) => tag === language?.tag);
  if (own && own.version !== language?.version) await keep(own.tag);
}

async function choose(tag?: string): Promise<void> {
  if (tag) await keep(tag);
  else remember("language", undefined);
  location.reload();
}

/** Each is named in its own words, for someone who cannot read the page. */
export function Languages() {
  useEffect(() => {
    if (asked) return;
    asked = true;
    readLanguages().catch(() => {
      asked = false;
    });
  }, []);
  const others = offered.value.filter(({ tag }) => tag !== language?.tag);
  if (!language && !others.length) return null;
  return (
    <nav class="row" aria-label="Language">
      {language && (
        <Button kind="quiet" lang="en" onClick={() => choose()}>
          {verbatim("English")}
        </Button>
      )}
      {others.map(({ tag, name }) => (
        <Button key={tag} kind="quiet" lang={tag} onClick={() => choose(tag)}>
          {name}
        </Button>
      ))}
    </nav>
  );
}
