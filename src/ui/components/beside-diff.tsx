import { type ComponentProps, type ReactNode, useState } from "react";
import "./beside-diff.css";
import { Button } from "./button";
import { DiffView } from "./diff-view";

export type DiffLine = ComponentProps<typeof DiffView>["reveal"];

interface BesideDiffProps extends ComponentProps<typeof DiffView> {
  captions: [before: string, after: string];
  label: string;
  children: ReactNode;
}

/** A column of explanations, and the two texts that they are about. */
export function BesideDiff({ captions, label, children, ...diff }: BesideDiffProps) {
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
      </div>
      <div className="diff-texts">
        <DiffView {...diff} />
      </div>
    </div>
  );
}

const ENTRIES_AT_ONCE = 100;

interface EntriesProps<Item> {
  items: Item[];
  className?: string;
  children(item: Item): ReactNode;
}

/** The list in that column. Thousands of entries would freeze the page, so they come a hundred at a time. */
export function Entries<Item>({ items, className = "", children }: EntriesProps<Item>) {
  const [shown, setShown] = useState(ENTRIES_AT_ONCE);
  return (
    <ul className={`diff-entries ${className}`}>
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <li>
          <Button small onClick={() => setShown(shown + ENTRIES_AT_ONCE)}>
            Show more ({items.length - shown} left)
          </Button>
        </li>
      )}
    </ul>
  );
}
