import { useMemo } from "react";
import { some } from "../../../common/words";
import { parse } from "../../../language/parser";
import { placesIn } from "../../../language/places";
import { LineIndex, slice } from "../../../language/text";
import { usesOf } from "../../../language/uses";
import { Dialog } from "../../components/dialog";
import { Quote } from "../../components/rule-link";
import { reveal } from "../../store/editing";
import { asReadOf } from "../../store/input";
import { useStore } from "../../store/store";

export default function UsesDialog({ name }: { name: string }) {
  const text = useStore((state) => state.text);
  const reading = useStore((state) => state.reading);
  const uses = useMemo(() => {
    const lines = new LineIndex(text);
    const document = parse(text);
    const places = placesIn(document, asReadOf({ reading }));
    return usesOf(document, name)
      .filter((use, index, all) => use.statement !== all[index - 1]?.statement)
      .map((use) => ({ ...use, line: lines.lineAt(use.start), source: places?.sourceAt(use.start) }));
  }, [text, name, reading]);
  const noun = uses.some(({ statement }) => statement.kind === "definition") ? "statement" : "rule";
  return (
    <Dialog title={`Uses of ${name}`} description={`It stands in ${some(uses.length, noun)}.`}>
      <ul className="rule-quotes">
        {uses.map((use) => (
          <li key={use.start}>
            <Quote
              line={use.line}
              source={use.source}
              text={slice(text, use.statement)}
              onClick={() => reveal(use, text)}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
