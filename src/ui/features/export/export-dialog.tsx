/** Writes the rules, cleaned or as they stand, and says beforehand what the format can't hold. */
import { Download } from "lucide-react";
import { useState } from "react";
import type { Cleaning, Finding } from "../../../analysis/report";
import { some } from "../../../common/words";
import {
  type Format,
  FORMAT_NAMES,
  FORMATS,
  isFormat,
  LP_DEFAULTS,
  type WriteOptions,
} from "../../../formats/formats";
import { MIXED_GROUPS } from "../../../formats/groups";
import { engine } from "../../../worker/engine";
import { ruleFiles } from "../../../worker/rule-files";
import { AnswerStatus, Working } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import "../../components/files.css";
import { Notes } from "../../components/notes";
import { Choice } from "../../components/select";
import { TextPreview } from "../../components/text-preview";
import { download } from "../../storage/download";
import { formatOf, layoutOf, mixesGroups } from "../../storage/origin";
import { type Choices, useChoices } from "../../store/cleaning-choices";
import { closeDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { exportName } from "./export-name";
import { Losses, OpenFindings } from "./export-warnings";

/** With `rules` it writes that text, and otherwise the open set. */
export default function ExportDialog({ rules }: { rules?: { name: string; text: string } }) {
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
  const answer = useAnswer(engine, "clean", rules ? null : [written, choices.options]);
  const cleaning = answer.result;
  const cleaned = cleaning?.kind === "cleaned" ? cleaning : undefined;
  const isCleaned = wantsCleaned && cleaning?.kind !== "refused";
  const text = rules?.text ?? (isCleaned ? cleaned?.text : written);
  const file = useAnswer(ruleFiles, "writeRules", text === undefined ? null : [text, format, options]);
  const writing = file.status === "working" ? file.latest : file.result;
  const isChanged = isCleaned && text !== written;
  const fileName = exportName(rules?.name ?? name, isChanged, format, origin);
  const errors =
    analysed?.text === written ? analysed.report.findings.filter(({ severity }) => severity === "error") : [];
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
  const formats = [...new Set([original ?? "rules", ...FORMAT_NAMES])];
  return (
    <Dialog title="Export" description={rules?.name} footer={footer}>
      {!rules && (
        <Versions choices={choices} cleaning={cleaning} isCleaned={isCleaned} onChange={setWantsCleaned} />
      )}
      {isCleaned && <AnswerStatus answer={answer} />}
      {isChanged && mixesGroups(origin) && <Callout tone="warning">{MIXED_GROUPS}</Callout>}
      <OpenFindings findings={findings} isCleaned={isCleaned} />
      <div className="file-choices">
        <Choice
          label="Format"
          value={format}
          options={formats.map((each) => [
            each,
            FORMATS[each].label + (each === original ? ", as it came in" : ""),
          ])}
          onChange={(value) => isFormat(value) && setFormat(value)}
        />
        {format === "lp" && <LpOptions options={options} onChange={setOptions} />}
      </div>
      {hasDefinitions(format, text) && (
        <label className="row">
          <input
            type="checkbox"
            checked={options.keepDefinitions ?? false}
            onChange={({ target }) => setOptions({ ...options, keepDefinitions: target.checked })}
          />
          Keep definitions and groups of variables, and do not write them out
        </label>
      )}
      {file.status === "failed" && <Callout tone="error">{file.message}</Callout>}
      {file.status === "working" && <Working stage="Writing the file" />}
      {text !== undefined && writing && (
        <>
          <Losses losses={writing.losses} isCleaned={isChanged} />
          <Notes notes={[...((isCleaned && cleaned?.notes) || []), ...writing.notes]} />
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

const hasDefinitions = (format: Format, text = "") => format === "validate" && /:=|<-|var_group/.test(text);

interface VersionsProps {
  cleaning: Cleaning | undefined;
  choices: Choices;
  isCleaned: boolean;
  onChange(isCleaned: boolean): void;
}

function Versions({ cleaning, choices: { declined, spareSuspicious }, isCleaned, onChange }: VersionsProps) {
  return (
    <div className="versions" role="radiogroup" aria-label="Which rules">
      <label>
        <input
          type="radio"
          name="version"
          checked={isCleaned}
          disabled={cleaning?.kind === "refused"}
          onChange={() => onChange(true)}
        />
        <strong>Cleaned</strong>
        <span className="muted">
          {describe(cleaning)}
          {declined.length > 0 &&
            ` In the review you declined ${some(declined.length, "change, which is", "changes, which are")} not made.`}
          {spareSuspicious && " Rules with a likely slip stay as they are."}
        </span>
      </label>
      <label>
        <input type="radio" name="version" checked={!isCleaned} onChange={() => onChange(false)} />
        <strong>As written</strong>
        <span className="muted">Every rule that is in the editor.</span>
      </label>
    </div>
  );
}

function describe(cleaning: Cleaning | undefined): string {
  if (!cleaning) return "Without what is redundant. Exactly the same records pass.";
  if (cleaning.kind === "refused") return cleaning.reason;
  const { rulesBefore, rulesAfter } = cleaning.counts;
  if (cleaning.changes.length === 0) return `${some(rulesAfter, "rule")}. There is nothing to clean.`;
  return `${some(rulesAfter, "rule")}, from ${rulesBefore}. Exactly the same records pass.`;
}

function LpOptions({ options, onChange }: { options: WriteOptions; onChange(options: WriteOptions): void }) {
  return (["bigM", "epsilon"] as const).map((key) => (
    <label key={key} className="field">
      <span>{key === "bigM" ? "M" : "Epsilon"}</span>
      <input
        className="input"
        value={options[key]}
        onChange={({ target }) => onChange({ ...options, [key]: target.value })}
      />
    </label>
  ));
}
