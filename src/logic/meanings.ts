import { ensure } from "../common/collections";
import { type Expression, variableNamesOf } from "../language/tree";
import { PLAIN, type Semantics } from "./semantics";
import { needsAxioms } from "./theory";
import { translate, type Translation } from "./translate";

/** It is shared between the versions of a set in which the rule means the same, so it can key a cache. */
export interface Meaning extends Translation {
  expression: Expression;
  /** Every variable named, also inside statements that are not analysed. */
  names: string[];
}

const declarations = new WeakMap<Meaning, Meaning>();

export const asDeclaration = (meaning: Meaning): Meaning =>
  ensure(declarations, meaning, () => ({ ...meaning, root: { ...meaning.root, isDeclaration: true } }));

/** The translations of one rule's text: by itself, and by what bears on it of a set's semantics. */
interface Variants {
  alone: Meaning;
  bySemantics: Map<string, Meaning>;
}

/** An edit changes the semantics of a rule back and forth between a few. */
const MOST_VARIANTS = 6;

/** Translates each rule once, and takes over the translations of the version before. */
export class Meanings {
  private readonly bySource = new Map<string, Variants>();
  private readonly byExpression = new Map<Expression, Variants>();

  alone(expression: Expression, source: string, earlier?: Meanings): Meaning {
    const variants = ensure(
      this.bySource,
      source,
      () =>
        earlier?.bySource.get(source) ?? {
          alone: { ...translate(expression), expression, names: variableNamesOf(expression) },
          bySemantics: new Map(),
        },
    );
    this.byExpression.set(variants.alone.expression, variants);
    return variants.alone;
  }

  under(semantics: Semantics, { expression, names }: Meaning): Meaning {
    const variants = this.byExpression.get(expression);
    if (!variants) throw new Error("A rule was taken for one of another set.");
    const { alone, bySemantics } = variants;
    const key = bearingOn(alone, semantics);
    if (key === bearingOn(alone, PLAIN)) return alone;
    if (bySemantics.size >= MOST_VARIANTS && !bySemantics.has(key)) bySemantics.clear();
    return ensure(bySemantics, key, () => ({ ...translate(expression, semantics), expression, names }));
  }
}

/** The same for two semantics only if they give the rule one meaning. */
function bearingOn({ names, uses, opaque, root }: Meaning, semantics: Semantics): string {
  const { kinds, codes, lists, optional, mustBeTrue, leeway } = semantics;
  // A rule that says outright what its variables are needs no other rule to tell it.
  const isPlain =
    opaque.size === 0 && !uses.some(({ isGuess }) => isGuess) && !needsAxioms(root.formula) && !leeway;
  let key = `${mustBeTrue} ${leeway?.equality.toString()} ${leeway?.inequality.toString()}`;
  for (const name of names) {
    const kind = isPlain && kinds.get(name) !== "date" ? undefined : kinds.get(name);
    const words = codes.get(name) ?? (opaque.size > 0 ? lists.get(name) : undefined);
    key += ` ${Number(optional.has(name))}${kind ?? ""}${words ? JSON.stringify(words) : ""}`;
  }
  return key;
}
