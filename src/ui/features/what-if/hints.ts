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
  const coded = variables.find(({ codes }) => codes.length > 0);
  const code = coded && `${printName(coded.name)} = ${printText(coded.codes[0] ?? "")}`;
  // How to write a date is the least plain, so a set with dates shows that.
  const date = variables.find(({ kind }) => kind === "date");
  const period = date && `${printName(date.name)} >= DATE "${date.lower ?? date.upper ?? "2024-12-31"}"`;
  return {
    assumption: `such as ${choice ?? code ?? `${first ?? "staff"} = 0`}`,
    statement: `such as ${period ?? `${second ?? "wages"} >= 0`}`,
  };
}
