import type { ButtonHTMLAttributes, ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { Icon, type IconName } from "./Icon.tsx";
import { toastError } from "./toast.tsx";

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "onClick" | "icon"> {
  kind?: "primary" | "plain" | "quiet" | "danger";
  icon?: IconName;
  /** While its promise runs, more taps are ignored. If it fails, the error is shown. */
  onClick?: () => unknown;
}

export function Button({ kind = "plain", icon, onClick, children, ...rest }: Props) {
  const busy = useRef(false);
  const click = async () => {
    if (busy.current) return;
    busy.current = true;
    try {
      await onClick?.();
    } catch (error) {
      toastError(error);
    }
    busy.current = false;
  };
  return (
    <button type="button" class={`button ${kind}`} onClick={click} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A screen's main action. Put it last: it stays at the bottom, within reach of the thumb. */
export function Actions({ children }: { children: ComponentChildren }) {
  return <div class="actions">{children}</div>;
}
