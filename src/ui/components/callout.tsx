import type { ReactNode } from "react";
import { SeverityIcon, type Tone } from "./severity-icon";

/** A verdict, a caution or an error, set apart from the text around it. */
export function Callout({ tone, children }: { tone: Tone; children: ReactNode }) {
  return (
    <div className={`callout ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <SeverityIcon severity={tone} />
      <div className="callout-body">{children}</div>
    </div>
  );
}
