import "./scene.css";

/** Labelled values, one to a line, where `Facts` would take too much of someone else's screen. */
export function Lines({ lines }: { lines: Record<string, string | null | undefined> }) {
  return (
    <dl class="scene-lines">
      {Object.entries(lines).map(
        ([label, text]) =>
          text && (
            <div key={label}>
              <dt>{label}</dt> <dd>{text}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
