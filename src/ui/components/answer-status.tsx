import type { Answer } from "../store/use-answer";
import { Button } from "./button";
import { Callout } from "./callout";

interface WorkingProps {
  stage: string;
  fraction?: number;
  onStop?(): void;
}

/** Fades in after a moment, so quick work shows nothing. */
export function Working({ stage, fraction, onStop }: WorkingProps) {
  return (
    <div className="working">
      <span className="muted">{stage}…</span>
      <progress aria-label={stage} value={fraction || undefined} />
      {onStop && (
        <Button small onClick={onStop}>
          Stop
        </Button>
      )}
    </div>
  );
}

/** All that an answer can be but done: its progress with Stop, or why there is none. */
export function AnswerStatus({ answer }: { answer: Answer<unknown> }) {
  if (answer.status === "working") return <Working {...answer} onStop={answer.stop} />;
  if (answer.status !== "failed" && answer.status !== "stopped") return null;
  return (
    <Callout tone={answer.status === "failed" ? "error" : "info"}>
      <p>{answer.status === "failed" ? `This could not be worked out. ${answer.message}` : "Stopped."}</p>
      <Button small onClick={answer.retry}>
        Try again
      </Button>
    </Callout>
  );
}
