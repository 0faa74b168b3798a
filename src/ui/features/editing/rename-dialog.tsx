import { useMemo } from "react";
import { some } from "../../../common/words";
import { parse } from "../../../language/parser";
import { rename, usesOf } from "../../../language/uses";
import { NameDialog } from "../../components/name-dialog";
import { applyEdits } from "../../store/editing";
import { useStore } from "../../store/store";

export default function RenameDialog({ name }: { name: string }) {
  const text = useStore((state) => state.text);
  const document = useMemo(() => parse(text), [text]);
  const uses = useMemo(() => usesOf(document, name).length, [document, name]);
  const onRename = (typed: string) => {
    if (uses === 0) return `${name} is not a variable of these rules.`;
    const outcome = rename(document, name, typed);
    if ("problem" in outcome) return outcome.problem;
    applyEdits(text, outcome.edits);
    return undefined;
  };
  const description = `It stands in ${some(uses, "place")}. Comments stay as they are.`;
  return <NameDialog title={`Rename ${name}`} description={description} name={name} onRename={onRename} />;
}
