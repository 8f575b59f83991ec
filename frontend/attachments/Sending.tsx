import { Button, Notice, plural } from "../ui/index.ts";
import { sendAgain, startSending, underWay } from "./sender.ts";
import { drop } from "./store.ts";

startSending();

/** The strip counts only entries, and someone who closes the app must know that a file is still on it. */
export default function Sending() {
  const going = underWay.value.filter(({ refused }) => !refused);
  return (
    <>
      {going.length > 0 && <Notice>{plural(going.length, "file")} still to send. Keep the app open.</Notice>}
      {underWay.value
        .filter(({ refused }) => refused)
        .map((file) => (
          <Notice key={file.key} tone="warning" title={`${file.name} was not sent`}>
            <p>{file.refused}</p>
            <div class="row">
              <Button onClick={() => sendAgain(file)}>Try again</Button>
              <Button kind="quiet" onClick={() => drop(file.key)}>
                Give up
              </Button>
            </div>
          </Notice>
        ))}
    </>
  );
}
