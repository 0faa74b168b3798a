import { useMemo } from "react";
import { some } from "../../../common/words";
import { parse } from "../../../language/parser";
import { LineIndex, slice } from "../../../language/text";
import { usesOf } from "../../../language/uses";
import { Dialog } from "../../components/dialog";
import { Quote } from "../../components/rule-link";
import { reveal } from "../../store/editing";
import { useStore } from "../../store/store";

export default function UsesDialog({ name }: { name: string }) {
  const text = useStore((state) => state.text);
  const uses = useMemo(() => {
    const lines = new LineIndex(text);
    return usesOf(parse(text), name)
      .filter((use, index, all) => use.statement !== all[index - 1]?.statement)
      .map((use) => ({ ...use, line: lines.lineAt(use.start) }));
  }, [text, name]);
  const noun = uses.some(({ statement }) => statement.kind === "definition") ? "statement" : "rule";
  return (
    <Dialog title={`Uses of ${name}`} description={`It stands in ${some(uses.length, noun)}.`}>
      <ul className="rule-quotes">
        {uses.map((use) => (
          <li key={use.start}>
            <Quote line={use.line} text={slice(text, use.statement)} onClick={() => reveal(use, text)} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
