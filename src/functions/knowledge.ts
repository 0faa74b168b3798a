/** What the analysis knows of a call, with the call's own arguments in the place of the parameters. */
import { allOf, ensure } from "../common/collections";
import { type Expression, mapChildren, NOWHERE } from "../language/tree";
import { type Matched, matchArguments } from "./signature";
import { expressionIn } from "./snippet";
import { entryOf } from "./table";

const parsed = new Map<string, Expression>();

/** Undefined where it names a parameter that has no value. */
function instanceOf(template: string, values: ReadonlyMap<string, Expression>): Expression | undefined {
  let isWhole = true;
  const fill = (node: Expression): Expression => {
    if (node.kind !== "name") return { ...mapChildren(node, fill), ...NOWHERE };
    isWhole &&= values.has(node.name);
    return values.get(node.name) ?? node;
  };
  const instance = fill(
    ensure(parsed, template, () => {
      const expression = expressionIn(template);
      if (!expression) throw new Error(`${template} can't be read.`);
      return expression;
    }),
  );
  return isWhole ? instance : undefined;
}

function argumentsIn(node: Expression): Matched | undefined {
  const entry = entryOf(node);
  return entry?.analysis && node.kind === "call" ? matchArguments(entry, node.arguments) : undefined;
}

export function meaningOf(node: Expression): Expression | undefined {
  const [means, given] = [entryOf(node)?.analysis?.means, argumentsIn(node)];
  const meaning = given && (typeof means === "function" ? means(given) : means);
  return given && typeof meaning === "string"
    ? instanceOf(meaning, given.named)
    : (meaning as Expression | undefined);
}

/** The facts hold of a call with no argument that they leave out, such as a base for `log`. */
function instancesFor(node: Expression, templates: string[] | undefined): Expression[] | undefined {
  const given = argumentsIn(node);
  const limit = entryOf(node)?.analysis?.unless;
  if (!given || (limit !== undefined && given.named.has(limit))) return undefined;
  const values = new Map([...given.named, ["result", node]]);
  return allOf(templates?.map((template) => instanceOf(template, values)));
}

export const factsOf = (node: Expression): Expression[] =>
  instancesFor(node, entryOf(node)?.analysis?.facts) ?? [];

export function domainOf(node: Expression): Expression | undefined {
  const domain = entryOf(node)?.analysis?.domain;
  return domain === undefined ? undefined : instancesFor(node, [domain])?.[0];
}
