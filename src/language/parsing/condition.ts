import { shift } from "../text";
import { endsStatement, isAny } from "../tokens";
import { type Expression, withoutBrackets } from "../tree";
import { type Cursor, fail, replace } from "./cursor";

/** Refuses a rule that is no yes or no. Inside a rule, R would take a number for one, so only a plain value is refused. */
export function checkIsCondition(rule: Expression, origin: number, cursor: Cursor, first: number): void {
  const top = withoutBrackets(rule);
  if (
    top.kind === "sum" ||
    top.kind === "prefix" ||
    (top.kind === "binary" && "*/^:".includes(top.operator))
  ) {
    refuseLeadingSign(cursor, first);
    fail(
      shift(top, origin),
      "This is a calculation, not a condition. Compare it with something, using =, <= or >=.",
    );
  }
  if (top.kind === "name" && /^end_?if$/i.test(cursor.written(shift(top, origin))))
    fail(shift(top, origin), `A rule ends with its line, and needs no ${top.name}.`);
  const source = (node: Expression) => cursor.written(shift(node, origin));
  const visit = (written: Expression | undefined, before?: Expression) => {
    const node = written && withoutBrackets(written);
    if (node?.kind === "junction")
      node.operands.forEach((each, index) => visit(each, node.operands[index - 1]));
    if (node?.kind === "if")
      [node.condition, node.consequence, node.alternative].forEach((each) => visit(each));
    if (node?.kind === "number" || node?.kind === "text") {
      const span = shift(node, origin);
      const message = "A value alone is not a condition. Say which variable has it, as in";
      if (before?.kind !== "comparison") fail(span, `${message} size = 1 OR size = 2.`);
      const head = source({ ...before, end: before.right.start });
      const meant = source({ ...before, end: node.start }) + head + source(node);
      fail(span, `${message} ${meant}.`, replace(span, head + source(node)));
    }
  };
  visit(top);
}

/** For a calculation that starts at this index, where a rule should stand. */
function refuseLeadingSign(cursor: Cursor, index: number): void {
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
