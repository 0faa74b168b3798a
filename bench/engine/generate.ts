/** Rule sets like a business survey's: totals of totals, signs, ratios and conditional rules. */
import { Random } from "./random";

export interface Shape {
  rules: number;
  conditional: number;
  variables: number;
}

/** The sizes in Table 1 of Daalmans's paper. */
export const SHAPES = {
  sales: { rules: 115, conditional: 26, variables: 74 },
  maintenance: { rules: 119, conditional: 29, variables: 74 },
  "health-care": { rules: 196, conditional: 114, variables: 75 },
} satisfies Record<string, Shape>;

/** Only rules that this many planted records pass are kept, so the set is consistent. */
const RECORDS = 3;

interface Field {
  name: string;
  values: number[];
}

interface Statement {
  text: string;
  holdsFor: (record: number) => boolean;
}

export function generate(shape: Shape, times = 1): string {
  const random = new Random(shape.rules * times);
  const { fields, frame } = questionnaire(shape.variables * times, random);
  const rules = new Set(frame);
  const fillTo = (size: number, make: () => Statement) => {
    while (rules.size < size) {
      const { text, holdsFor } = make();
      if (Array.from({ length: RECORDS }).every((_, record) => holdsFor(record))) rules.add(text);
    }
  };
  const plain = (shape.rules - shape.conditional) * times;
  fillTo(Math.min(rules.size + fields.length * 0.85, plain * 0.95), () => ({
    text: `${random.pick(fields).name} >= 0`,
    holdsFor: () => true,
  }));
  fillTo(plain, () => ratio(fields, random));
  fillTo(shape.rules * times, () => conditional(fields, random));
  return [...rules, ""].join("\n");
}

/** The frame names every field: in a total, or else in a rule on its sign. */
function questionnaire(size: number, random: Random): { fields: Field[]; frame: string[] } {
  const fields: Field[] = [];
  const balances: string[] = [];
  const unsummed: Field[] = [];
  while (fields.length < size) {
    const name = `v${fields.length + 1}`;
    const parts = unsummed.length > 2 && random.below(3) === 0 ? unsummed.splice(-2 - random.below(4)) : [];
    const values = Array.from({ length: RECORDS }, (_, record) =>
      parts.length > 0
        ? parts.reduce((sum, part) => sum + valueOf(part, record), 0)
        : Math.max(0, random.below(130) - 30),
    );
    if (parts.length > 0) balances.push(`${name} == ${parts.map((part) => part.name).join(" + ")}`);
    fields.push({ name, values });
    unsummed.push({ name, values });
  }
  return { fields, frame: [...balances, ...unsummed.map(({ name }) => `${name} >= 0`)] };
}

const valueOf = (field: Field, record: number) => field.values[record] ?? 0;

function ratio(fields: Field[], random: Random): Statement {
  const top = random.pick(fields);
  const bottom = random.pick(fields.filter((field) => field !== top));
  const factor = random.pick([0.5, 1.25, 3, 12, 300]);
  return {
    text: `${top.name} <= ${factor} * ${bottom.name}`,
    holdsFor: (record) => valueOf(top, record) <= factor * valueOf(bottom, record),
  };
}

function conditional(fields: Field[], random: Random): Statement {
  const simple = (): Statement => {
    const field = random.pick(fields);
    const limit = random.pick([0, 0, 0, 2, 5]);
    const form = random.below(6);
    if (form < 2) return ratio(fields, random);
    return form === 2
      ? { text: `${field.name} == 0`, holdsFor: (record) => valueOf(field, record) === 0 }
      : { text: `${field.name} > ${limit}`, holdsFor: (record) => valueOf(field, record) > limit };
  };
  const some = () => Array.from({ length: random.pick([1, 1, 1, 2]) }, simple);
  const [conditions, options] = [some(), some()];
  const joined = (parts: Statement[], operator: string) => parts.map(({ text }) => text).join(operator);
  return {
    text: `if (${joined(conditions, " & ")}) ${joined(options, " | ")}`,
    holdsFor: (record) =>
      conditions.some(({ holdsFor }) => !holdsFor(record)) ||
      options.some(({ holdsFor }) => holdsFor(record)),
  };
}
