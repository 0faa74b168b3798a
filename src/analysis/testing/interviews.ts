/** Random questionnaires, and every way through one. It reads the syntax tree, and shares nothing else with the analysis. */
import fc from "fast-check";
import { choiceTestedBy } from "../../language/choices";
import { parse } from "../../language/parser";
import { childrenOf, type Expression, type ExpressionOf, functionOf, unwrap } from "../../language/tree";

type Step = ExpressionOf<"step">;
type Kind = "one" | "some" | "integer" | "calculation";

/** As XPath holds them: all are texts, and a blank is the empty one. */
export type Answers = Record<string, string>;

export const CODES = ["1", "2", "3"];
/** Each whole number is limited to 0, 1 or 2, and these lie beyond all that a condition compares one with. */
const NUMBERS = Array.from({ length: 11 }, (_, index) => String(index - 3));
const CANDIDATES = {
  "one of": CODES,
  "some of": ["1", "2", "3", "1 2", "1 3", "2 3", "1 2 3"],
  integer: NUMBERS,
};

export const questionnaires = fc.infiniteStream(fc.noBias(fc.nat(1e6))).map((numbers) => {
  const below = (limit: number) => numbers.next().value % limit;
  const pick = <Item>(items: Item[]) => items[below(items.length)]!;
  const fields: { name: string; kind: Kind }[] = [];
  const amounts = () => fields.filter(({ kind }) => kind !== "some").map(({ name }) => name);
  const test = ({ name, kind } = pick(fields)): string => {
    const [code, relation] = [
      pick([...CODES, ...CODES, ...CODES, "9"]),
      pick(["<", "<=", "=", "<>", ">=", ">"]),
    ];
    if (below(8) === 0) return `${name} IS ${pick(["", "NOT "])}MISSING`;
    if (kind === "some")
      return below(3)
        ? `${name} HAS ${pick(["", "", "NOT "])}CHOSEN "${code}"`
        : `count_chosen(${name}) ${relation} ${below(3)}`;
    if (kind === "one" && below(4)) return `${name} ${pick(["=", "=", "<>", "HAS CHOSEN"])} "${code}"`;
    return `${name} ${relation} ${below(2) ? below(3) : pick(amounts()) + pick(["", "", " + 1", " - 1"])}`;
  };
  const condition = (own?: (typeof fields)[number]): string =>
    pick([
      () => test(own),
      () => `${test(own)} AND ${test()}`,
      () => `${test(own)} OR ${test()}`,
      () => `NOT (${test(own)} AND ${test(own)})`,
    ])();
  const lines: string[] = [];
  const groups = [""];
  for (let index = 0; index < 7; index++) {
    const name = `q${index}`;
    const place = name + pick(groups);
    const when = fields.length > 0 && below(3) ? ` WHEN ${condition()}` : "";
    const kind = pick(
      when
        ? ["one", "one", "some", "integer", "integer", "calculation", "group", "stop"]
        : ["one", "some", "integer"],
    );
    if (kind === "group" || kind === "stop") {
      lines.push(`SHOW ${place}${when}`, kind === "stop" ? `REQUIRE ${name}` : "");
      if (kind === "group") groups.push(` IN ${name}`, ` IN ${name}`);
    } else if (kind === "calculation") {
      lines.push(`CALCULATE ${place} AS ifelse((${test()}), 1, 0)${when}`);
      fields.push({ name, kind });
    } else if (fields.length < 4) {
      const own = { name, kind: kind as Kind };
      fields.push(own);
      lines.push(`ASK ${place} AS ${kind === "integer" ? "INTEGER" : `${kind} OF ("1", "2", "3")`}${when}`);
      if (below(3)) lines.push(`REQUIRE ${name}`);
      if (kind === "integer") lines.push(`ACCEPT ${name} WHEN ${name} BETWEEN 0 AND 2`);
      if (below(2)) lines.push(`ACCEPT ${name} WHEN ${condition(own)}`);
    } else lines.push(`SHOW ${place}${when}`);
  }
  return lines.filter(Boolean).join("\n");
});

