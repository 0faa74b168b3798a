/** An edited rule in the words of its ruleset: with its aliases, and with each condition that stays as it was written. */
import { present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { printInFull } from "../../language/printer";
import { slice } from "../../language/text";
import {
  childrenOf,
  type Expression,
  functionOf,
  isWritten,
  MIRRORED,
  unwrap,
  variableNamesOf,
} from "../../language/tree";
import { Lowering } from "../portable/lowering";
import { POWER, Printer, signOf } from "../portable/printing";
import { calculation, refuse, type Term, type Type } from "../portable/terms";
import { bodyOf, foreignTerm, nameIn, VTL } from "./dialect";
import { allowance, type Group } from "./reader";
import type { VtlRule } from "./script";
import { Translator } from "./translation";

const HIERARCHICAL = "A hierarchical rule compares one code item with a sum of others, as in T = A + B - C.";

function powerOf(node: Expression): number {
  if (node.kind === "junction") return POWER[node.operator];
  const name = functionOf(node) ?? "";
  if (node.kind === "comparison" || name === "in") return POWER.comparison;
  if (node.kind === "not") return POWER.not;
  return node.kind === "name" || (node.kind === "call" && !["if", "case", "xor"].includes(name))
    ? POWER.atom
    : POWER.choice;
}

export class RulePrinter {
  /** The variables that rules have needed and the signature lacks. */
  readonly added = new Set<string>();
  private readonly aliases: Map<string, string>;
  private used?: Set<string>;
  private readonly printer = new Printer({ ...VTL, field: (name) => nameIn(this.aliasOf(name)) });

  constructor(
    private readonly group: Group,
    private readonly text: string,
    private readonly types: Map<string, Type>,
  ) {
    this.aliases = new Map([...group.ruleset.variables].map(([alias, variable]) => [variable, alias]));
  }

  /** Without its name and clauses. Throws `Unwritable`. */
  body(expression: Expression, earlier?: VtlRule): string {
    const lowering = this.loweringBeside(earlier);
    if (this.group.ruleset.kind === "datapoint") return bodyOf(lowering.truth(expression), this.printer);
    const node = unwrap(expression);
    const condition = (part: Expression) => this.printer.print(lowering.truth(part));
    if (node.kind !== "if" || node.alternative) return this.relation(node, condition);
    return `when ${condition(node.condition)} then ${this.relation(unwrap(node.consequence), condition)}`;
  }

  /** A division is written as it stands, since that is how the file's own divisions are read. */
  private loweringBeside(earlier?: VtlRule): Lowering {
    const kept = new Map<string, Term>();
    const keep = (written: Expression, ours: Expression) => {
      if (!isWritten(written) || ours.kind === "logical") return;
      const pieces = [slice(this.text, written)];
      kept.set(printInFull(ours), {
        kind: "native",
        type: "truth",
        pieces,
        operands: [],
        power: powerOf(written),
      });
    };
    if (earlier) new Translator(allowance(), keep).rule(earlier.when, earlier.then);
    const native = (node: Expression, lower: (node: Expression) => Term) => {
      const isDivision = node.kind === "binary" && node.operator === "/";
      if (isDivision) return calculation("/", lowering.number(node.left), lowering.number(node.right));
      return (kept.size > 0 ? kept.get(printInFull(node)) : undefined) ?? foreignTerm(node, lower);
    };
    const lowering: Lowering = new Lowering({ types: this.types, native });
    return lowering;
  }

  private aliasOf(name: string): string {
    const { ruleset, uses } = this.group;
    const alias = this.aliases.get(name);
    if (alias !== undefined) return alias;
    if (ruleset.kind === "datapoint" && (ruleset.variables.size === 0 || this.isOutsider(name))) return name;
    const isFixed = ruleset.isOnValueDomains || ruleset.kind === "hierarchical" || uses.has("components");
    if (isFixed || ruleset.variables.has(name)) {
      const known = list([...this.aliases.keys()].map(shorten)) || "none";
      refuse(`The signature of its ruleset can't take ${shorten(name)}. Its variables are ${known}.`);
    }
    this.added.add(name);
    return name;
  }

  /** The file's own rules use it although the signature lacks it, as they may a scalar of the script. */
  private isOutsider(name: string): boolean {
    const { rules, variables } = this.group.ruleset;
    this.used ??= new Set(rules.flatMap(({ when, then }) => present([when, then]).flatMap(variableNamesOf)));
    return this.used.has(name) && !variables.has(name);
  }

  /** An OR holds what `withExemption` added, which reading adds again. */
  private relation(written: Expression, condition: (part: Expression) => string): string {
    const node = unwrap(
      (written.kind === "junction" && written.operator === "or" && written.operands[0]) || written,
    );
    if (node.kind !== "comparison") return refuse(HIERARCHICAL);
    const item = (part: Expression): string => {
      const own = unwrap(part);
      if (own.kind === "prefix" && own.operator === "-") return `- ${item(own.operand)}`;
      const [test, yes, no] = functionOf(own) === "ifelse" ? childrenOf(own) : [];
      if (test && yes && no && printInFull(no) === "0") return `${item(yes)} [${condition(test)}]`;
      return own.kind === "name" ? this.code(own.name) : refuse(HIERARCHICAL);
    };
    const isReversed = unwrap(node.left).kind !== "name";
    const [total, parts] = (isReversed ? [node.right, node.left] : [node.left, node.right]).map(unwrap) as [
      Expression,
      Expression,
    ];
    if (total.kind !== "name") return refuse(HIERARCHICAL);
    const terms = parts.kind === "sum" ? parts.terms : [{ subtracted: false, operand: parts }];
    const sum = terms.map(
      ({ subtracted, operand }, index) => (index === 0 ? "" : subtracted ? "- " : "+ ") + item(operand),
    );
    return `${item(total)} ${signOf(isReversed ? MIRRORED[node.relation] : node.relation)} ${sum.join(" ")}`;
  }

  private code(name: string): string {
    const prefix = `${this.group.ruleset.dimension}#`;
    const code = name.startsWith(prefix) ? name.slice(prefix.length) : name;
    return /^(-?\d+(\.\d+)?|\d[\w.]+)$/.test(code) ? code : nameIn(code);
  }
}
