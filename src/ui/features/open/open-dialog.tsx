/** Opens each file as a rule set of its own. It asks only where something was guessed or went wrong. */
import { useCallback, useEffect, useMemo, useState } from "react";
import { some } from "../../../common/words";
import { lacksRules } from "../../../formats/file-error";
import { type Reading, type ReadOptions, type SourceFile, withoutExtension } from "../../../formats/formats";
import { isZip } from "../../../formats/tables/table";
import { parse } from "../../../language/parser";
import { rulesOf } from "../../../language/rules";
import { type FirstReading, loadFiles, readMainFiles, tryReading } from "../../../worker/read-files";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import "../../components/files.css";
import { Notes } from "../../components/notes";
import { TextPreview } from "../../components/text-preview";
import { originOf } from "../../storage/origin";
import { closeDialog, openDialog, showTab } from "../../store/navigation";
import { openRecords } from "../../store/records";
import { useResult } from "../../store/use-result";
import { openRuleSet } from "../../store/workspace";
import { ReadingChoices } from "./reading-choices";
import { TablePreview } from "./table-preview";

const UNCHANGED = "Your open rules are as they were.";

export default function OpenDialog({ files }: { files: File[] }) {
  const { result, problem, isCurrent } = useResult(
    useCallback(async () => {
      const sources = await loadFiles(files);
      return { sources, main: await readMainFiles(sources) };
    }, [files]),
  );
  if (!isCurrent) return null;
  if (result)
    return <Queue {...result} onAdd={(more) => openDialog({ id: "open", files: [...files, ...more] })} />;
  return (
    <Dialog title="Nothing was opened" size="small" footer={<Button onClick={closeDialog}>Close</Button>}>
      <Callout tone="error">
        <p>{problem}</p>
        <p>{UNCHANGED}</p>
      </Callout>
    </Dialog>
  );
}

function open({ name }: SourceFile, reading: Reading, group?: string): void {
  const title = withoutExtension(name) + (group === undefined ? "" : ` ${group}`);
  openRuleSet({ name: title, text: reading.text, origin: originOf(name, reading) });
}

const needsNoQuestion = ({ outcome: { reading } }: FirstReading) =>
  reading && !reading.table && reading.notes.length === 0;

interface QueueProps {
  sources: SourceFile[];
  main: FirstReading[];
  onAdd(files: File[]): void;
}

function Queue({ main, ...shared }: QueueProps) {
  const questions = useMemo(() => main.filter((each) => !needsNoQuestion(each)), [main]);
  const [answered, setAnswered] = useState(0);
  const current = questions[answered];
  useEffect(() => {
    for (const { file, outcome } of main.filter(needsNoQuestion))
      if (outcome.reading) open(file, outcome.reading);
  }, [main]);
  useEffect(() => {
    if (!current) closeDialog();
  }, [current]);
  if (!current) return null;
  const isLast = answered === questions.length - 1;
  return (
    <Question
      key={answered}
      {...current}
      {...shared}
      isLast={isLast}
      onDone={() => setAnswered(answered + 1)}
    />
  );
}

interface QuestionProps extends FirstReading, Omit<QueueProps, "main"> {
  isLast: boolean;
  onDone(): void;
}

function Question({ file, outcome: guessed, sources, isLast, onAdd, onDone }: QuestionProps) {
  const [options, setOptions] = useState<ReadOptions>();
  const chosen = useResult(
    useMemo(() => options && (() => tryReading(file, options, sources)), [file, options, sources]),
  );
  const outcome = chosen.result ?? guessed;
  const { reading, problem, table } = outcome;
  const rules = useMemo(() => (reading ? rulesOf(parse(reading.text)) : []), [reading]);
  const broken = rules.filter((rule) => rule.problem).length;
  const accept = () => {
    if (reading) open(file, reading, options?.group);
    onDone();
  };
  const loadAsRecords = () => {
    openRecords(new File([file.bytes.slice()], file.name));
    showTab("data");
    onDone();
  };
  const footer = (
    <>
      <span role="status" className="spacer">
        {reading && some(rules.length, "rule")}
        {broken > 0 && `, of which ${broken} can't be read. The editor will say why.`}
      </span>
      <Button onClick={onDone}>{isLast ? "Cancel" : "Skip this file"}</Button>
      <Button variant="primary" disabled={!reading || (options && !chosen.isCurrent)} onClick={accept}>
        Open
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Open ${file.name}`}
      description={reading && "Check that the file is understood. It opens as a new rule set."}
      size={table ? "large" : "medium"}
      footer={footer}
    >
      {problem && (
        <Callout tone="error">
          <p>{problem}</p>
          <p>{UNCHANGED}</p>
          {table && lacksRules(table) && (
            <p>
              If these are records to try the rules on, they belong in the Data tab.{" "}
              <button type="button" className="link" onClick={loadAsRecords}>
                Load them as records
              </button>
            </p>
          )}
          {outcome.lacksFile && <AddFiles onAdd={onAdd} />}
        </Callout>
      )}
      <ReadingChoices
        outcome={outcome}
        isText={!isZip(file.bytes)}
        options={options ?? {}}
        onChange={setOptions}
      />
      {table?.columns || (table && !reading) ? (
        <TablePreview table={table} />
      ) : (
        reading && <TextPreview label="The rules" text={reading.text} isRules />
      )}
      <Notes notes={reading?.notes ?? []} />
    </Dialog>
  );
}

/** A browser's file picker can't select from two folders at once. */
function AddFiles({ onAdd }: Pick<QueueProps, "onAdd">) {
  return (
    <label className="button small add-files">
      Add the missing file
      <input
        className="visually-hidden"
        type="file"
        multiple
        onChange={({ target }) => onAdd([...(target.files ?? [])])}
      />
    </label>
  );
}