type Value = string | number | boolean;

const numberOf = (value: Value) => (value === "" ? NaN : Number(value));

function valueOf(written: Expression, answers: Answers): Value {
  const node = unwrap(written);
  const choice = choiceTestedBy(node);
  if (choice) return String(valueOf(choice.subject, answers)).split(" ").includes(choice.code);
  const values = childrenOf(node).map((child) => valueOf(child, answers));
  const [a = "", b = "", c = ""] = values;
  const [x, y] = [numberOf(a), numberOf(b)];
  if (node.kind === "name") return answers[node.name] ?? "";
  if (node.kind === "text") return node.value;
  if (node.kind === "number") return Number(node.digits);
  if (node.kind === "not") return !a;
  if (node.kind === "junction") return node.operator === "and" ? values.every(Boolean) : values.some(Boolean);
  if (node.kind === "sum") return node.terms[1]!.subtracted ? x - y : x + y;
  if (node.kind === "comparison") {
    const isEqual = typeof a === "string" && typeof b === "string" ? a === b : x === y;
    return { "==": isEqual, "!=": !isEqual, "<": x < y, "<=": x <= y, ">": x > y, ">=": x >= y }[
      node.relation
    ];
  }
  const count = a === "" ? 0 : String(a).split(" ").length;
  const calls = {
    "is.na": a === "",
    count_chosen: count,
    ifelse: a ? b : c,
    in_range: x >= y && x <= numberOf(c),
  };
  return calls[functionOf(node) as keyof typeof calls];
}

/** What happens at an item after one set of earlier answers. */
export interface Visit {
  answers: Answers;
  isShown: boolean;
  /** The answers that let the interview go on, with "" for a blank. */
  accepted: string[];
  /** The lines of the constraints that refuse some answer. */
  refusing: number[];
}

/** Each step must stand on a line of its own. */
export function interviewsOf(text: string): Map<string, Visit[]> {
  const steps = parse(text).statements.map((each) => (each as { expression: Expression }).expression as Step);
  const nameOf = (node?: Expression) => (node as ExpressionOf<"name"> | undefined)?.name ?? "";
  const placings = steps.filter(({ verb }) => verb !== "require" && verb !== "accept");
  const holds = ({ condition }: Step, answers: Answers) => !condition || valueOf(condition, answers) === true;
  const shows = (step: Step | undefined, answers: Answers): boolean =>
    !step ||
    (holds(step, answers) &&
      shows(
        placings.find(({ subject }) => nameOf(subject) === nameOf(step.group)),
        answers,
      ));
  const visits = new Map<string, Visit[]>();
  let open: Answers[] = [{}];
  for (const step of placings) {
    const name = nameOf(step.subject);
    const own = (verb: string) => steps.filter((each) => each.verb === verb && nameOf(each.subject) === name);
    const candidates = CANDIDATES[step.answer as keyof typeof CANDIDATES] ?? [];
    const here = open.map((answers): Visit => {
      if (!shows(step, answers)) return { answers, isShown: false, accepted: [""], refusing: [] };
      const refuses = (accept: Step, value: string) => !holds(accept, { ...answers, [name]: value });
      const accepted =
        step.verb === "calculate"
          ? [String(valueOf(step.value!, answers))]
          : [
              ...candidates.filter((value) => !own("accept").some((accept) => refuses(accept, value))),
              ...(own("require").length > 0 ? [] : [""]),
            ];
      const refusing = own("accept").filter((accept) => candidates.some((value) => refuses(accept, value)));
      return { answers, isShown: true, accepted, refusing: refusing.map((each) => steps.indexOf(each) + 1) };
    });
    visits.set(name, here);
    open = here.flatMap(({ answers, accepted }) => accepted.map((value) => ({ ...answers, [name]: value })));
  }
  return visits;
}
