import type { ComponentProps, ReactNode } from "react";
import { DiffView } from "../components/diff-view";
import "./beside-diff.css";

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
          <h3 key={caption}>{caption}</h3>
        ))}
      </div>
      <div className="diff-texts">
        <DiffView {...diff} />
      </div>
    </div>
  );
}
