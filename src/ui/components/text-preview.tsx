import "./file-preview.css";
import { RuleText } from "./rule-text";

const SHOWN = { lines: 60, characters: 6000 };

/** The start of a file. `isRules` colours it as the editor would. */
export function TextPreview({ label, text, isRules }: { label: string; text: string; isRules: boolean }) {
  const start = text.slice(0, SHOWN.characters).split(/\r?\n/).slice(0, SHOWN.lines).join("\n");
  const shown =
    start.trimEnd() + (text.replaceAll("\r\n", "\n").trimEnd().length > start.length ? "\n…" : "");
  return (
    <div className="file-preview" role="region" aria-label={label} tabIndex={0}>
      <pre>{isRules ? <RuleText text={shown} block /> : shown}</pre>
    </div>
  );
}
