import type { Assessment } from "../../../analysis/results";
import { printName, printText } from "../../../language/printer";

/** Examples in the user's own variables. */
export function hintsFor({ variables }: Assessment): { assumption: string; statement: string } {
  const [first, second = first] = variables
    .filter(({ kind }) => kind === "number")
    .map(({ name }) => printName(name));
  const category = variables.find(
    ({ kind, categories }) => kind === "category" && categories?.possible.length,
  );
  const choice =
    category && `${printName(category.name)} = ${printText(category.categories?.possible[0] ?? "")}`;
  return {
    assumption: `such as ${choice ?? `${first ?? "staff"} = 0`}`,
    statement: `such as ${second ?? "wages"} >= 0`,
  };
}
