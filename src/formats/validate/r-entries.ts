/** The entries of a text in R's syntax, for the three formats that validate loads: its text, its YAML and tables. */
import { ensure } from "../../common/collections";
import { quote, some } from "../../common/words";
import { tokenize } from "../../language/lexer";
import { parse } from "../../language/parser";
import { printName } from "../../language/printer";
import { type Rule, rulesOf } from "../../language/rules";
import { LINE_BREAK } from "../../language/text";
import type { Statement } from "../../language/tree";
import { asComments, entriesOf, type Entry, lengthOf, type WrittenEntry } from "../entries";
import type { Loss } from "../formats";
import { checkLength } from "../limits";
import { hasVariable, ruleInR, valueInR } from "./r-syntax";

export interface REntry extends Entry {
  /** Comments that follow the rule on its line. */
  beside: string;
  isBroken: boolean;
  line: number;
}

export interface REntries {
  entries: REntry[];
  below: string[];
  losses: Loss[];
  notes: string[];
}

const REASONS = {
  broken: "Written as it stands, with its error. R will not load the file until it is mended.",
  constant: "Written as a comment, since validate takes no rule without a variable.",
};

/** With `expand`, definitions become comments and each member of a `var_group` gets a rule of its own. */
export function rEntriesOf(text: string, { expand }: { expand: boolean }): REntries {
  const document = parse(text);
  const { entries: written, below } = entriesOf(document);
  const rules = new Map<Statement, Rule[]>();
  for (const rule of rulesOf(document)) ensure(rules, rule.statement, () => []).push(rule);
  const entries: REntry[] = [];
  const losses: Loss[] = [];
  const compared: string[] = [];
  let carried: string[] = [];
  /** Each member of a group repeats the fields of its rule. */
  let repeated = 0;
  for (const entry of written) {
    const { statement, line, name, fields } = entry;
    const own = rules.get(statement) ?? [];
    const isDefinition = statement.kind === "definition";
    const isConstant =
      own.length > 0 && own.every(({ expression }) => expression && !hasVariable(expression));
    const isBroken = own.some(({ problem }) => problem) || (!isDefinition && own.length === 0);
    if (isConstant || isBroken)
      losses.push({ line, rule: statement.source, reason: REASONS[isBroken ? "broken" : "constant"] });
    const sources = isBroken ? [asWritten(statement)] : sourcesInR(statement, own, expand);
    const keepsComments = LINE_BREAK.test(sources[0] ?? "");
    const beside = entry.beside
      .filter((comment) => !keepsComments || !sources[0]?.includes(comment))
      .join("  ");
    for (const comment of entry.above) carried.push(comment);
    if (isConstant || (isDefinition && expand && !isBroken)) {
      for (const comment of asNote(entry, sources)) carried.push(comment);
      continue;
    }
    if (!isBroken && truths(sources[0] ?? "") > truths(own[0]?.text ?? "") && !isDefinition)
      compared.push(statement.source);
    checkLength((repeated += (sources.length - 1) * lengthOf({ source: "", name, fields })));
    sources.forEach((source, index) => {
      const member = name && sources.length > 1 ? `${name}.${index + 1}` : name;
      entries.push({
        source,
        name: member,
        fields,
        above: carried,
        beside: index === 0 ? beside : "",
        isBroken,
        line,
      });
      carried = [];
    });
  }
  const notes = [
    `validate ignores a rule in which it sees no yes or no, so == TRUE is added in ${some(compared.length, "rule")}, such as ${quote(compared[0] ?? "")}.`,
  ];
  return { entries, below: carried.concat(below), losses, notes: compared.length > 0 ? notes : [] };
}

const truths = (source: string) =>
  /true/i.test(source) ? tokenize(source).filter(({ value }) => /^true$/i.test(value)).length : 0;

const asWritten = ({ kind, name = "", source }: Statement) =>
  kind === "definition" ? `${printName(name)} := ${source}` : source;

function sourcesInR(statement: Statement, rules: Rule[], expand: boolean): string[] {
  if (statement.kind === "broken") return [];
  const { source, expression } = statement;
  if (statement.kind === "definition")
    return [`${printName(statement.name)} := ${valueInR(expression, source)}`];
  if (!expand) return [ruleInR(expression, source)];
  return rules.flatMap((rule) => (rule.expression ? [ruleInR(rule.expression, source)] : []));
}

function asNote({ name, fields, beside, statement }: WrittenEntry, sources: string[]): string[] {
  const source = statement.kind === "definition" ? sources.join("") : statement.source;
  const head = [name === undefined ? source : `${name}: ${source}`, ...beside].join("  ");
  return asComments([...fields.map((field) => field.join(": ")), head].join("\n"));
}
