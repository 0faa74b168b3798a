/** From the model to text, in plain words or in R. */
import { type Amount, type Condition, DATES, DEFINED, GROUP, isDay, MEMBERS, type Statement } from "./model";

const bracketed = (text: string, isNeeded: boolean) => (isNeeded ? `(${text})` : text);

function writeAmount(amount: Amount): string {
  const operand = (each: Amount, loose: string[]) => bracketed(writeAmount(each), loose.includes(each[0]));
  switch (amount[0]) {
    case "number":
      return isDay(amount[1]) ? `as.Date("${amount[1]}")` : amount[1];
    case "name":
      return DATES.includes(amount[1]) ? `as.Date(${amount[1]})` : amount[1];
    case "%%":
    case "%/%":
      return `${operand(amount[1], ["+", "-", "*", "/"])} ${amount[0]} ${writeAmount(amount[2])}`;
    case "count":
      return `(${writeCondition(amount[1], false)})`;
    case "sum of the filled":
      return `rowSums(cbind(${(amount.slice(1) as Amount[]).map(writeAmount).join(", ")}), na.rm = TRUE)`;
    case "+":
    case "-":
      return `${writeAmount(amount[1])} ${amount[0]} ${operand(amount[2], ["+", "-"])}`;
    case "*":
    case "/":
      return `${operand(amount[1], ["+", "-"])} ${amount[0]} ${operand(amount[2], ["+", "-", "*", "/"])}`;
    case "minus":
      return `-${operand(amount[1], ["+", "-", "*", "/"])}`;
    case "abs":
    case "floor":
    case "ceiling":
      return `${amount[0]}(${writeAmount(amount[1])})`;
    case "pmin":
    case "pmax":
    case "coalesce":
      return `${amount[0]}(${writeAmount(amount[1])}, ${writeAmount(amount[2])})`;
    case "ifelse":
      return `ifelse(${writeCondition(amount[1], false)}, ${writeAmount(amount[2])}, ${writeAmount(amount[3])})`;
  }
}

/** It leaves out the brackets that R's precedence makes needless. */
function writeCondition(condition: Condition, inWords: boolean): string {
  const inner = (each: Condition, loose: string[]) =>
    bracketed(writeCondition(each, inWords), loose.includes(each[0]));
  const subject = (amount: Amount) => bracketed(writeAmount(amount), amount[0] !== "name");
  const relation = (written: string) => (inWords && { "==": "=", "!=": "<>" }[written]) || written;
  const among = (name: string, items: string[]) =>
    `${name} ${inWords ? "IN " : "%in% c"}(${items.join(", ")})`;
  switch (condition[0]) {
    case "compare":
      return `${writeAmount(condition[1])} ${relation(condition[2])} ${writeAmount(condition[3])}`;
    case "between":
    case "chain": {
      const [value, low, high] = (condition.slice(1) as Amount[]).map(writeAmount);
      if (condition[0] === "chain") return `${low} <= ${value} < ${high}`;
      return inWords ? `${value} BETWEEN ${low} AND ${high}` : `in_range(${value}, ${low}, ${high})`;
    }
    case "codes":
      return among(subject(condition[1]), condition[2].map(writeAmount));
    case "run":
      return `${subject(condition[1])} %in% ${condition[2]}:${condition[3]}`;
    case "whole":
      return `${subject(condition[1])} ${inWords ? "IS INTEGER" : "%% 1 == 0"}`;
    case "category": {
      const labels = condition[2].map((label) => `"${label}"`);
      return labels.length > 1 ? among(condition[1], labels) : `${condition[1]} ${relation("==")} ${labels}`;
    }
    case "flag":
    case "unknown":
      return condition[1];
    case "missing":
      return inWords ? `${condition[1]} IS MISSING` : `is.na(${condition[1]})`;
    case "truth":
      return String(condition[1]).toUpperCase();
    case "not":
      return (inWords ? "NOT " : "!") + inner(condition[1], ["and", "or", "if"]);
    case "and":
      return [condition[1], condition[2]]
        .map((each) => inner(each, ["or", "if"]))
        .join(inWords ? " AND " : " & ");
    case "or":
      return [condition[1], condition[2]].map((each) => inner(each, ["if"])).join(inWords ? " OR " : " | ");
    case "xor":
      return `xor(${writeCondition(condition[1], false)}, ${writeCondition(condition[2], false)})`;
    case "if": {
      const [, test, then, otherwise] = condition;
      const head = inWords ? `IF ${inner(test, ["if"])} THEN` : `if (${inner(test, [])})`;
      if (!otherwise) return `${head} ${inner(then, [])}`;
      return `${head} ${inner(then, ["if"])} ${inWords ? "ELSE" : "else"} ${inner(otherwise, [])}`;
    }
  }
}

/** With a member, the group stands for that one alone. */
export const definitions = (member?: string): string =>
  [...DEFINED]
    .map(([name, value]) =>
      value[0] === "compare"
        ? `${name} <- ${writeCondition(value, false)}\n`
        : `${name} := ${writeAmount(value as Amount)}\n`,
    )
    .join("") + `${GROUP} := ${member ?? `var_group(${MEMBERS.join(", ")})`}\n`;

export const writeStatements = (statements: Statement[]): string =>
  statements
    .map(
      ({ condition, inWords, isKept }) =>
        `${isKept ? "#@ keep\n" : ""}${writeCondition(condition, inWords)}\n`,
    )
    .join("");

export const writeSet = (statements: Statement[]): string => definitions() + writeStatements(statements);
