import { meaningOf } from "../../functions/knowledge";
import { call, ifThen, junction, nameOf, negation } from "../../language/build";
import { type Expression, functionOf, variableNamesOf } from "../../language/tree";
import { blank } from "../../logic/blanks";
import { evaluate } from "../../logic/formula";
import type { Semantics } from "../../logic/semantics";
import { type Part, translate, type Translation } from "../../logic/translate";
import { withNode, withParts } from "../rewriting";

/** The statement with tests for blanks added, so that it is false where it would be neither true nor false. */
export function asCertain({ root, unknowns }: Translation, semantics: Semantics): Expression {
  const guarded = (part: Part): [Part, Expression][] => {
    const { written, isPositive, connective, parts } = part;
    if (connective === "and" || connective === "or") return parts.flatMap(guarded);
    const plain = inAndsAndOrs(part);
    if (plain && variableNamesOf(written).some((name) => semantics.optional.has(name)))
      return [[part, asCertain(translate(plain, { ...semantics, isPositive }), semantics)]];
    const formulas = [true, false].map(
      (sign) => translate(written, { ...semantics, isPositive: sign }).root.formula,
    );
    const tests = variableNamesOf(written)
      .filter((name) => formulas.every((formula) => evaluate(formula, (atom) => atom === blank(name))))
      .map((name) => call("is.na", [nameOf(name)]));
    if (tests.length === 0) return [];
    return [
      [
        part,
        isPositive ? junction("and", [...tests.map(negation), written]) : junction("or", [...tests, written]),
      ],
    ];
  };
  return withParts(root, new Map(guarded(root)), unknowns);
}

/** An IF with an ELSE and an `xor` read a condition both ways, so each reading needs tests of its own. */
function inAndsAndOrs({ written, node }: Part): Expression | undefined {
  const plain =
    node.kind === "if" && node.alternative
      ? junction("and", [
          ifThen(node.condition, node.consequence),
          ifThen(negation(node.condition), node.alternative),
        ])
      : node.kind === "call" && functionOf(node) === "xor" && meaningOf(node);
  return plain ? withNode(written, node, plain) : undefined;
}
