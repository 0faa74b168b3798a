/** What the `type` cell of a row says. */
import type { AnswerType } from "../../language/tree";

export type RowType =
  | { kind: "begin" | "end"; isRepeat: boolean }
  /** `list` is absent where the choices come from elsewhere than the sheet of choices. */
  | { kind: "select"; answer: "one of" | "some of"; list?: string; hasOther: boolean }
  /** Without `answer` for a photo, a place, a time and the like. */
  | { kind: "question"; answer?: AnswerType }
  | { kind: "range" | "note" | "calculate" }
  /** A value that the device fills in. */
  | { kind: "recorded" }
  /** A row that gives the form no field. */
  | { kind: "setting" };

/** KoboToolbox makes a group of a score, a rank and a matrix. */
const CONTROL = /^(begin|end) (?:(repeat|lgroup|looped group)|group|score|rank|kobomatrix)$/;
const SELECT =
  /^(select[ _]?(?:one|1)|select[ _](?:multiple|all that apply))([ _]external|[ _]from[ _]file| from| using)? (\S+)( or(?:[ _]| specify )other)?$/i;
const RECORDED =
  /^(hidden.*|(get )?(start|end)( time)?|(get )?(today|(device|subscriber|sim) ?id|phone ?number)|uri:.*|imei|simserial|username|email|caseid|comments|calculate here|(text|audio) audit|(speed violations|sensor) .*|start-geopoint|background-.*)$/;
const SETTING = /^(audit|(xml|csv)-external|(set )?form (title|id)|prefix)$/;

const ANSWERS = new Map<string, AnswerType>([
  ["integer", "integer"],
  ["int", "integer"],
  ["decimal", "decimal"],
  ["date", "date"],
  ["text", "text"],
  ["string", "text"],
]);

export function rowTypeOf(cell: string): RowType {
  const spaced = cell.replace(/\s+/g, " ");
  const word = spaced.replaceAll("_", " ").toLowerCase();
  const [, side, repeat] = CONTROL.exec(word) ?? [];
  if (side) return { kind: side === "end" ? "end" : "begin", isRepeat: repeat !== undefined };
  const [, select, origin = "", list = "", other] = SELECT.exec(spaced) ?? [];
  if (select) {
    const isOutside = /external|file/i.test(origin) || /\$\{|\.(csv|xml|geojson)$/.test(list);
    const answer = /one|1/i.test(select) ? "one of" : "some of";
    return { kind: "select", answer, list: isOutside ? undefined : list, hasOther: other !== undefined };
  }
  if (word === "range" || word === "note" || word === "calculate") return { kind: word };
  if (RECORDED.test(word) && word !== "phone number") return { kind: "recorded" };
  return SETTING.test(word) ? { kind: "setting" } : { kind: "question", answer: ANSWERS.get(word) };
}

/** The questions whose answers are not looked into. */
const OTHER_QUESTIONS =
  /^(acknowledge|trigger|audio|video|image|photo|file|barcode|geo(point|trace|shape)|gps|location|(date ?)?time|percentage|phone number|enumerator|score__row|rank__level|(rank|osm)( .*)?|(q|add|number of days) .*)$/i;

export function isKnownType(cell: string): boolean {
  const type = rowTypeOf(cell);
  return type.kind !== "question" || type.answer !== undefined || OTHER_QUESTIONS.test(cell);
}

export const OR_OTHER = "or_other";

/** The code that `or_other` adds to a list. */
export const OTHER = "other";

/** Far more than fit on a slider. */
const MOST_STEPS = 1001;

/** The values of a `range`, from its `parameters`. Undefined where they are too many, or make no sense. */
export function valuesOfRange(parameters: string): number[] | undefined {
  const given = (key: string, usual: string) =>
    new RegExp(String.raw`\b${key}\s*=\s*([^\s,;]+)`, "i").exec(parameters)?.[1] ?? usual;
  const written = [given("start", "1"), given("end", "10"), given("step", "1")];
  if (!written.every((each) => /^-?\d{1,8}(\.\d{1,5})?$/.test(each))) return undefined;
  const scale = 10 ** Math.max(...written.map((each) => each.split(".")[1]?.length ?? 0));
  const [start = 0, end = 0, step = 0] = written.map((each) => Math.round(Number(each) * scale));
  const steps = Math.abs((end - start) / step);
  if (!Number.isInteger(steps) || steps >= MOST_STEPS) return undefined;
  const stride = Math.sign(end - start) * Math.abs(step);
  return Array.from({ length: steps + 1 }, (_, index) => (start + index * stride) / scale);
}
