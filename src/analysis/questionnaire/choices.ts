/** The places where a statement tests a question for a choice that it does not have. */
import { allOf, groupBy, present } from "../../common/collections";
import { nearest } from "../../common/spelling";
import { count, list, shorten } from "../../common/words";
import { codesThat } from "../../language/form/comparisons";
import type { Form } from "../../language/form/form";
import { isQuestion, type Item } from "../../language/form/outline";
import { printText } from "../../language/printer";
import { type Expression, nodesOf } from "../../language/tree";
import { itemsOf } from "../../logic/lists";
import type { Codebook } from "../codebook/codebook";
import { valuesTestedBy } from "../tested-values";

export interface StrayChoice {
  item: Item;
  code: string;
  /** Where the code is written. */
  literal: Expression;
  codes: string[];
}

/** A longer run, such as `ONE OF 1:1000`, is a range rather than a list. */
const LONGEST_RUN = 200;

/** All that the item can hold, where that is known. */
export function codesOf({ name, node }: Item, form: Form): string[] | undefined {
  const field = form.fieldOf(name);
  if (field?.kind === "category" || field?.kind === "choices") return field.codes;
  const runs = itemsOf(node?.answer === "one of" ? node.value : undefined)?.map((run) => {
    if (typeof run !== "object" || run.to.approximation - run.from.approximation > LONGEST_RUN)
      return undefined;
    const length = run.to.minus(run.from).approximation + 1;
    return Array.from({ length }, (_, index) => String(run.from.approximation + index));
  });
  return allOf(runs)?.flat();
}

export function strayChoicesIn(roots: (Expression | undefined)[], form: Form): StrayChoice[] {
  const nodes = present(roots).flatMap((root) => nodesOf(root, { throughShorthands: true }));
  return nodes.flatMap(valuesTestedBy).flatMap(({ subject, literal, value }) => {
    const item = subject.kind === "name" ? form.outline.items.get(subject.name) : undefined;
    const codes = item && codesOf(item, form);
    // Several choices are stored with spaces between them, and the empty text is a blank.
    if (!item || !codes || value === "" || codes.some((code) => code.split(" ").includes(String(value))))
      return [];
    const values = typeof value === "string" && item.node?.answer === "some of" ? value.split(" ") : [value];
    const isKnown = values.every((each) => codesThat(codes, "==", each).length > 0);
    return isKnown ? [] : { item, code: String(value), literal, codes };
  });
}

export const sayCode = (code: string): string => shorten(printText(code));

const MOST_NAMED = 3;

/** Such as `crops has no choice "7"`, once for all items that lack the same. */
export function sayStrays(strays: readonly StrayChoice[]): string {
  const lacking = [...groupBy(strays, ({ item }) => item)].map(([item, own]) => ({
    item,
    codes: list([...new Set(own.map(({ code }) => sayCode(code)))], "or"),
  }));
  const clauses = [...groupBy(lacking, ({ item, codes }) => `${isQuestion(item)} ${codes}`).values()].map(
    (alike) => {
      const names = alike.map(({ item }) => shorten(item.name));
      const subject =
        names.length > MOST_NAMED ? `${names[0]} and ${count(names.length - 1)} others` : list(names);
      const [has, is] = names.length > 1 ? ["have", "are"] : ["has", "is"];
      const verb = alike.every(({ item }) => isQuestion(item)) ? `${has} no choice` : `${is} never`;
      return `${subject} ${verb} ${alike[0]?.codes}`;
    },
  );
  return list(clauses);
}

/** The choice that is spelled nearly so, or whose label is, or the only one that holds the code or is held in it. */
export function choiceMeantBy({ item, code, codes }: StrayChoice, codebook?: Codebook): string | undefined {
  const labelled = codebook?.variables.find(({ name }) => name === item.name)?.codes ?? [];
  const byLabel = new Map(labelled.flatMap((each) => (each.label ? [[each.label, each.code] as const] : [])));
  const label = /\p{L}/u.test(code) ? nearest(code, byLabel.keys()) : undefined;
  const holds = (whole: string, part: string) =>
    /^\D{3}/.test(part) && whole.toLowerCase().includes(part.toLowerCase());
  const [alike, rival] = codes.filter((each) => holds(each, code) || holds(code, each));
  const meant = nearest(code, codes) ?? (label && byLabel.get(label)) ?? (rival ? undefined : alike);
  return meant !== undefined && codes.includes(meant) ? meant : undefined;
}
