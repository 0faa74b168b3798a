/** Habits from SAS, SQL and everyday writing that are errors here, each with what to write instead. */
import type { Span } from "../text";
import { endsStatement, is, isAny } from "../tokens";
import { type Cursor, fail } from "./cursor";

export const replace = ({ start, end }: Span, text: string, title = `Write ${text}`) => ({
  title,
  edit: { start, end, text },
});

const SAS_RELATIONS = new Map(Object.entries({ ge: ">=", le: "<=", gt: ">", lt: "<", eq: "=", ne: "<>" }));

function groupsAt(pattern: RegExp, { text }: Cursor, start: number) {
  pattern.lastIndex = start;
  const groups = pattern.exec(text);
  return groups && { groups, span: { start, end: pattern.lastIndex } };
}

/** At either slash of `//`. */
export function refuseSlashComment(cursor: Cursor): void {
  const { start } = cursor.peek();
  const slashes = groupsAt(/\/\/+/y, cursor, Math.max(0, start - 1)) ?? groupsAt(/\/\/+/y, cursor, start);
  if (slashes && is(cursor.peek(), "/"))
    fail(slashes.span, "A comment starts with #, not with //.", replace(slashes.span, "#"));
}

export function refuseEnding(span: Span, word: string): never {
  fail(span, `A rule ends with its line, and needs no ${word}.`, replace(span, "", "Remove it"));
}

/** For a token that follows a complete expression. */
export function refuseHabits(cursor: Cursor): void {
  const [before, token] = [cursor.previous(), cursor.peek()];
  const sign = token.kind === "word" ? SAS_RELATIONS.get(token.value.toLowerCase()) : undefined;
  if (sign) fail(token, `Write ${sign} for ${token.value}.`, replace(token, sign));
  const closing = /end *if\b|end(?= *(?:[#;\r\n]|$))/iy;
  const ending = groupsAt(closing, cursor, is(token, "if") ? before.start : token.start);
  if (ending) refuseEnding(ending.span, ending.groups[0]);
  if (is(token, "%")) fail(token, "Write a share as 25% OF costs, or as a number: 0.25 for 25%.");
  if (is(token, "to"))
    fail(
      token,
      "TO joins two names that differ only in a rising number, as in x1 TO x9. List other variables one by one.",
    );
  if (before.kind !== "number") return;
  const grouped = groupsAt(
    /[1-9]\d{0,2}(?:(?:,\d{3}){2,}(?:\.\d+)?|,\d{3}\.\d+)(?!\d)/y,
    cursor,
    before.start,
  );
  if (grouped) {
    const plain = grouped.groups[0].replaceAll(",", "");
    fail(
      grouped.span,
      `Write a number without commas between the thousands: ${plain}.`,
      replace(grouped.span, plain),
    );
  }
  const range = groupsAt(
    /(?<=(\bin +)?(-?))(\d+(?:\.\d+)?) *\.{2,3} *(-?\d+(?:\.\d+)?)/iy,
    cursor,
    before.start,
  );
  if (range) {
    const [, keyword, minus = "", low = "", high = ""] = range.groups;
    const meant = `BETWEEN ${minus}${low} AND ${high}`;
    const span = { start: before.start - minus.length - (keyword?.length ?? 0), end: range.span.end };
    fail(span, `Write a range as ${meant}.`, ...(keyword ? [replace(span, meant)] : []));
  }
}

/** For a calculation that starts at this index, where a rule should stand. */
export function refuseLeadingSign(cursor: Cursor, index: number): void {
  const sign = cursor.at(index);
  let above = index - 1;
  while (cursor.at(above).kind === "newline") above--;
  if (!isAny(sign, ["+", "-"]) || above === index - 1 || endsStatement(cursor.at(above))) return;
  const gap = { start: cursor.at(above).end, end: sign.start };
  fail(
    sign,
    `A line that starts with ${sign.value} is a new rule. To go on from the line above, move the ${sign.value} to the end of that line.`,
    replace(
      { start: gap.start, end: cursor.at(index + 1).start },
      ` ${sign.value}${cursor.written(gap)}`,
      `Move the ${sign.value} up`,
    ),
  );
}
