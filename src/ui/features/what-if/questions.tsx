import type { OutlineItem, RemainingQuestion } from "../../../analysis/results";
import { count, some } from "../../../common/words";
import { RuleLink } from "../../components/rule-link";
import { useFirstFew } from "../../components/use-first-few";
import { Group } from "./group";

const LISTED_AT_FIRST = 12;

const TITLES = {
  always: "Questions that are asked",
  sometimes: "Questions that hang on other answers",
  never: "Questions that are skipped",
};

/** Which questions of a questionnaire remain for the respondents that the assumptions describe. */
export function Questions({
  questions,
  outline,
}: {
  questions: RemainingQuestion[];
  outline: OutlineItem[];
}) {
  const fates = new Map(questions.map(({ name, asked }) => [name, asked]));
  const left = questions.filter(({ asked }) => asked !== "never").length;
  if (questions.length === 0) return null;
  return (
    <>
      <p>
        {count(left)} of {some(questions.length, "question")} {left === 1 ? "remains" : "remain"}.
      </p>
      {Object.entries(TITLES).map(([fate, title]) => {
        const items = outline.filter(({ name }) => fates.get(name) === fate);
        return (
          <Group key={fate} title={title} size={items.length} startsOpen>
            <QuestionList title={title} items={items} />
          </Group>
        );
      })}
    </>
  );
}

function QuestionList({ title, items }: { title: string; items: OutlineItem[] }) {
  const [shown, more] = useFirstFew(items, LISTED_AT_FIRST);
  return (
    <ul className="remaining-questions" aria-label={title}>
      {shown.map(({ name, label, rules: [rule = 0] }) => (
        <li key={name}>
          <RuleLink rule={rule} label={name} /> <span className="muted">{label}</span>
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}
