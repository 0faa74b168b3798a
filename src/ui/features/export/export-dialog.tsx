/** Writes the rules, cleaned or as they stand, and says beforehand what the format can't hold. */
import { Download } from "lucide-react";
import { useState } from "react";
import type { Finding } from "../../../analysis/results";
import { withSeverity } from "../../../analysis/severity";
import { list } from "../../../common/words";
import { type Format, FORMATS, LP_DEFAULTS, type WriteOptions } from "../../../formats/formats";
import { engine } from "../../../worker/engine";
import { ruleFiles } from "../../../worker/rule-files";
import { AnswerStatus, Working } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { Losses } from "../../components/losses";
import { Notes } from "../../components/notes";
import { OpenFindings } from "../../components/open-findings";
import { PatchPreview } from "../../components/patch-preview";
import { TextPreview } from "../../components/text-preview";
import { download } from "../../storage/download";
import { formatOf, layoutOf } from "../../storage/origin";
import { useChoices } from "../../store/cleaning-choices";
import { useInput } from "../../store/input";
import { closeDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { type DialogRequest, useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { type Patched, usePatch } from "../../store/use-patch";
import { exportName } from "./export-name";
import "./export.css";
import { FormatChoices } from "./format-choices";
import { Versions } from "./versions";

/** They keep their names, so that they can take the originals' place. */
function filesToReplace({ files }: Patched) {
  const changed = files.filter(({ isChanged }) => isChanged);
  return changed.length > 0 ? changed : files.slice(0, 1);
}

/** With `rules` it writes that text, and otherwise the open set. */
export default function ExportDialog({ rules, isReviewed }: Extract<DialogRequest, { id: "export" }>) {
  const { name, origin } = useStore((state) => state.ruleSet);
  const written = useStore((state) => state.text);
  const analysed = useStore((state) => state.analysed);
  const original = formatOf(origin);
  const ownName = useStore((state) => (rules ? undefined : state.reading?.original.file.name));
  const [chosen, choose] = useState<Format>();
  const format = chosen ?? original ?? "rules";
  const [options, setOptions] = useState<WriteOptions>({
    layout: layoutOf(origin),
    keepDefinitions: original === "validate",
    ...LP_DEFAULTS,
  });
  // Whoever mends a form expects only that cell to change.
  const [wantsCleaned, setWantsCleaned] = useState(isReviewed ?? (!rules && original !== "xlsform"));
  const choices = useChoices(written);
  const input = useInput(written);
  const answer = useAnswer(engine, "clean", rules ? null : [input, choices.options]);
  const cleaning = answer.result;
  const cleaned = cleaning?.kind === "cleaned" ? cleaning : undefined;
  const isCleaned = wantsCleaned && cleaning?.kind !== "refused";
  const text = rules?.text ?? (isCleaned ? cleaned?.text : written);
  const patching = usePatch(rules ? undefined : text);
  const refusal = patching.latest?.kind === "refused" ? patching.latest.reason : undefined;
  const isOwn = ownName !== undefined && !chosen && !refusal;
  const patch = isOwn && patching.result?.kind === "patched" ? patching.result : undefined;
  const file = useAnswer(
    ruleFiles,
    "writeRules",
    text === undefined || isOwn ? null : [text, format, options],
  );
  const writing = file.status === "working" ? file.latest : file.result;
  const isChanged = isCleaned && text !== written;
  const downloads = isOwn
    ? patch && filesToReplace(patch)
    : file.result && [
        { name: exportName(rules?.name ?? name, isChanged, format, origin), bytes: file.result.content },
      ];
  const fileNames = list(downloads?.map((each) => each.name) ?? []);
  const errors = analysed?.text === written ? withSeverity(analysed.assessment.findings, "error") : [];
  const findings: Finding[] = rules ? [] : (cleaned?.warnings ?? errors);

  const save = () => {
    for (const each of downloads ?? []) download(each.name, each.bytes, FORMATS[format].mediaType);
    notify({ key: "export", tone: "success", message: `Downloaded ${fileNames}.` });
    closeDialog();
  };
  const footer = (
    <>
      <span className="spacer muted file-name">{fileNames}</span>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" icon={Download} disabled={!downloads} onClick={save}>
        Download
      </Button>
    </>
  );
  return (
    <Dialog title="Export" description={rules?.name} size={ownName ? "large" : "medium"} footer={footer}>
      {!rules && (
        <Versions choices={choices} cleaning={cleaning} isCleaned={isCleaned} onChange={setWantsCleaned} />
      )}
      {rules && <Notes notes={rules.notes} isWarning />}
      {isCleaned && <AnswerStatus answer={answer} />}
      {isCleaned && cleaned && <Notes notes={cleaned.notes} isWarning={cleaned.crossesScopes} />}
      <OpenFindings findings={findings} isCleaned={isCleaned} startsOpen />
      {refusal && !chosen && (
        <Callout tone="warning">{refusal} You can export a newly written file instead.</Callout>
      )}
      <FormatChoices
        own={refusal ? undefined : ownName}
        first={original ?? "rules"}
        text={text}
        format={isOwn ? undefined : format}
        options={options}
        onFormat={choose}
        onOptions={setOptions}
      />
      {origin && !rules && !ownName && format === original && format !== "rules" && (
        <p className="muted">
          This set does not hold {origin.fileName} itself. To have that file changed only where a rule
          changed, open it again.
        </p>
      )}
      {isOwn && <AnswerStatus answer={patching} />}
      {patch && <PatchPreview patch={patch} isCleaned={isChanged} />}
      {file.status === "failed" && <Callout tone="error">{file.message}</Callout>}
      {file.status === "working" && <Working stage="Writing the file" />}
      {text !== undefined && writing && (
        <>
          <Losses losses={writing.losses} isCleaned={isChanged} />
          <Notes notes={writing.warnings ?? []} isWarning />
          <Notes notes={writing.notes} />
          {typeof writing.content === "string" && (
            <TextPreview
              label="The file"
              text={writing.content}
              isRules={format === "rules" || format === "validate"}
            />
          )}
        </>
      )}
    </Dialog>
  );
}
