import type { ComponentProps, ReactNode } from "react";
import "./beside-diff.css";
import { DiffView } from "./diff-view";
import { useFirstFew } from "./use-first-few";

export type DiffLine = ComponentProps<typeof DiffView>["reveal"];

interface BesideDiffProps extends ComponentProps<typeof DiffView> {
  captions: [before: string, after: string];
  label: string;
  /** They stand after the captions. */
  tools?: ReactNode;
  children: ReactNode;
}

/** A column of explanations, and the two texts that they are about. */
export function BesideDiff({ captions, label, tools, children, ...diff }: BesideDiffProps) {
  return (
    <div className="beside-diff">
      <section className="diff-notes" aria-label={label} tabIndex={0}>
        {children}
      </section>
      <div className="diff-captions">
        {captions.map((caption) => (
          <h3 key={caption} title={caption}>
            {caption}
          </h3>
        ))}
        {tools}
      </div>
      <div>
        <DiffView {...diff} />
      </div>
    </div>
  );
}

const ENTRIES_AT_FIRST = 100;

interface EntriesProps<Item> {
  items: Item[];
  className?: string;
  children(item: Item): ReactNode;
}

/** The list in that column. */
export function Entries<Item>({ items, className = "", children }: EntriesProps<Item>) {
  const [shown, more] = useFirstFew(items, ENTRIES_AT_FIRST);
  return (
    <ul className={`diff-entries ${className}`}>
      {shown.map(children)}
      {more && <li>{more}</li>}
    </ul>
  );
}
