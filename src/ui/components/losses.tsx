import { groupBy } from "../../common/collections";
import { some } from "../../common/words";
import { type Loss, LOSS_AFTER_CLEANING } from "../../formats/formats";
import { Callout } from "./callout";
import { RuleText } from "./rule-text";

export function Losses({ losses, isCleaned }: { losses: Loss[]; isCleaned: boolean }) {
  if (losses.length === 0) return null;
  const byReason = groupBy(losses, ({ reason }) => reason);
  return (
    <Callout tone="warning">
      <p>
        <strong>This format can't hold {some(losses.length, "rule")} in full.</strong>{" "}
        {isCleaned && LOSS_AFTER_CLEANING}
      </p>
      <ul className="callout-list" tabIndex={0} aria-label="Rules that the format can't hold">
        {[...byReason].map(([reason, rules]) => (
          <li key={reason}>
            {reason}
            <ul>
              {rules.map(({ rule }, index) => (
                <li key={index}>
                  <RuleText text={rule} />
                </li>
              ))}
            </ul>
          </li>
        ))}
      </ul>
    </Callout>
  );
}
