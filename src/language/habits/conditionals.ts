/** Other ways to say IF and THEN. */
import { firstThatApplies, isValueBetween } from "./choice";
import { habit, looksLikeCondition, sourceOf, split } from "./habit";

const IF_FIRST = "IF comes first in a rule: IF condition THEN what must hold.";

/** The branches of SQL's CASE, after the value that they compare with, if there is one. */
function cases(text: string, isValue: boolean): string | undefined {
  const source = sourceOf(text);
  const words = [...source.masked.matchAll(/\b(?:when|then|else)\b/gi)];
  const subject = text.slice(0, words[0]?.index).trim();
  const branches = words.map(({ 0: word, index }, at) => {
    const branch = text.slice(index + word.length, words[at + 1]?.index).trim();
    return subject && /when/i.test(word) ? `(${subject}) = (${branch})` : branch;
  });
  return /^(?:whenthen)+(?:else)?$/i.test(words.join("")) ? firstThatApplies(branches, isValue) : undefined;
}

/** Whether a sign stands between two conditions, going by what is next to it up to an AND, OR or THEN. */
function joinsConditions(before: string, after: string): boolean {
  const boundary = /\b(?:if|then|else|and|or|not)\b|[&|]|=>/i;
  const isBetween =
    /\bbetween\b[^<>=]+\band\b[^<>=]+$/i.test(before) && !/\band\b.*\b(?:and|or|then)\b/i.test(before);
  const sides = [
    before
      .replace(/\bis not\b/gi, "is")
      .split(boundary)
      .at(-1),
    after.split(boundary)[0],
  ];
  return isBetween || sides.some((side = "") => looksLikeCondition(side));
}

export const CONDITIONALS = [
  habit({
    find: String.raw`\bcase\s{1,99}((?:NAME\s{1,99})?when\b(?:(?!\bcase\b).)+?)\bend\b`,
    say: "For CASE WHEN, write IF … THEN … ELSE between conditions, or ifelse() between values.",
    write: ([, branches = ""], { before, after }) => cases(branches, isValueBetween(before, after)) ?? [],
    isBracketed: true,
  }),
  habit({
    find: String.raw`^(?!if\b)(.+?)(<==?>|<->|⇔|↔|\biff\b|\bif and only if\b)(.+)$`,
    say: "For two conditions that go together, write IF one THEN the other ELSE NOT the other.",
    write: ([, left = "", , right = ""]) =>
      [left, right].every(looksLikeCondition) ? `IF (${left}) THEN (${right}) ELSE NOT (${right})` : [],
    isBracketed: true,
  }),
  habit({
    find: " ?(?<!=)=> ?",
    say: "Write IF … THEN or IMPLIES between two conditions, and >= for “at least”.",
    write: (_, { before, after }) => {
      if (joinsConditions(before, after)) return " IMPLIES ";
      return /^[-\d]/.test(after) ? " >= " : [" >= ", " IMPLIES "];
    },
  }),
  habit({
    find: " ?(?:--?>|==>|[→⇒⟹]) ?",
    say: "For an arrow, write IF … THEN or IMPLIES. For a definition, write name := … instead.",
    write: (_, { before }) => (/^[\d.\s]+$/.test(before) ? [] : " IMPLIES "),
  }),
  habit({
    find: String.raw`^(when(?:ever)?|where) (?=.*(?:\bthen\b|[,:] ))`,
    say: "Write IF for $1.",
    write: "IF ",
  }),
  habit({ find: String.raw`\b(?:else?if|elif)\b`, say: "Write ELSE IF for $0.", write: "ELSE IF" }),
  habit({ find: String.raw`,? otherwise\b`, say: "Write ELSE for the other case.", write: " ELSE" }),
  habit({ find: String.raw`,(?= (?:then|else)\b)`, say: "No comma is needed here.", write: "" }),
  habit({
    find: String.raw`^if\b(?!.*\bthen\b).+[,:].+$`,
    say: "THEN is missing. Write: IF condition THEN what must hold.",
    write([rule = ""]) {
      const [head, consequence = "", ...more] = split(sourceOf(rule), /[,:]/);
      const isTwoConditions = more.length === 0 && looksLikeCondition(consequence) && !/\d[,:]\d/.test(rule);
      return isTwoConditions ? `${head} THEN ${consequence}` : undefined;
    },
  }),
  habit({ find: String.raw`^(?!if\b)(.+?) only (?:if|when)\b(.+)$`, say: IF_FIRST, write: "IF $1 THEN $2" }),
  habit({
    find: String.raw`^(?!if\b)(.+?),? (?:unless|except (?:if|when|where))\b(.+)$`,
    say: IF_FIRST,
    write: "IF NOT ($2) THEN ($1)",
    isBracketed: true,
  }),
  habit({
    find: String.raw`^(?!if\b)(.+?),? AFTER(?:if|when(?:ever)?|where)\b((?:(?!\b(?:then|else)\b).)+)$`,
    say: IF_FIRST,
    // The WHERE of a query inside a rule belongs to that query.
    write: ([whole = "", consequence = "", condition = ""]) =>
      /\(\s*select\b/i.test(whole) ? undefined : `IF ${condition.trim()} THEN ${consequence.trim()}`,
  }),
];
