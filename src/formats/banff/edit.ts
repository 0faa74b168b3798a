/** One Banff edit: `[pass: | fail:] terms sign terms`. In a prorating edit, terms have weights and modifiers. */
import { present } from "../../common/collections";
import { quote } from "../../common/words";
import { tokenize } from "../../language/lexer";
import { OPPOSITE, type Relation } from "../../language/tree";
import { FileError, unlessRefused } from "../file-error";

type Factor = { variable: string } | { number: string };

export interface EditTerm {
  isSubtracted: boolean;
  /** One or two: a number, a variable, or their product. */
  factors: Factor[];
}

export interface PlainEdit {
  left: EditTerm[];
  right: EditTerm[];
  /** What Banff makes of the sign and the modifier: the relation in a record that passes. */
  relation: Relation;
}

export interface BanffEdit extends PlainEdit {
  /** Whether Banff lets the limit itself pass, though the edit says otherwise. */
  isRelaxed: boolean;
  /** As written. */
  modifier?: string;
  /** The sign as written. */
  sign: string;
  /** Weights and modifiers steer prorating. They are no coefficients, and are not in the terms. */
  hasProrating: boolean;
}

const EXPONENT = String.raw`[eE][-+]?\d+(?![\p{L}_\d])`;
/** `1e3` is a thousand, and never the weight 1 before a variable e3. */
const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:${EXPONENT}|(?!${EXPONENT}))`;
const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
/** A term after its signs: `2 * x`, `x * -2`, `x` with an optional weight and modifier for prorating, or `2`. */
const TERM_FORMS = [
  String.raw`(${NUMBER})\s*\*\s*(${NAME})`,
  String.raw`(${NAME})\s*\*\s*([-+])?\s*(${NUMBER})`,
  String.raw`(?:(${NUMBER})[ \t]*)?(${NAME})(\s*:\s*[aAiInNoO]\b)?`,
  `(${NUMBER})`,
];
const TERM = new RegExp(String.raw`\s*((?:[-+]\s*){0,2})(?:${TERM_FORMS.join("|")})\s*`, "uy");
/** Banff takes them in English and in French. */
export const MODIFIERS = "pass|fail|accepte|rejet";
const MODIFIER = new RegExp(String.raw`^\s*(${MODIFIERS})\s*:`, "i");
const SIGN = /(<=|>=|!=|==?|<|>)/;
const WEAKER: Partial<Record<Relation, Relation>> = { "<": "<=", ">": ">=" };

/** The annotation that keeps a prorating edit as it was written. */
export const PRORATING = "prorating";

export function parseEdit(written: string): BanffEdit {
  const fail = (cause: string): never => {
    throw new FileError(`${quote(written)} is not a Banff edit. ${cause}`);
  };
  const modifier = MODIFIER.exec(written)?.[1];
  const plain = written
    .replace(MODIFIER, "")
    .replace(/<>|[^\p{L}\p{N}\s -~]/gu, plainSign)
    .replace(/([<>!=])\s+=/g, "$1=");
  if (/\d,\d/.test(plain)) fail("Write numbers with a decimal point and without commas.");
  const [leftSide = "", sign, rightSide = "", ...more] = plain.split(SIGN);
  if (!sign) return fail("It needs one of the signs <=, >=, =, <, > and !=.");
  if (more.length > 0) fail("It has more than one comparison. Is a semicolon missing?");
  const [left, right] = [termsOf(leftSide, fail), termsOf(rightSide, fail)];
  const stated = (sign === "=" ? "==" : sign) as Relation;
  const passing = rejects(modifier) ? OPPOSITE[stated] : stated;
  const hasProrating = left.hasProrating || right.hasProrating;
  const isTotal = right.terms.length === 1 && !right.hasProrating && right.terms.every(isComponent);
  if (hasProrating && !(passing === "==" && isTotal && left.terms.every(isComponent))) {
    fail(
      "To multiply, write a *. Weights and modifiers belong in a prorating edit, such as 2a + b:N = total.",
    );
  }
  return {
    left: left.terms,
    right: right.terms,
    relation: WEAKER[passing] ?? passing,
    isRelaxed: passing in WEAKER,
    modifier,
    sign,
    hasProrating,
  };
}

export const rejects = (modifier = ""): boolean => /^(?:fail|rejet)$/i.test(modifier);

/** The lexer knows what a word processor makes of each sign. */
function plainSign(sign: string): string {
  const [token] = tokenize(sign);
  return token?.kind === "operator" || token?.kind === "end" ? token.value : sign;
}

const isComponent = ({ isSubtracted, factors }: EditTerm) =>
  !isSubtracted && factors.every((factor) => "variable" in factor);

function termsOf(side: string, fail: (cause: string) => never): { terms: EditTerm[]; hasProrating: boolean } {
  const terms: EditTerm[] = [];
  let hasProrating = false;
  const text = side.replace(/\s+/g, (space) => (space.includes("\n") ? "\n" : " "));
  for (let at = 0; at < text.length || terms.length === 0; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const match = TERM.exec(text);
    if (!match || (terms.length > 0 && !match[1])) {
      const place = text.slice(at).trim()
        ? `It can't be read from ${quote(text.slice(at).trim())} on.`
        : "One side is empty.";
      return fail(`${place} Each side is a sum of numbers, variables and products such as 2 * x.`);
    }
    const [
      ,
      signs,
      number,
      variable,
      variableFirst,
      signLast = "",
      numberLast,
      weight,
      lone,
      modifier,
      constant,
    ] = match;
    hasProrating ||= weight !== undefined || modifier !== undefined;
    const factors = present([number, variable, variableFirst, numberLast, lone, constant]).map(
      (each): Factor => (/^[\d.]/.test(each) ? { number: each } : { variable: each }),
    );
    terms.push({ isSubtracted: `${signs}${signLast}`.split("-").length % 2 === 0, factors });
  }
  return { terms, hasProrating };
}

/** With `=` for equality, which Banff and our language both read. */
export function printParts(
  { left, relation, right }: PlainEdit,
  nameOf: (variable: string) => string,
): [left: string, sign: string, right: string] {
  const printFactor = (factor: Factor) => ("variable" in factor ? nameOf(factor.variable) : factor.number);
  const printTerm = ({ isSubtracted, factors }: EditTerm, index: number) => {
    const [plus, minus] = index === 0 ? ["", "-"] : [" + ", " - "];
    return (isSubtracted ? minus : plus) + factors.map(printFactor).join(" * ");
  };
  const printSide = (terms: EditTerm[]) => terms.map(printTerm).join("");
  return [printSide(left), relation === "==" ? "=" : relation, printSide(right)];
}

export const printEdit = (edit: PlainEdit, nameOf: (variable: string) => string): string =>
  printParts(edit, nameOf).join(" ");

/** Whether a prorating edit is still these edits without its weights. */
export const fitsProrating = (edits: string[], prorating: string): boolean =>
  unlessRefused(() => printEdit(parseEdit(prorating), String))?.toLowerCase() ===
  edits.join(";").toLowerCase();
