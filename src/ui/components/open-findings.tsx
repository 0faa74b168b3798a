import { placeOf } from "../../analysis/citing";
import type { Finding } from "../../analysis/results";
import { withSeverity } from "../../analysis/severity";
import { present } from "../../common/collections";
import { list, some } from "../../common/words";
import { reveal } from "../store/editing";
import { useStore } from "../store/store";
import { LinkButton } from "./button";
import { Callout } from "./callout";
import { Fold } from "./fold";

interface OpenFindingsProps {
  findings: Finding[];
  isCleaned: boolean;
  startsOpen: boolean;
}

/** Errors and likely mistakes that the user should know of before the rules leave, each with a link to its line. */
export function OpenFindings({ findings, isCleaned, startsOpen }: OpenFindingsProps) {
  if (findings.length === 0) return null;
  const errors = withSeverity(findings, "error").length;
  const mistakes = findings.length - errors;
  const amounts = present([
    errors > 0 && some(errors, "error"),
    mistakes > 0 && some(mistakes, "likely mistake"),
  ]);
  const summary = (
    <>
      <strong>
        {list(amounts)} {findings.length === 1 ? "is" : "are"} still open.
      </strong>{" "}
      {isCleaned && mistakes > 0 && "Cleaning does not mend a mistake, and can hide one."}
    </>
  );
  return (
    <Callout tone="warning">
      <Fold summary={summary} startsOpen={startsOpen}>
        <ul className="callout-list" tabIndex={0} aria-label="Still open">
          {findings.map((finding) => (
            <li key={finding.key}>
              <LinkButton onClick={() => reveal(finding, useStore.getState().text)}>
                Edit {finding.source === null ? "the added rule" : placeOf(finding)}
              </LinkButton>{" "}
              {finding.message}
            </li>
          ))}
        </ul>
      </Fold>
    </Callout>
  );
}
