import { Download } from "lucide-react";
import { some } from "../../../common/words";
import { describeProof } from "../../../display/proof";
import { differenceOf } from "../../../language/difference";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { UsageQuestion } from "../../components/usage-question";
import { type Cleaned, useChoices } from "../../store/cleaning-choices";
import { withKeepMarks } from "../../store/declined";
import { applyEdits } from "../../store/editing";
import { useInput } from "../../store/input";
import { closeDialog, openDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { Review } from "./review";
import "./review.css";

export default function ReviewDialog() {
  const text = useStore((state) => state.text);
  const choices = useChoices(text);
  const answer = useAnswer(engine, "clean", [useInput(text), choices.options]);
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
        {proved && (
          <Callout tone="success">
            <strong>Proved.</strong> {describeProof(proved)}
          </Callout>
        )}
        <AnswerStatus answer={answer} />
      </div>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button
        icon={Download}
        disabled={!proved}
        onClick={() => openDialog({ id: "export", isReviewed: true })}
      >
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
      <UsageQuestion cleaning={answer.result} />
      {latest ? (
        <Review text={text} choices={choices} cleaning={latest} isCurrent={proved !== null} />
      ) : (
        <div className="spacer" />
      )}
    </Dialog>
  );
}
