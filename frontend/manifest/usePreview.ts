import { useEffect, useState } from "preact/hooks";
import { ApiError, type Schemas, type Seat } from "../sync/index.ts";
import { messageOf } from "../ui/index.ts";

export type Preview = Schemas["ListPreview"];
/** A field by table and column, for the columns that the user corrected. */
export type Mapping = Record<string, Record<number, string>>;

export interface Reading {
  list: string;
  mapping: Mapping;
  dayFirst: boolean | null;
}

export function formOf(file: File, { list, mapping, dayFirst }: Reading): FormData {
  const form = new FormData();
  form.set("file", file);
  form.set("list", list);
  form.set("mapping", JSON.stringify(mapping));
  if (dayFirst !== null) form.set("day_first", String(dayFirst));
  return form;
}

interface Answer {
  asked?: string;
  preview?: Preview;
  failure?: { message: string; ofLink: boolean };
}

/** The server's reading of a file. The last one stays on screen, marked `stale`, while the next is fetched. */
export function usePreview(seat: Seat, file: File, reading: Reading) {
  const [answer, setAnswer] = useState<Answer>({});
  const [attempt, setAttempt] = useState(0);
  const asked = JSON.stringify([reading, attempt]);
  const retry = () => setAttempt((before) => before + 1);

  useEffect(() => {
    let wanted = true;
    seat.request<Preview>("manifest/preview/", { body: formOf(file, reading) }).then(
      (preview) => wanted && setAnswer({ asked, preview }),
      (error) => {
        const failure = { message: messageOf(error), ofLink: error instanceof ApiError && !error.status };
        if (wanted) setAnswer(({ preview }) => ({ asked, preview, failure }));
      },
    );
    return () => {
      wanted = false;
    };
  }, [seat, file, asked]);

  const live = seat.feed.link.value === "live";
  useEffect(() => {
    if (live && answer.failure?.ofLink) retry();
  }, [live]);

  const stale = answer.asked !== asked;
  return { preview: answer.preview, failure: stale ? undefined : answer.failure, stale, retry };
}
