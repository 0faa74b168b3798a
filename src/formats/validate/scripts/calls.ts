/** Finds the calls in a script that state rules, and which of them make up one set. */
import { LineIndex, type Span } from "../../../language/text";
import { FileError } from "../../file-error";
import { lineStartAt } from "../../patching/text-edits";
import type { Package } from "../r-patching";
import { RULE_FUNCTIONS } from "./recognition";
import { type Argument, type ArgumentList, argumentsAt, partsOf, type Piece, piecesOf } from "./scanning";

/** Its span runs from the assignment, or else the function's name, to the end of the call that holds the rules. */
export interface RuleCall extends Span {
  target: Package;
  /** The call that holds the rules. For editrules, that is `c` or `expression`. */
  holder: ArgumentList;
  rules: Argument[];
  areStrings: boolean;
  /** Whether one more argument would be one more rule. */
  isOpen: boolean;
  group: string;
}

/** The arguments by which `validator` and `check_that` take their rules from a file or a table. */
const FROM_ELSEWHERE = [".file", ".data"];

const PIPES = ["%>%", "|>", "%<>%", "%T>%"];
const ASSIGNMENTS = ["<-", "<<-", "="];

/** What may stand before a call on its line, and says nothing more: `rules <- rules + validate::`. */
const HEAD = /^[ \t]*(?:[\w.]+[ \t]*(?:<-|=)[ \t]*)?(?:[\w.]+[ \t]*\+[ \t]*)?(?:\w+::)?$/;

/** `unread` are the lines of calls whose rules are not in the script's text. */
export function callsIn(code: string): { calls: RuleCall[]; unread: number[] } {
  const finder = new CallFinder(code);
  finder.pieces.forEach((_, index) => finder.visit(index));
  return { calls: finder.calls.sort((a, b) => a.start - b.start), unread: finder.unread };
}

class CallFinder {
  readonly pieces: Piece[];
  readonly calls: RuleCall[] = [];
  readonly unread: number[] = [];
  private readonly lines: LineIndex;
  /** Where the value that was last assigned to each name starts, among the pieces. */
  private readonly values = new Map<string, number>();
  /** The group that each name holds now. */
  private readonly sets = new Map<string, string>();
  private readonly groups = new Set<string>();
  private last?: { end: number; group: string };

  constructor(private readonly code: string) {
    this.pieces = [...piecesOf(code)].filter(({ kind }) => kind !== "comment");
    this.lines = new LineIndex(code);
  }

  visit(index: number): void {
    const [piece, next] = this.pieces.slice(index, index + 2);
    if (!piece || !next || piece.start < (this.last?.end ?? 0)) return;
    if (ASSIGNMENTS.includes(next.text) && this.startsStatement(index))
      this.values.set(piece.text, index + 2);
    const target = RULE_FUNCTIONS.get(piece.text);
    if (!target || next.text !== "(" || this.textAt(index - 1) === "$") return;
    const call = this.callAt(index);
    const head = this.textAt(index - 1) === "::" ? index - 2 : index;
    const found =
      target === "validate" ? this.ofValidate(piece, call, head) : this.ofEditrules(piece, call, index);
    if (!found) return void this.unread.push(this.lines.lineAt(piece.start));
    const group = this.groupOf(head, piece.text);
    this.last = { end: call.end, group };
    // Rules that were put in a variable may be given to several calls.
    if (this.calls.some(({ holder }) => holder.start === found.holder.start)) return;
    const isInCall = found.holder.start >= call.start;
    const start = this.withHead(
      isInCall
        ? piece.start
        : (this.pieces.findLast((each) => each.start < found.holder.start) ?? piece).start,
    );
    this.calls.push({ ...found, target, group, start, end: isInCall ? call.end : found.holder.end });
  }

  private ofValidate(name: Piece, holder: ArgumentList, head: number) {
    const nameOf = (argument: Argument) => partsOf(argument).name?.text ?? "";
    if (holder.list.some((argument) => FROM_ELSEWHERE.includes(nameOf(argument)))) return undefined;
    const isPiped = PIPES.includes(this.textAt(head - 1));
    const data =
      holder.list.find(
        (each) =>
          nameOf(each) === "dat" || (isPiped && each.pieces.length === 1 && each.pieces[0]?.text === "."),
      ) ?? (isPiped ? undefined : holder.list.find((each) => !nameOf(each)));
    const rules = holder.list.filter((each) => name.text === "validator" || each !== data);
    return { holder, rules, areStrings: false, isOpen: true };
  }

  /** The rules are the first argument: `expression(…)`, `c("…")` or one string, there or in a variable. */
  private ofEditrules(name: Piece, call: ArgumentList, index: number) {
    const argument = call.list.find((each) => partsOf(each).name?.text === "editrules") ?? call.list[0];
    const [first, ...rest] = argument ? partsOf(argument).value : [];
    if (!argument || !first || name.text === "editfile") return undefined;
    if (first.kind === "string" && rest.length === 0) {
      const one = { ...argument, start: first.start, pieces: [first] };
      return { holder: { ...call, list: [one] }, rules: [one], areStrings: true, isOpen: false };
    }
    let at = index;
    while (this.pieces[at]?.start !== first.start) at++;
    if (rest.length === 0) at = this.values.get(first.text) ?? -1;
    const maker = this.textAt(at);
    if (!["c", "expression"].includes(maker) || this.textAt(at + 1) !== "(") return undefined;
    const holder = this.callAt(at);
    const isString = (each: Argument) =>
      partsOf(each)
        .value.map(({ kind }) => kind)
        .join() === "string";
    if ((rest.length > 0 && holder.end !== argument.end) || (maker === "c" && !holder.list.every(isString)))
      return undefined;
    return { holder, rules: holder.list, areStrings: maker === "c", isOpen: true };
  }

  /** A call is a set of its own, unless `+` adds it to another. A set is named after its variable. */
  private groupOf(head: number, functionName: string): string {
    const isAdded = this.textAt(head - 1) === "+";
    const operand = this.pieces[head - 2];
    if (isAdded && this.last && operand?.end === this.last.end) return this.last.group;
    const at = head - (isAdded ? 4 : 2);
    const variable =
      ASSIGNMENTS.includes(this.textAt(at + 1)) && this.startsStatement(at) ? this.textAt(at) : "";
    const known = isAdded && variable === operand?.text ? this.sets.get(variable) : undefined;
    if (known) return known;
    const base = variable.replaceAll("`", "") || functionName;
    let group = base;
    for (let copy = 2; this.groups.has(group); copy++) group = `${base} ${copy}`;
    this.groups.add(group);
    this.sets.set(variable, group);
    return group;
  }

  private callAt(index: number): ArgumentList {
    const [name, bracket] = this.pieces.slice(index, index + 2);
    const call = bracket && argumentsAt(this.code, bracket.start);
    if (call) return call;
    throw new FileError(
      `Line ${this.lines.lineAt(name?.start ?? 0)}: The bracket after ${name?.text} is never closed.`,
    );
  }

  private withHead(start: number): number {
    const lineStart = lineStartAt(this.code, start);
    return HEAD.test(this.code.slice(lineStart, start)) ? lineStart : start;
  }

  private startsStatement(index: number): boolean {
    return this.pieces[index]?.kind === "name" && !["(", ",", "$", "["].includes(this.textAt(index - 1));
  }

  private textAt(index: number): string {
    return this.pieces[index]?.text ?? "";
  }
}
