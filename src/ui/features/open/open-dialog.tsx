/** Asks about each file in turn whether it is understood, or says why it is not. */
import { useState } from "react";
import { count, some } from "../../../common/words";
import { lacksRules } from "../../../formats/file-error";
import type { ReadOptions, SourceFile } from "../../../formats/formats";
import { isZip } from "../../../formats/tables/table";
import type { FirstReading } from "../../../worker/read-files";
import { ruleFiles } from "../../../worker/rule-files";
import { AnswerStatus } from "../../components/answer-status";
import { Button, LinkButton } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { FileButton } from "../../components/file-button";
import { Notes } from "../../components/notes";
import { TextPreview } from "../../components/text-preview";
import { closeDialog, openDialog, showTab } from "../../store/navigation";
import { openRecords } from "../../store/records";
import type { DialogRequest } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { openFiles, openReading, UNCHANGED } from "./open-files";
import { ReadingChoices } from "./reading-choices";
import { TablePreview } from "./table-preview";

export default function OpenDialog(request: Extract<DialogRequest, { id: "open" }>) {
  const { files, sources, questions } = request;
  const [current, ...rest] = questions;
  return (
    current && (
      <Question
        key={rest.length}
        {...current}
        files={files}
        sources={sources}
        isLast={rest.length === 0}
        onDone={() => (rest.length > 0 ? openDialog({ ...request, questions: rest }) : closeDialog())}
      />
    )
  );
}

interface QuestionProps extends FirstReading {
  files: File[];
  sources: SourceFile[];
  isLast: boolean;
  onDone(): void;
}

function Question({ file, attempt: guessed, files, sources, isLast, onDone }: QuestionProps) {
  const [options, setOptions] = useState<ReadOptions>();
  const chosen = useAnswer(ruleFiles, "tryReading", options ? [file, options, sources] : null);
  const attempt = chosen.latest ?? guessed;
  const { reading, counts, problem, table } = attempt;
  const accept = () => {
    if (reading) openReading(reading, files);
    onDone();
  };
  // A browser's file picker can't select from two folders at once.
  const add = (more: File[]) => openFiles([...files, ...more]);
  const loadAsRecords = () => {
    openRecords(new File([file.bytes.slice()], file.name));
    showTab("data");
    onDone();
  };
  const footer = (
    <>
      <span role="status" className="spacer">
        {counts && some(counts.rules, "rule")}
        {!!counts?.broken && `, of which ${count(counts.broken)} can't be read. The editor will say why.`}
      </span>
      <Button onClick={onDone}>{isLast ? "Cancel" : "Skip this file"}</Button>
      <Button variant="primary" disabled={!reading || (options && chosen.status !== "done")} onClick={accept}>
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
              <LinkButton onClick={loadAsRecords}>Load them as records</LinkButton>
            </p>
          )}
          {attempt.lacksFile && (
            <FileButton small withHandles onFiles={add}>
              Add the missing file
            </FileButton>
          )}
        </Callout>
      )}
      {reading?.wants && (
        <Callout tone="warning">
          <p>
            This file usually comes with {reading.wants}. Without it, rules that are run apart are analysed as
            one set.
          </p>
          <FileButton small withHandles onFiles={add}>
            Add {reading.wants}
          </FileButton>
        </Callout>
      )}
      <ReadingChoices
        attempt={attempt}
        isText={!isZip(file.bytes)}
        options={options ?? {}}
        onChange={setOptions}
      />
      {table?.columns || (table && !reading) ? (
        <TablePreview table={table} />
      ) : (
        reading && <TextPreview label="The rules" text={reading.text} isRules />
      )}
      <AnswerStatus answer={chosen} />
      <Notes
        notes={reading?.notes.filter((note) => !reading.wants || !note.startsWith(reading.wants)) ?? []}
      />
    </Dialog>
  );
}
