import type { Finding } from "../../../analysis/report";
import { ensure } from "../../../common/collections";
import { some } from "../../../common/words";
import type { Loss } from "../../../formats/formats";
import { LOSS_AFTER_CLEANING } from "../../../formats/write";
import { Callout } from "../../components/callout";
import { RuleText } from "../../components/rule-text";
import { reveal } from "../../store/editing";
import { useStore } from "../../store/store";

/** Errors and likely slips, each with a link to its line. */
export function OpenFindings({ findings, isCleaned }: { findings: Finding[]; isCleaned: boolean }) {
  if (findings.length === 0) return null;
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const slips = findings.length - errors;
  const amounts = [errors > 0 && some(errors, "error"), slips > 0 && some(slips, "likely slip")].filter(
    Boolean,
  );
  return (
    <Callout tone="warning">
      <p>
        <strong>
          {amounts.join(" and ")} {findings.length === 1 ? "is" : "are"} still open.
        </strong>{" "}
        {isCleaned &&
          slips > 0 &&
          "Cleaning takes each rule at its word, so a slip may no longer show in the cleaned file."}
      </p>
      <ul className="export-list" tabIndex={0} aria-label="Still open">
        {findings.map((finding) => (
          <li key={finding.key}>
            <button type="button" className="link" onClick={() => reveal(finding, useStore.getState().text)}>
              line {finding.line}
            </button>{" "}
            {finding.message}
          </li>
        ))}
      </ul>
    </Callout>
  );
}

export function Losses({ losses, isCleaned }: { losses: Loss[]; isCleaned: boolean }) {
  if (losses.length === 0) return null;
  const byReason = new Map<string, string[]>();
  for (const { reason, rule } of losses) ensure(byReason, reason, () => []).push(rule);
  return (
    <Callout tone="warning">
      <p>
        <strong>This format can't hold {some(losses.length, "rule")} in full.</strong>{" "}
        {isCleaned && LOSS_AFTER_CLEANING}
      </p>
      <ul className="export-list" tabIndex={0} aria-label="Rules that the format can't hold">
        {[...byReason].map(([reason, rules]) => (
          <li key={reason}>
            {reason}
            <ul>
              {rules.map((rule, index) => (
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
