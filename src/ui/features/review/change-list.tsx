import { useState } from "react";
import { cite } from "../../../analysis/citing";
import type { Change } from "../../../analysis/results";
import { rewrittenRules } from "../../../display/cleaning";
import { LineIndex } from "../../../language/text";
import { Entries } from "../../components/beside-diff";
import { LinkButton } from "../../components/button";
import { Checkbox } from "../../components/checkbox";
import { RuleText } from "../../components/rule-text";
import { setAccepted } from "../../store/cleaning-choices";
import { Reason } from "./reason";
import type { Sought } from "./use-sides";
import "./change-list.css";

const VERBS = { removed: "Remove", rewritten: "Rewrite", added: "Add" };

const inOrderOfText = (a: Change, b: Change) =>
  (a.rule ?? Infinity) - (b.rule ?? Infinity) || a.key.localeCompare(b.key);

interface ChangeListProps {
  cleaning: { text: string; changes: Change[] };
  declined: Change[];
  /** False while the cleaning is being worked out anew. */
  isCurrent: boolean;
  onShow(rule: Sought): void;
}

export function ChangeList({ cleaning, declined, isCurrent, onShow }: ChangeListProps) {
  const [restored, setRestored] = useState<Change[]>([]);
  const declinedKeys = new Set(declined.map(({ key }) => key));
  // A change that was just ticked again is not in the result yet, and must keep its place and the focus meanwhile.
  const listed = [...(isCurrent ? [] : restored), ...cleaning.changes, ...declined];
  const changes = [...new Map(listed.map((change) => [change.key, change])).values()].sort(inOrderOfText);
  const rewritten = rewrittenRules(cleaning.changes);
  const show = ({ line, before, after, ...change }: Change) => {
    if (line !== null) return onShow({ ...change, line, text: before ?? "", side: "before" });
    const offset = cleaning.text.lastIndexOf(after ?? "");
    if (offset >= 0)
      onShow({ line: new LineIndex(cleaning.text).lineAt(offset), text: after ?? "", side: "after" });
  };
  const choose = (change: Change, isAccepted: boolean) => {
    setRestored(isAccepted ? [change] : []);
    setAccepted(change, isAccepted);
  };
  if (changes.length === 0) return <p className="empty">There is nothing to clean.</p>;
  return (
    <Entries className="changes" items={changes}>
      {(change) => (
        <ChangeEntry
          key={change.key}
          change={change}
          rewritten={rewritten}
          isAccepted={!declinedKeys.has(change.key)}
          onChoose={(isAccepted) => choose(change, isAccepted)}
          onShow={() => show(change)}
        />
      )}
    </Entries>
  );
}

interface ChangeEntryProps {
  change: Change;
  isAccepted: boolean;
  rewritten: Map<number, string>;
  onChoose(isAccepted: boolean): void;
  onShow(): void;
}

function ChangeEntry({ change, isAccepted, rewritten, onChoose, onShow }: ChangeEntryProps) {
  const { kind, line, source, name, before, after, reasons } = change;
  const title = `${VERBS[kind]} ${line === null ? "a rule" : cite([{ line, source, name, text: before ?? "" }])}`;
  return (
    <li>
      <div className="row">
        <Checkbox
          aria-label={`${title}: ${before ?? after}`}
          checked={isAccepted}
          onChange={onChoose}
          onFocus={onShow}
        >
          <strong>{title}</strong>
        </Checkbox>
        {!isAccepted && <span className="badge">declined</span>}
        <span className="spacer" />
        <LinkButton aria-label={`Show: ${title}`} onClick={onShow}>
          Show
        </LinkButton>
      </div>
      {before !== null && (
        <del>
          <RuleText text={before} />
        </del>
      )}
      {after !== null && (
        <ins>
          <RuleText text={after} />
        </ins>
      )}
      {isAccepted &&
        reasons.map((reason, index) => (
          <Reason key={index} {...reason} cleaned={kind === "removed" ? rewritten : undefined} />
        ))}
    </li>
  );
}
