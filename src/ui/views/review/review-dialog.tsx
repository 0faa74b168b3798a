import { Download } from "lucide-react";
import { useState } from "react";
import type { Cleaning, CleaningCounts, Finding } from "../../../analysis/report";
import { countGroupsOf } from "../../../formats/report/cleaning";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { GoToRule } from "../../components/rule-link";
import { plural } from "../../plural";
import { applyEdits, reveal } from "../../store/editing";
import { closeDialog, openDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { BesideDiff, type DiffLine } from "../beside-diff";
import { ChangeList } from "./change-list";
import { optionsOf, useChoices } from "./choices";
import "./review.css";

type Cleaned = Extract<Cleaning, { kind: "cleaned" }>;

export default function ReviewDialog() {
  const text = useStore((state) => state.text);
  const name = useStore((state) => state.ruleSet.name);
  const choices = useChoices();
  const answer = useAnswer(engine, "clean", [text, optionsOf(choices)]);
  // Only a result for the present choices may leave the dialog.
  const proved = answer.status === "done" && answer.result.kind === "cleaned" ? answer.result : null;
  const { latest } = answer;

  const apply = ({ edits, changes }: Cleaned) => {
    if (!applyEdits(text, edits)) return;
    closeDialog();
    notify({
      key: "cleaned",
      tone: "success",
      message: `Made ${plural(changes.length, "change")}. One undo takes the whole cleaning back.`,
    });
  };

  const footer = (
    <>
      <div className="review-proof" role="status">
        {proved && <Callout tone="success">Proved: exactly the same records pass before and after.</Callout>}
        <AnswerStatus answer={answer} />
      </div>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button
        icon={Download}
        disabled={!proved}
        onClick={() =>
          proved && openDialog({ id: "export", rules: { name: `${name} cleaned`, text: proved.text } })
        }
      >
        Export the result
      </Button>
      <Button variant="primary" disabled={!proved?.changes.length} onClick={() => proved && apply(proved)}>
        Apply
      </Button>
    </>
  );

  if (latest?.kind === "refused") {
    return (
      <Dialog
        title="Review the cleaning"
        size="small"
        footer={<Button onClick={closeDialog}>Back to the rules</Button>}
      >
        <Callout tone="warning">{latest.reason}</Callout>
      </Dialog>
    );
  }
  return (
    <Dialog
      title="Review the cleaning"
      description="Untick a change to decline it. The rest is then worked out anew."
      size="full"
      footer={footer}
    >
      {latest ? (
        <Review text={text} cleaning={latest} isCurrent={proved !== null} />
      ) : (
        <div className="spacer" />
      )}
    </Dialog>
  );
}

function Review({ text, cleaning, isCurrent }: { text: string; cleaning: Cleaned; isCurrent: boolean }) {
  const [shown, show] = useState<DiffLine>();
  const showRule = (id: number) => {
    const rule = useStore.getState().analysed?.report.rules[id - 1];
    if (rule) show({ line: rule.line, side: "before" });
  };
  return (
    <GoToRule value={showRule}>
      <Counts counts={cleaning.counts} />
      <BesideDiff
        label="Changes"
        captions={["Before", "After"]}
        before={text}
        after={cleaning.text}
        reveal={shown}
      >
        <Cautions warnings={cleaning.warnings} notes={cleaning.notes} />
        <ChangeList cleaning={cleaning} isCurrent={isCurrent} onShow={show} />
      </BesideDiff>
    </GoToRule>
  );
}

function Counts({ counts }: { counts: CleaningCounts }) {
  return (
    <div className="review-counts">
      {countGroupsOf(counts).map(({ heading, rows }) => (
        <table key={heading}>
          <caption>{heading}</caption>
          <tbody>
            {rows.map(({ label, count, isPart }) => (
              <tr key={label} className={isPart ? "muted" : undefined}>
                <th scope="row">{label}</th>
                <td>{count}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

function Cautions({ warnings, notes }: { warnings: Finding[]; notes: string[] }) {
  const spareSuspicious = useChoices((state) => state.spareSuspicious);
  const hasSlips = spareSuspicious || warnings.some(({ severity }) => severity !== "error");
  if (warnings.length + notes.length === 0 && !hasSlips) return null;
  return (
    <div className="review-cautions padded stack">
      {(warnings.length > 0 || hasSlips) && (
        <Callout tone="warning">
          <p>
            <strong>Cleaning does not mend a slip, and can hide one.</strong>
          </p>
          {warnings.map((warning) => (
            <p key={warning.key}>
              <button
                type="button"
                className="link"
                onClick={() => reveal(warning, useStore.getState().text)}
              >
                Edit line {warning.line}
              </button>{" "}
              {warning.message}
            </p>
          ))}
          {hasSlips && (
            <div>
              <label className="row">
                <input
                  type="checkbox"
                  checked={spareSuspicious}
                  onChange={({ target }) => useChoices.setState({ spareSuspicious: target.checked })}
                />
                Leave rules with a likely slip as they are
              </label>
            </div>
          )}
        </Callout>
      )}
      {notes.map((note) => (
        <Callout key={note} tone="info">
          {note}
        </Callout>
      ))}
    </div>
  );
}
