import type { ComponentChildren, HTMLAttributes, LiHTMLAttributes } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button.tsx";
import { Icon } from "./Icon.tsx";
import { Empty } from "./parts.tsx";
import { number } from "./words.ts";

interface ListProps<T> extends Omit<HTMLAttributes<HTMLUListElement>, "children"> {
  items: readonly T[];
  label: string;
  empty?: ComponentChildren;
  pageSize?: number;
  /** Returns an Item, or any li, with a key. */
  children: (item: T) => ComponentChildren;
}

/** Draws one page at a time, so it may be given thousands of items. */
export function List<T>({ items, label, empty, pageSize = 50, children, ...rest }: ListProps<T>) {
  const [pages, setPages] = useState(1);
  const hidden = items.length - pages * pageSize;
  return (
    <>
      <ul class="list" aria-label={label} {...rest}>
        {items.slice(0, pages * pageSize).map((item) => children(item))}
      </ul>
      {!items.length && empty && <Empty>{empty}</Empty>}
      {hidden > 0 && <Button onClick={() => setPages(pages + 1)}>Show more ({number(hidden)} left)</Button>}
    </>
  );
}

interface ItemProps extends Omit<LiHTMLAttributes<HTMLLIElement>, "title" | "onClick"> {
  title: ComponentChildren;
  detail?: ComponentChildren;
  /** Either of these makes the text one large target. */
  href?: string;
  onOpen?: () => void;
  /** Badges and buttons, at the end of the row. */
  children?: ComponentChildren;
}

export function Item({ title, detail, href, onOpen, children, ...rest }: ItemProps) {
  const text = (
    <span class="item-text">
      <span class="item-title">{title}</span> {detail && <span class="item-detail">{detail}</span>}
    </span>
  );
  const opens = (
    <>
      {text}
      {!children && <Icon name="next" />}
    </>
  );
  return (
    <li class="item" {...rest}>
      {href ? (
        <a class="item-open" href={href}>
          {opens}
        </a>
      ) : onOpen ? (
        <button class="item-open" type="button" onClick={onOpen}>
          {opens}
        </button>
      ) : (
        text
      )}
      {children && <span class="item-end">{children}</span>}
    </li>
  );
}
