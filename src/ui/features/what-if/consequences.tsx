import { Download, FilePlus } from "lucide-react";
import type { Assessment, WhatIf } from "../../../analysis/results";
import { hasOnlySteps, stepsIn } from "../../../display/questionnaire";
import { valuesOf } from "../../../display/values";
import { Button } from "../../components/button";
import { Notes } from "../../components/notes";
import { MOST_CATEGORIES, Range } from "../../components/range";
import { RuleLink, RuleQuotes } from "../../components/rule-link";
import { RuleText } from "../../components/rule-text";
import { VariableName } from "../../components/variable-name";
import { openDialog } from "../../store/navigation";
import { useStore } from "../../store/store";
import { openRuleSet } from "../../store/workspace";
import { Group } from "./group";
import { Questions } from "./questions";

interface ConsequencesProps {
  follows: Extract<WhatIf, { kind: "follows" }>;
  assessment: Assessment;
  /** False while newer assumptions are being worked out. */
  isCurrent: boolean;
}

export function Consequences({ follows, assessment, isCurrent }: ConsequencesProps) {
  const { questions, text, notes } = follows;
  const { rules, outline = [] } = assessment;
  // What becomes of a questionnaire is told question by question.
  const steps = stepsIn(assessment);
  const remaining = follows.remaining.filter(({ rule }) => !steps.has(rule));
  const narrowed = follows.narrowed.filter(({ after }) => outline.length === 0 || !after.isAlwaysMissing);
  const name = `${useStore((state) => state.ruleSet.name)} specialised`;
  const remainingIds = new Set(remaining.map(({ rule }) => rule));
  const simpler = remaining.filter((each) => each.text !== rules[each.rule - 1]?.text);
  const simplerIds = new Set(simpler.map(({ rule }) => rule));
  const unchanged = [...remainingIds].filter((id) => !simplerIds.has(id));
  const gone = rules
    .filter(({ id, analysed }) => analysed !== "no" && !steps.has(id) && !remainingIds.has(id))
    .map(({ id }) => id);
  return (
    <>
      <h3>What follows</h3>
      <Notes notes={notes} isWarning />
      {!hasOnlySteps(assessment) && (
        <div className="row">
          <Button
            small
            icon={Download}
            disabled={!isCurrent}
            onClick={() => openDialog({ id: "export", rules: { name, text, notes } })}
          >
            Export the specialised rules
          </Button>
          <Button small icon={FilePlus} disabled={!isCurrent} onClick={() => openRuleSet({ name, text })}>
            Open as a new set
          </Button>
        </div>
      )}
      <Questions questions={questions} outline={outline} />
      {narrowed.length === 0 && <p className="muted">No variable's range gets narrower.</p>}
      <Group title="Narrowed variables" size={narrowed.length} startsOpen={questions.length === 0}>
        <table className="table narrowed">
          <thead>
            <tr>
              <th scope="col">Variable</th>
              <th scope="col">Was</th>
              <th scope="col">Becomes</th>
            </tr>
          </thead>
          <tbody>
            {narrowed.map(({ before, after }) => (
              <tr key={after.name}>
                <th scope="row">
                  <VariableName name={after.name} />
                </th>
                <td className="muted">{valuesOf(before, MOST_CATEGORIES)}</td>
                <td>
                  <Range variable={after} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Group>
      <Group title="Rules that become simpler" size={simpler.length} startsOpen>
        <ul className="simpler">
          {simpler.map((each, index) => (
            <li key={index}>
              <RuleLink rule={each.rule} /> <RuleText text={each.text} />
            </li>
          ))}
        </ul>
      </Group>
      <Group title="Rules that remain as they are" size={unchanged.length}>
        <RuleQuotes rules={unchanged} />
      </Group>
      <Group title="Rules that are then not needed" size={gone.length}>
        <RuleQuotes rules={gone} />
      </Group>
    </>
  );
}
