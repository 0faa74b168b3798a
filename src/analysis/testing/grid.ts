/** Random rule sets, each with every record of a small grid. The record evaluator judges those, with no solver. */
import fc from "fast-check";
import { readDataset } from "../../records/dataset";
import { Trial } from "../../records/trial";
import { finish } from "../task";

export interface Topic {
  /** The values of each field. It may be blank too. */
  fields: Record<string, string[]>;
  /** Statements in R, in which `$N` stands for one of `holes.N`. */
  statements: string[];
  holes?: Record<string, string[]>;
  /** What each set starts with. */
  heads?: string[];
}

const NUMBERS = ["-2", "-1", "0", "0.5", "1", "2", "3"];
const HOLES = {
  N: ["x", "y", "z"],
  K: ["0", "0", "1", "1", "2", "-1"],
  R: [">=", "<=", ">=", "<=", ">", "<", "==", "!="],
  E: ["==", "!="],
};
const LINEAR = ["$N $R $K", "$N $R $K", "$N $R $N"];
const ofNumbers = (statements: string[], values = NUMBERS): Topic => ({
  fields: { x: values, y: values, z: values },
  statements: [...LINEAR, ...statements],
});
const WORDS = ["a", "ab", "abc", "B", "zz"];
const DAYS = ["2023-12-30", "2023-12-31", "2024-01-01", "2024-01-02", "2024-01-03", "2024-02-01"];

export const TOPICS: Record<string, Topic> = {
  blanks: ofNumbers(["is.na($N)", "is.na($N)", "$N + $N $R $N", "abs($N - $N) $R $K", "$N %in% c(0, 1)"]),
  "rules that must be true": {
    ...ofNumbers(["is.na($N)", "$N + $N $R $N"]),
    heads: ["#@ options.na.value: FALSE\n"],
  },
  counts: ofNumbers([
    "($N $R $K) + ($N $R $K) $R 1",
    "is.na(x) + is.na(y) + is.na(z) $R $K",
    "rowSums(cbind(x > 0, y > 0, z > 0), na.rm = TRUE) $R $K",
    "ifelse($N $R $K, $N, $K) $R $N",
  ]),
  "sums in a record": ofNumbers([
    "rowSums(cbind($N, $N)) $R $N",
    "rowSums(cbind($N, $N), na.rm = TRUE) $R $K",
    "rowMeans(cbind(x, $N), na.rm = TRUE) $R $K",
    "pmax($N, $N, na.rm = TRUE) $R $K",
    "coalesce($N, $K) $R $N",
    "is_complete($N, $N)",
    "as.numeric($N) $R $K",
  ]),
  products: ofNumbers([
    "$N * $N $R $K",
    "$N * $N $R $N",
    "$N^2 $R $K",
    "$N / $N $R $K",
    "$N / $N $R $N",
    "$N / $N $R $N / $N",
    "is.na($N / $N)",
  ]),
  "other terms": ofNumbers([
    "log($N) $R $K",
    "sqrt($N) $R $N",
    "exp($N) $R $K",
    "sign($N) $R $K",
    "is.na($N)",
  ]),
  "whole numbers": ofNumbers(
    [
      "$N %% 1 == 0",
      "$N %% 2 $R $K",
      "$N %/% 2 $R $N",
      "floor($N) $R $N",
      "ceiling($N) $R $K",
      "round($N) $R $K",
      "trunc($N) $R $K",
    ],
    ["-1.5", "-1", "0", "0.5", "1", "1.5", "2", "3"],
  ),
  text: {
    fields: { s: WORDS, t: WORDS, u: WORDS },
    holes: { C: ["s", "t", "u"], W: ['"a"', '"ab"', '"B"'], L: ["0", "1", "2", "2", "3"] },
    heads: ['s != "q"\nt != "q"\nu != "q"\n', 's %in% c("a", "ab", "B")\nt != "q"\nu != "q"\n'],
    statements: [
      "$C $E $W",
      "$C %in% c($W, $W)",
      "$C $E $C",
      "is.na($C)",
      "nchar($C) $R $L",
      "field_length($C, min = 1, max = $L)",
      'grepl("^a", $C)',
      "toupper($C) $E $W",
      "substr($C, 1, 1) $E $W",
      "nzchar($C)",
    ],
  },
  dates: {
    fields: { born: DAYS, hired: DAYS, left: DAYS },
    holes: { D: ["born", "hired", "left"], T: ['"2023-12-31"', '"2024-01-01"', '"2024-01-02"'] },
    heads: ['born >= as.Date("1900-01-01")\nhired >= as.Date("1900-01-01")\nleft >= as.Date("1900-01-01")\n'],
    statements: [
      "$D $R as.Date($T)",
      "$D $R $D",
      "$D - $D $R $K",
      "$D + 1 $R $D",
      "$D %in% c(as.Date($T), as.Date($T))",
      "is.na($D)",
    ],
  },
  "numbers or codes": {
    fields: { x: ["-1", "0", "1", "2", "ND", "NR"], y: ["-1", "0", "1", "2"], z: ["0", "1"] },
    heads: ['x == "ND" | x == "NR" | x > -5\n'],
    statements: [...LINEAR, 'x $E "ND"', 'x %in% c("ND", "NR")', "x %in% c(0, 1)", "is.na($N)"],
  },
};

const SHAPES = [
  "$S",
  "$S",
  "$S",
  "!($S)",
  "$S | $S",
  "$S | $S",
  "$S & $S",
  "if ($S) $S",
  "if ($S) $S",
  "if ($S & $S) $S",
  "($S & $S) | $S",
  "if ($S) $S else $S",
];

export function textsOn({ statements, holes, heads = [""] }: Topic): fc.Arbitrary<string> {
  const options = { ...HOLES, ...holes, S: statements };
  const pick = (items: string[]) => fc.noBias(fc.constantFrom(...items));
  const filled = (template: string): fc.Arbitrary<string> =>
    fc
      .tuple(
        ...template
          .split(/\$([A-Z])/)
          .map((piece, index) => (index % 2 ? pick(options[piece]).chain(filled) : fc.constant(piece))),
      )
      .map((pieces) => pieces.join(""));
  const rules = fc.noBias(fc.array(pick(SHAPES).chain(filled), { minLength: 2, maxLength: 6 }));
  return fc.tuple(pick(heads), rules).map(([head, lines]) => `${head}${lines.join("\n")}\n`);
}

/** A field that is not named is blank. */
export type Row = Record<string, string | undefined>;

export const rowsOf = ({ fields }: Topic): Row[] =>
  Object.entries(fields).reduce<Row[]>(
    (rows, [name, values]) =>
      rows.flatMap((row) => [row, ...values.map((each) => ({ ...row, [name]: each }))]),
    [{}],
  );

/** Gives for a text, for each of its rules, whether each row fails it. */
export async function judgeOf(names: string[], rows: Row[]): Promise<(text: string) => boolean[][]> {
  const lines = rows.map((row, id) => [id, ...names.map((name) => row[name] ?? "NA")]);
  const dataset = await readDataset(Buffer.from([["id", ...names], ...lines].join("\n")), { separator: "," });
  return (text) =>
    finish(Trial.run(dataset, { text, matches: [] })).rules.map(({ truths, problem }) => {
      if (problem) throw new Error(`${problem}\n${text}`);
      return rows.map((_, index) => truths[truths.length > 1 ? index : 0] === 0);
    });
}
