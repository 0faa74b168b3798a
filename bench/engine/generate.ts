/** Rule sets like a business survey's: totals of totals, signs, ratio limits and conditional rules. */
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

export const TENFOLD: Shape = { rules: 1960, conditional: 1140, variables: 750 };

/** Only rules that this many planted records pass are kept, so the set is consistent. */
const RECORDS = 3;
/** Most rules are on fields that stand near each other. The rest tie the whole set together. */
const NEARBY = { share: 0.93, fields: 30 };

interface Field {
  name: string;
  /** Empty unless it is a total. */
  parts: Field[];
  values: number[];
}

interface Statement {
  text: string;
  fields: Field[];
  holdsFor: (record: number) => boolean;
}

export function generate(shape: Shape, seed: number): string {
  const random = new Random(seed);
  const fields = questionnaire(shape.variables, random);
  const plain = shape.rules - shape.conditional;
  const rules = [
    ...fields
      .filter(({ parts }) => parts.length > 0)
      .map(({ name, parts }) => `${name} == ${parts.map((part) => part.name).join(" + ")}`),
    ...fields
      .filter(({ parts }) => parts.length === 0 || random.fraction() < 0.5)
      .map(({ name }) => `${name} >= 0`),
  ].slice(0, plain);
  const fillTo = (size: number, make: (near: () => Field, random: Random) => Statement) => {
    while (rules.length < size) {
      const {
        text,
        fields: used,
        holdsFor,
      } = make(around(random.below(fields.length), fields, random), random);
      const isPassed = Array.from({ length: RECORDS }).every((_, record) => holdsFor(record));
      if (isPassed && new Set(used).size === used.length) rules.push(text);
    }
  };
  fillTo(plain, ratio);
  fillTo(shape.rules, conditional);
  return [...rules, ""].join("\n");
}

function questionnaire(size: number, random: Random): Field[] {
  const fields: Field[] = [];
  const unsummed: Field[] = [];
  while (fields.length < size) {
    const name = `v${String(fields.length + 1).padStart(String(size).length, "0")}`;
    const isTotal = unsummed.length > 2 && random.fraction() < 0.26;
    const parts = isTotal ? unsummed.splice(-random.between(2, Math.min(6, unsummed.length))) : [];
    const field = { name, parts, values: [] };
    fields.push(field);
    unsummed.push(field);
  }
  for (let record = 0; record < RECORDS; record++) {
    for (const { parts, values } of fields) {
      const total = parts.reduce((sum, part) => sum + valueOf(part, record), 0);
      values.push(
        parts.length > 0 ? total : random.pick([0, random.between(1, 60), random.between(50, 9000)]),
      );
    }
  }
  return fields;
}

const valueOf = (field: Field, record: number) => field.values[record] ?? 0;

const around = (centre: number, fields: Field[], random: Random) => (): Field => {
  const reach = random.fraction() < NEARBY.share ? NEARBY.fields : fields.length;
  return random.pick(fields.slice(Math.max(0, centre - reach), centre + reach + 1));
};

const stating = (text: string, fields: Field[], holds: (...values: number[]) => boolean): Statement => ({
  text,
  fields,
  holdsFor: (record) => holds(...fields.map((field) => valueOf(field, record))),
});

function ratio(near: () => Field, random: Random): Statement {
  const [a, b] = [near(), near()];
  const [factor, margin] = [random.pick([0.95, 1.5, 4, 20, 300]), random.pick([0, 50, 1000])];
  return stating(
    `${a.name} <= ${factor} * ${b.name} + ${margin}`,
    [a, b],
    (x, y) => x <= factor * y + margin,
  );
}

function comparison(near: () => Field, random: Random): Statement {
  const [a, b, c] = [near(), near(), near()];
  const [limit, factor] = [random.pick([2, 5, 10, 100, 1000]), random.pick([0.5, 1.25, 3, 12, 150])];
  return random.pickByWeight([
    [9, stating(`${a.name} > 0`, [a], (x) => x > 0)],
    [2, stating(`${a.name} == 0`, [a], (x) => x === 0)],
    [2, stating(`${a.name} > ${limit}`, [a], (x) => x > limit)],
    [2, stating(`${a.name} >= ${b.name}`, [a, b], (x, y) => x >= y)],
    [3, stating(`${a.name} <= ${factor} * ${b.name}`, [a, b], (x, y) => x <= factor * y)],
    [1, stating(`${a.name} + ${b.name} > ${c.name}`, [a, b, c], (x, y, z) => x + y > z)],
  ]);
}

function conditional(near: () => Field, random: Random): Statement {
  const some = () => Array.from({ length: random.pick([1, 1, 1, 2]) }, () => comparison(near, random));
  const [conditions, options] = [some(), some()];
  const joined = (parts: Statement[], operator: string) => parts.map(({ text }) => text).join(operator);
  return {
    text: `if (${joined(conditions, " & ")}) ${joined(options, " | ")}`,
    fields: [...conditions, ...options].flatMap(({ fields }) => fields),
    holdsFor: (record) =>
      conditions.some(({ holdsFor }) => !holdsFor(record)) ||
      options.some(({ holdsFor }) => holdsFor(record)),
  };
}
