/** Writes the rules, cleaned or as they stand, and says beforehand what the format can't hold. */
import { Download } from "lucide-react";
import { useState } from "react";
import type { Finding } from "../../../analysis/results";
import { withSeverity } from "../../../analysis/severity";
import { FORMATS, LP_DEFAULTS, type WriteOptions } from "../../../formats/formats";
import { engine } from "../../../worker/engine";
import { ruleFiles } from "../../../worker/rule-files";
import { AnswerStatus, Working } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { Notes } from "../../components/notes";
import { OpenFindings } from "../../components/open-findings";
import { TextPreview } from "../../components/text-preview";
import { download } from "../../storage/download";
import { formatOf, layoutOf } from "../../storage/origin";
import { useChoices } from "../../store/cleaning-choices";
import { useInput } from "../../store/input";
import { closeDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { type DialogRequest, useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { exportName } from "./export-name";
import "./export.css";
import { FormatChoices } from "./format-choices";
import { Losses } from "./losses";
import { Versions } from "./versions";

/** With `rules` it writes that text, and otherwise the open set. */
export default function ExportDialog({ rules }: Extract<DialogRequest, { id: "export" }>) {
  const { name, origin } = useStore((state) => state.ruleSet);
  const written = useStore((state) => state.text);
  const analysed = useStore((state) => state.analysed);
  const original = formatOf(origin);
  const [format, setFormat] = useState(original ?? "rules");
  const [options, setOptions] = useState<WriteOptions>({
    layout: layoutOf(origin),
    keepDefinitions: original === "validate",
    ...LP_DEFAULTS,
  });
  const [wantsCleaned, setWantsCleaned] = useState(!rules);
  const choices = useChoices(written);
  const input = useInput(written);
  const answer = useAnswer(engine, "clean", rules ? null : [input, choices.options]);
  const cleaning = answer.result;
  const cleaned = cleaning?.kind === "cleaned" ? cleaning : undefined;
  const isCleaned = wantsCleaned && cleaning?.kind !== "refused";
  const text = rules?.text ?? (isCleaned ? cleaned?.text : written);
  const file = useAnswer(ruleFiles, "writeRules", text === undefined ? null : [text, format, options]);
  const writing = file.status === "working" ? file.latest : file.result;
  const isChanged = isCleaned && text !== written;
  const fileName = exportName(rules?.name ?? name, isChanged, format, origin);
  const errors = analysed?.text === written ? withSeverity(analysed.assessment.findings, "error") : [];
  const findings: Finding[] = rules ? [] : (cleaned?.warnings ?? errors);

  const save = () => {
    if (!writing) return;
    download(fileName, writing.content, FORMATS[format].mediaType);
    notify({ key: "export", tone: "success", message: `${fileName} is downloaded.` });
    closeDialog();
  };
  const footer = (
    <>
      <span className="spacer muted file-name">{fileName}</span>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" icon={Download} disabled={!file.result} onClick={save}>
        Download
      </Button>
    </>
  );
  return (
    <Dialog title="Export" description={rules?.name} footer={footer}>
      {!rules && (
        <Versions choices={choices} cleaning={cleaning} isCleaned={isCleaned} onChange={setWantsCleaned} />
      )}
      {rules && <Notes notes={rules.notes} isWarning />}
      {isCleaned && <AnswerStatus answer={answer} />}
      {isCleaned && cleaned && <Notes notes={cleaned.notes} isWarning={cleaned.crossesScopes} />}
      <OpenFindings findings={findings} isCleaned={isCleaned} startsOpen />
      <FormatChoices
        origin={origin}
        text={text}
        format={format}
        options={options}
        onFormat={setFormat}
        onOptions={setOptions}
      />
      {file.status === "failed" && <Callout tone="error">{file.message}</Callout>}
      {file.status === "working" && <Working stage="Writing the file" />}
      {text !== undefined && writing && (
        <>
          <Losses losses={writing.losses} isCleaned={isChanged} />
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
