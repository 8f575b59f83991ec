import { useState } from "preact/hooks";
import { Button, type Field, messageOf, number, TextField } from "../ui/index.ts";
import { hasGps, ownPosition } from "./gps.ts";
import "./positions.css";
import { useReading } from "./useReading.ts";

interface Props {
  /** Holds the text as it was typed. Send that, and let the fold read it with `located`. */
  field: Field<string>;
  label?: string;
  hint?: string;
  required?: boolean;
  autoFocus?: boolean;
  maxLength?: number;
  /** False where the person typing is not at the position. */
  gps?: boolean;
}

function ReadBack({ text }: { text: string }) {
  const reading = useReading(text);
  if (!reading) return null;
  if (reading.state === "unchecked")
    return <span class="neutral">Kept as typed. It is checked when the link is back.</span>;
  if (reading.state === "questioned") return <span class="warning">Check this. {reading.message}</span>;
  return (
    <span class="good">
      Read as <b>{reading.position.text}</b>
    </span>
  );
}

/** A doubt never stops the form: a position that cannot be plotted is still worth passing on. */
export function PositionField({ gps = true, label = "Position", ...props }: Props) {
  const { field, hint = "Such as 57 30.5 N 001 15.0 E.", maxLength = 200 } = props;
  const [fix, setFix] = useState<{ about: string; note: string }>();
  const locate = async () => {
    setFix({ about: field.value, note: "Finding this device…" });
    try {
      const { text, metres } = await ownPosition();
      field.set(text);
      setFix({ about: text, note: `From this device, to within ${number(metres)} m.` });
    } catch (error) {
      setFix({ about: field.value, note: messageOf(error) });
    }
  };
  return (
    <div class="position-field">
      <TextField {...props} label={label} hint={hint} maxLength={maxLength} />
      <p class="position-reading" role="status">
        <ReadBack text={field.value.trim()} />
        {fix?.about === field.value && <span class="neutral">{fix.note}</span>}
      </p>
      {gps && hasGps() && (
        <Button icon="place" onClick={locate}>
          Use this device's GPS
        </Button>
      )}
    </div>
  );
}
