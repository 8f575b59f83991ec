import type { ButtonHTMLAttributes, ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Icon, type IconName } from "./Icon.tsx";
import { toastError } from "./toast.tsx";

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "onClick" | "icon"> {
  kind?: "primary" | "plain" | "quiet" | "danger";
  icon?: IconName;
  /** While its promise runs, more taps are ignored and a slow one shows progress. If it fails, the error is shown. */
  onClick?: () => unknown;
}

// Most entries are stored sooner, and should not flicker.
const SLOW_MS = 300;

export function Button({ kind = "plain", icon, onClick, children, ...rest }: Props) {
  const busy = useRef(false);
  const [slow, setSlow] = useState(false);
  const click = async () => {
    if (busy.current) return;
    busy.current = true;
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    try {
      await onClick?.();
    } catch (error) {
      toastError(error);
    }
    clearTimeout(timer);
    setSlow(false);
    busy.current = false;
  };
  return (
    <button type="button" class={`button ${kind}`} aria-busy={slow || undefined} onClick={click} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A screen's main action. Put it last: it stays at the bottom, within reach of the thumb. */
export function Actions({ children }: { children: ComponentChildren }) {
  return <div class="actions">{children}</div>;
}
