/** A date compared with a plain number, which counts days since 1970. */
import { shorten } from "../../../common/words";
import { call, textOf } from "../../../language/build";
import { datesMeantBy } from "../../../language/dates";
import { print } from "../../../language/printer";
import { styleOf } from "../../../language/style";
import { childrenOf, functionOf, nodesOf, unwrap } from "../../../language/tree";
import { writeAt } from "../../fixes";
import { spanOf } from "../../spans";
import type { Study } from "../../study";
import type { Misreading } from "./misreading";

/** A year, or a day such as 20241231. */
const LIKE_A_DATE = /^((?:19|20)\d\d)(?:(\d\d)(\d\d))?$/;

export function* datesAsNumbers({ rules, set }: Study): Generator<Misreading> {
  const { kinds } = set.semantics;
  if (![...kinds.values()].includes("date")) return;
  for (const rule of rules) {
    for (const node of nodesOf(rule.meaning.expression)) {
      const sides =
        node.kind === "comparison" || functionOf(node) === "in_range" ? childrenOf(node).map(unwrap) : [];
      const [name] = sides.flatMap((side) =>
        side.kind === "name" && kinds.get(side.name) === "date" ? side.name : [],
      );
      for (const side of name ? sides : []) {
        const [digits, year, month, day] = (side.kind === "number" && LIKE_A_DATE.exec(side.digits)) || [];
        if (!name || !digits) continue;
        const span = spanOf(rule, side);
        const style = styleOf(rule.statement.source);
        const describe = () => ({
          message: `${shorten(name)} is a date, so ${digits} is read as that many days after 1 January 1970.`,
          // Which day of a year is meant depends on the comparison, and is for the user to say.
          notes: day ? [] : [`Write a day of that year, such as DATE "${year}-12-31".`],
          fixes: datesMeantBy(`${year}-${month}-${day}`).map((date) =>
            writeAt(span, print(call("as.Date", [textOf(date)]), { style })),
          ),
        });
        yield { rule, span, describe };
      }
    }
  }
}
