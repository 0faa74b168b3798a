/** Which argument of a call goes to which parameter. */
import { ensure } from "../common/collections";
import { parse } from "../language/parser";
import type { Argument, Expression, ExpressionOf } from "../language/tree";
import type { Entry } from "./entry";

export interface Matched {
  /** By parameter, with the defaults of those that are not given. One that is NULL is absent. */
  named: Map<string, Expression>;
  /** What goes to `...`. */
  rest: Argument[];
}

const DOTS = "...";

export const nameIn = ({ signature }: Entry): string => signature.slice(0, signature.indexOf("("));

const parameters = new WeakMap<Entry, Map<string, Expression | undefined>>();

/** Each with its default. */
function parametersOf(entry: Entry): Map<string, Expression | undefined> {
  return ensure(parameters, entry, () => {
    const [statement] = parse(`f${entry.signature.slice(nameIn(entry).length)}`).statements;
    const node = statement?.kind === "rule" ? statement.expression : undefined;
    if (node?.kind !== "call") throw new Error(`${entry.signature} is no signature.`);
    return new Map(
      node.arguments.map(({ name, value }) =>
        name ? [name, value] : [(value as ExpressionOf<"name">).name, undefined],
      ),
    );
  });
}

/** As R does: by name, by the start of a name, and then by place. Undefined where some argument has nowhere to go. */
export function matchArguments(entry: Entry, given: readonly Argument[]): Matched | undefined {
  const defaults = parametersOf(entry);
  const names = [...defaults.keys()];
  const beforeDots = defaults.has(DOTS) ? names.slice(0, names.indexOf(DOTS)) : names;
  const taken = new Map<string, Argument>();
  const assign = (left: readonly Argument[], optionsFor: (name: string | undefined) => string[]) =>
    left.filter((argument) => {
      const [parameter, rival] = optionsFor(argument.name).filter((each) => !taken.has(each));
      const isTaken = parameter !== undefined && (argument.name === undefined || rival === undefined);
      if (isTaken) taken.set(parameter, argument);
      return !isTaken;
    });
  const inexact = assign(given, (name) => names.filter((each) => each === name));
  const unnamed = assign(inexact, (name) => (name ? beforeDots.filter((each) => each.startsWith(name)) : []));
  const rest = assign(unnamed, (name) => (name === undefined ? beforeDots : []));
  if (rest.length > 0 && !defaults.has(DOTS)) return undefined;
  const named = new Map<string, Expression>();
  for (const [name, fallback] of defaults) {
    const value = taken.get(name)?.value ?? fallback;
    if (value && !(value.kind === "verbatim" && value.text === "NULL")) named.set(name, value);
  }
  return { named, rest };
}
