import { Download } from "lucide-react";
import { useState } from "react";
import type { Cleaning, CleaningCounts, Finding } from "../../../analysis/report";
import { some } from "../../../common/words";
import { countGroupsOf } from "../../../formats/display/cleaning";
import { differenceOf } from "../../../language/difference";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { BesideDiff, type DiffLine } from "../../components/beside-diff";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { GoToRule } from "../../components/rule-link";
import { type Choices, setSpareSuspicious, useChoices } from "../../store/cleaning-choices";
import { withKeepMarks } from "../../store/declined";
import { applyEdits, reveal } from "../../store/editing";
import { closeDialog, openDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { ChangeList } from "./change-list";
import "./review.css";

type Cleaned = Extract<Cleaning, { kind: "cleaned" }>;

export default function ReviewDialog() {
  const text = useStore((state) => state.text);
  const choices = useChoices(text);
  const answer = useAnswer(engine, "clean", [text, choices.options]);
  // Only a result for the present choices may leave the dialog.
  const proved = answer.result?.kind === "cleaned" ? answer.result : null;
  const { latest } = answer;

  const apply = ({ text: cleaned, edits, changes }: Cleaned) => {
    const marked = withKeepMarks(cleaned, choices.declines);
    if (!applyEdits(text, marked === cleaned ? edits : [differenceOf(text, marked)])) return;
    const marks = marked === cleaned ? "" : ", and put #@ keep above what you declined";
    closeDialog();
    notify({
      key: "cleaned",
      tone: "success",
      message: `Made ${some(changes.length, "change")}${marks}. One undo takes the whole cleaning back.`,
      lapsesOnEdit: true,
    });
  };

  const footer = (
    <>
      <div className="review-proof" role="status">
        {proved && <Callout tone="success">Proved: exactly the same records pass before and after.</Callout>}
        <AnswerStatus answer={answer} />
      </div>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button icon={Download} disabled={!proved} onClick={() => openDialog({ id: "export" })}>
        Export the result
      </Button>
      <Button
        variant="primary"
        disabled={
          !proved || (proved.changes.length === 0 && choices.declined.every(({ rule }) => rule === null))
        }
        onClick={() => proved && apply(proved)}
      >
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
      description="Untick a change to decline it. The rest is then worked out anew, and Apply marks a declined rule with #@ keep."
      size="full"
      footer={footer}
    >
      {latest ? (
        <Review text={text} choices={choices} cleaning={latest} isCurrent={proved !== null} />
      ) : (
        <div className="spacer" />
      )}
    </Dialog>
  );
}

interface ReviewProps {
  text: string;
  choices: Choices;
  cleaning: Cleaned;
  isCurrent: boolean;
}

function Review({ text, choices, cleaning, isCurrent }: ReviewProps) {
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
        <Cautions
          spareSuspicious={choices.spareSuspicious}
          warnings={cleaning.warnings}
          notes={cleaning.notes}
        />
        <MoreThanFound removed={cleaning.counts.redundantRules} />
        <ChangeList declined={choices.declined} cleaning={cleaning} isCurrent={isCurrent} onShow={show} />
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

function MoreThanFound({ removed }: { removed: number }) {
  const analysed = useStore((state) => state.analysed);
  const found = analysed?.report.findings.filter(({ code }) => code === "redundant-rule").length ?? 0;
  if (!analysed?.isComplete || removed <= found) return null;
  return (
    <p className="review-cautions padded muted">
      Cleaning removes {some(removed, "rule")}, where Findings calls {found === 0 ? "none" : found} redundant:
      filling in fixed values and simplifying parts makes further rules redundant.
    </p>
  );
}

function Cautions({
  warnings,
  notes,
  spareSuspicious,
}: {
  warnings: Finding[];
  notes: string[];
  spareSuspicious: boolean;
}) {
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
                  onChange={({ target }) => setSpareSuspicious(target.checked)}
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
