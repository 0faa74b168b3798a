/** A comparison of two versions as a table: a row for each rule that was added, removed or changed, with what that does. */
import { placeOf } from "../analysis/citing";
import type { Comparison, Difference } from "../analysis/results";
import { groupBy, present } from "../common/collections";
import { BYTE_ORDER_MARK } from "../formats/decoding";
import { writeDelimited } from "../formats/tables/delimited";
import { alignStatements, wordingOf } from "../language/alignment";
import { parse } from "../language/parser";
import { type Places, placesIn } from "../language/places";
import { rulesOf } from "../language/rules";
import { LineIndex } from "../language/text";
import type { Document, Statement } from "../language/tree";
import type { Flagged, RecordComparison, RuleText, SomeRows } from "./results";
import { describeRows } from "./wording";

/** One version, with what only its rules reject. */
class Version {
  readonly document: Document;
  private readonly lines: LineIndex;
  private readonly places?: Places;
  private readonly differences: Map<Statement | undefined, Difference[]>;
  private readonly flagged: Map<Statement | undefined, SomeRows[]>;

  constructor({ text, asRead }: RuleText, differences: Difference[], flagged?: Flagged) {
    this.document = parse(text);
    this.places = placesIn(this.document, asRead);
    this.lines = new LineIndex(text);
    const rules = rulesOf(this.document);
    const statementOf = ({ rule }: { rule: number }) => rules[rule - 1]?.statement;
    this.differences = groupBy(differences, statementOf);
    this.flagged = groupBy(flagged?.rules ?? [], statementOf);
  }

  private placeOf({ start }: Statement): string {
    const [line, source] = [this.lines.lineAt(start), this.places?.sourceAt(start)];
    return source === undefined ? String(line) : placeOf({ line, source });
  }

  about(statement: Statement | undefined) {
    const values = this.differences.get(statement)?.[0]?.record.values;
    return {
      cells: statement ? [this.placeOf(statement), statement.source] : ["", ""],
      example: values?.map(({ name, value }) => `${name} = ${value}`).join("; "),
      rows: this.flagged.get(statement) ?? [],
    };
  }
}

type Pair = [before: Statement | undefined, after: Statement | undefined];

/** In the order of the new version, and then what was removed. A rule that only moved is paired by its name or its text. */
function pairsOf(before: Document, after: Document): Pair[] {
  const aligned = alignStatements(before, after).map((index) => before.statements[index ?? -1]);
  const taken = new Set(aligned);
  const keyOf = ({ name, source }: Statement) => name ?? source;
  const left = groupBy(
    before.statements.filter((each) => !taken.has(each)),
    keyOf,
  );
  const pairs = after.statements.map((each, index): Pair => [
    aligned[index] ?? left.get(keyOf(each))?.shift(),
    each,
  ]);
  return [...pairs, ...[...left.values()].flat().map((each): Pair => [each, undefined])];
}

function changeIn([before, after]: Pair): string {
  if (!before || !after) return before ? "removed" : "added";
  return wordingOf(before) === wordingOf(after) ? "unchanged" : "changed";
}

const HEADINGS = [
  "change",
  "name",
  "old line",
  "old rule",
  "new line",
  "new rule",
  "effect",
  "a record that only the old rejects",
  "a record that only the new rejects",
];

const ON_RECORDS = ["no longer flagged", "their rows", "newly flagged", "their rows"];

/** The rules of a `var_group` share a statement, and each has its own count. */
const cellsOn = (rows: SomeRows[]) => [
  rows.map(({ count }) => count).join("; ") || "0",
  rows.map((each) => describeRows(each, Infinity)).join("; "),
];

/** A rule that reads as before is listed only if its effect has changed, as it can through a definition or an option. */
export function changeLog(
  oldRules: RuleText,
  newRules: RuleText,
  comparison: Comparison,
  onRecords?: RecordComparison,
): string {
  const older = new Version(oldRules, comparison.looser, onRecords?.onlyOld);
  const newer = new Version(newRules, comparison.stricter, onRecords?.onlyNew);
  const rows = pairsOf(older.document, newer.document).flatMap((pair) => {
    const [before, after, change] = [older.about(pair[0]), newer.about(pair[1]), changeIn(pair)];
    const effect = present([
      after.example !== undefined && "stricter",
      before.example !== undefined && "looser",
    ]).join(" and ");
    if (change === "unchanged" && !effect && before.rows.length + after.rows.length === 0) return [];
    const statement = pair[1] ?? pair[0];
    const isKnown = comparison.relation !== null && statement?.kind === "rule";
    return [
      [
        ...[change, statement?.name ?? "", ...before.cells, ...after.cells],
        ...[
          effect || (isKnown ? "none beside the other rules" : ""),
          before.example ?? "",
          after.example ?? "",
        ],
        ...(onRecords ? [before.rows, after.rows].flatMap(cellsOn) : []),
      ],
    ];
  });
  const totals = onRecords
    ? [onRecords.onlyOld, onRecords.onlyNew].flatMap((all) => cellsOn(all.count > 0 ? [all] : []))
    : [];
  const summary = ["all rules", "", "", "", "", "", comparison.message, "", "", ...totals];
  return (
    BYTE_ORDER_MARK + writeDelimited([[...HEADINGS, ...(onRecords ? ON_RECORDS : [])], summary, ...rows])
  );
}
