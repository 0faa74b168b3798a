import { cutShort } from "../../common/words";
import { highlight, PALETTE } from "../../editor/highlight";
import { useStore } from "../store/store";

/** A rule of thousands of terms is quoted by its start. */
const MOST_CHARACTERS = 2000;

/** Rules in the editor's colours. As a `block`, it keeps their lines and is never cut short. */
export function RuleText({ text, block = false }: { text: string; block?: boolean }) {
  const theme = useStore((state) => state.theme);
  const shown = block ? text : cutShort(text, MOST_CHARACTERS);
  const tokens = highlight(shown).filter(({ colour }) => colour !== "plain");
  return (
    <code className={block ? "rule-text block" : "rule-text"}>
      {tokens.flatMap(({ start, end, colour }, index) => [
        shown.slice(tokens[index - 1]?.end ?? 0, start),
        <span key={start} style={{ color: PALETTE[colour][theme] }}>
          {shown.slice(start, end)}
        </span>,
      ])}
      {shown.slice(tokens.at(-1)?.end ?? 0)}
    </code>
  );
}
