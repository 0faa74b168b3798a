import type { RuleResult } from "../../../records/results";
import { Quote } from "../../components/rule-link";
import { reveal } from "../../store/editing";
import { useData } from "../../store/records-state";

/** A rule as it was tried, which goes to its place in the editor. */
export function ResultQuote({ rule }: { rule: RuleResult }) {
  const { line, source, name, text } = rule;
  return (
    <Quote
      {...{ line, source, name, text }}
      onClick={() => reveal(rule, useData.getState().tried?.setup.text)}
    />
  );
}
