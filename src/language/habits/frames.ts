/** What other tools put around a condition: comments, commands and endings. */
import { applyEdits } from "../text";
import { habit, looksLikeCondition, pattern, sourceOf, split } from "./habit";

const asComment = (text = "") => text.trim().replace(/^/gm, "# ");

export const COMMENTS = [
  habit({
    find: String.raw`/\*(.*?)\*/([^\r\n]*)`,
    say: "A comment starts with # and runs to the end of its line.",
    write: ([, comment, rest = ""]) => `${rest.trim()} ${asComment(comment)}`.trimStart(),
  }),
  habit({
    find: String.raw` ?///[^\r\n]*\r?\n\s*`,
    say: "A rule goes on over the next line without ///, where its line ends in a sign such as + or AND.",
    write: " ",
  }),
  habit({ find: "//+", say: "A comment starts with #, not with //.", write: "#" }),
  habit({
    find: String.raw`(?<=^|\s)--(?= \p{L})[^\r\n]*|^--\p{L}[^\r\n<>=]*$`,
    isSilent: true,
    say: "A comment starts with #. Two dashes are read as two minus signs.",
    write: ([comment = ""]) => asComment(comment.slice(2)),
  }),
  habit({
    find: String.raw`^(?:\*+ ?(?=\p{L})|(?:comment|rem) (?=\p{L}))([^\r\n]*)$`,
    say: "A comment starts with #.",
    write: "# $1",
  }),
];

const ONLY_THE_CONDITION = "A rule is only the condition that must hold";

/** The name of a variable that is set to mark a bad record. */
const MARK = String.raw`(?:(?:\w*_)?(?:err|error|invalid)(?:_?flag|_?\d+)?|err_\w+|bad)`;

const COLUMN = String.raw`(NAME) (?:\w*int\w*|numeric|decimal|real|float|date|text|(?:var)?char)(?:\([\d,\s]+\))?`;

/** Values with & between them, which in a spreadsheet joins texts. */
const JOINED = pattern(String.raw`(?:NAME|TEXT)(?: ?& ?(?:NAME|TEXT))+(?! ?\()`);

const COMMANDS = [
  habit({
    find: "^=(?![=<>])(.*&.*)$",
    say: `${ONLY_THE_CONDITION}, with no = in front. Here & means AND; to join texts, write paste0().`,
    write([, formula = ""]) {
      const source = sourceOf(formula);
      const edits = [...source.masked.matchAll(JOINED)].map(({ 0: { length }, index: start }) => {
        const span = { start, end: start + length };
        return { ...span, text: `paste0(${split(source, /&/, span).join(", ")})` };
      });
      const meant = applyEdits(formula, edits);
      return sourceOf(meant).masked.includes("&") ? [] : meant;
    },
  }),
  habit({ find: "^=(?![=<>]) ?", say: `${ONLY_THE_CONDITION}, with no = in front.`, write: "" }),
  habit({
    find: String.raw`^(?:(?:alter table \S+ )?(?:add )?constraint NAME|alter table \S+ add) check ?`,
    say: `${ONLY_THE_CONDITION}. For a name, put it in front with a colon.`,
    write: "",
  }),
  habit({
    find: String.raw`^${COLUMN}( not null)? check ?(\(.*\)),?$`,
    say: `${ONLY_THE_CONDITION}, without the type of its column.`,
    write: ([, name, required, condition = ""]) =>
      required ? `${name} IS NOT MISSING AND ${condition}` : condition,
    isBracketed: true,
  }),
  habit({
    find: `^${COLUMN} not null,?$`,
    say: `${ONLY_THE_CONDITION}, without the type of its column.`,
    write: "$1 IS NOT MISSING",
  }),
  habit({
    find: String.raw`^select\b(?! if\b).+\bfrom \S+(?: (?:as )?\w+)? where\b(.+)$`,
    say: `${ONLY_THE_CONDITION}. Does this query list the bad records, or the good ones?`,
    write: ["NOT ($1)", "$1"],
    isBracketed: true,
  }),
  habit({
    find: String.raw`^(compute|gen(?:erate)?(?: byte)?) (NAME) ?=(?!=)(.+?)\.?$`,
    say: `$1 makes a variable. ${ONLY_THE_CONDITION}. Does $2 mark the good records, or the bad ones?`,
    write([, , name = "", condition = ""]) {
      if (!looksLikeCondition(condition) || /\b(?:if|cond)\b/i.test(condition)) return undefined;
      const meanings = [condition, `NOT (${condition})`];
      if (/^(?:\w*_)?(?:ok|valid|good|pass)(?:_?\d+|_\w+)?$/i.test(name)) return meanings;
      return new RegExp(`^(?:${MARK}|flag\\w*)$`, "i").test(name) ? meanings.toReversed() : undefined;
    },
    isBracketed: true,
  }),
  habit({
    find: String.raw`^(compute|recode|gen(?:erate)?|egen|replace) (?=NAME)`,
    say: `$1 changes the data. ${ONLY_THE_CONDITION}.`,
    write: [],
  }),
  habit({
    find: String.raw`^(?:isid (NAME(?: NAME)*)|primary key ?\((NAME(?:, ?NAME)*)\),?)$`,
    say: "For a key that no two records share, write is_unique().",
    write: ([, spaced, listed]) => `is_unique(${listed || spaced?.split(/\s+/).join(", ")})`,
  }),
  habit({
    find: "^assert (?=~)",
    isSilent: true,
    say: `${ONLY_THE_CONDITION}, without assert.`,
    write: "",
  }),
  habit({
    find: String.raw`(?<=^assert\b.*)\bin \d+/(?:\d+|l)$|(?<=[\w)] )in \d+/\d+$`,
    isSilent: true,
    say: "A rule holds for all records, so it takes no range of rows such as “$0”.",
    write: [],
  }),
  habit({
    find: String.raw`^(?:qui(?:etly)?|cap(?:ture)?|noi(?:sily)?|by(?:s(?:ort)?)? [\w\x20]+(?=:)):? (?=assert\b|count if\b|qui|noi)`,
    say: `${ONLY_THE_CONDITION}, without a command.`,
    // These look at other records of the same group.
    write: (_, { after }) => (/\b_n\b|\[|\bsum\(/i.test(after) ? [] : ""),
  }),
  habit({ find: ", ?(fast|rc0|null)$", say: `${ONLY_THE_CONDITION}, without the option $1.`, write: "" }),
  habit({
    find: String.raw`^(assert|check(?: that)?|require|ensure|verify|either) (?=[\p{L}\p{N}!~\x60"])`,
    say: `${ONLY_THE_CONDITION}, without $1.`,
    write: "",
  }),
  habit({
    find: String.raw`^(select if|keep if|where|filter by)\b(?!.*\bthen\b)(.+?)\.?$`,
    say: `${ONLY_THE_CONDITION}. Does $1 pick the good records here, or the bad ones?`,
    write: ["$2", "NOT ($2)"],
    isBracketed: true,
  }),
  habit({
    find: String.raw`^((?:drop|(?:list|browse|tab(?:ulate)?)(?: NAME)*?|count|error|fail|reject|flag) (?:if|when|where))\b(.+)$`,
    say: `${ONLY_THE_CONDITION}, so what $1 picks out needs a NOT.`,
    write: "NOT ($2)",
    isBracketed: true,
  }),
  habit({
    find: String.raw`^if\b(?:(.+) then|( ?\(.+\))) (delete|output|(?:put|putlog|output)(?: (?:TEXT|NAME=?))+|${MARK} ?= ?1\.?)$`,
    isSilent: true,
    say: `Here “$3” is not carried out. ${ONLY_THE_CONDITION}, so what marks a bad record needs a NOT.`,
    write: ([, plain = "", bracketed = "", action = ""]) => {
      // Without a THEN it is SPSS's IF, which only sets a variable.
      if (bracketed && !/=\s*1/.test(action)) return undefined;
      if (/\b(?:then|else)\b/i.test(sourceOf(plain + bracketed).masked)) return undefined;
      return /^output(?!\s+(?:err|bad|invalid))/i.test(action) ? [] : `NOT (${plain}${bracketed})`;
    },
    isBracketed: true,
  }),
  habit({
    find: String.raw`^if ?(\(.+\)) ((?:flag|err|bad|fail)\w*) ?= ?1\.$`,
    isSilent: true,
    say: `Here $2 is not set. ${ONLY_THE_CONDITION}. Does $2 mark the bad records, or must it be 1 for these?`,
    write: ["NOT $1", "IF $1 THEN $2 = 1"],
    isBracketed: true,
  }),
  habit({
    find: String.raw`^do if\b|\bthen do$`,
    isSilent: true,
    say: "There are no DO blocks, so the rules below this one hold for all records. Give each of them its own IF … THEN.",
    write: [],
  }),
];

const ENDINGS = [
  habit({
    find: String.raw`^(?:execute|exe|temporary)\.$`,
    isSilent: true,
    say: "$0 is read as a variable. Rules need no commands between them.",
    write: "",
  }),
  habit({
    // R makes names such as `weight..kg.` of a column's heading.
    find: String.raw`(?=\.$)(?<=^[^&|]*[^\w.&|]\p{L}\w*)(?<!==.*)\.$`,
    isSilent: true,
    say: "This full stop is read as part of the name before it. A rule ends with its line.",
    write: "",
  }),
  habit({
    find: String.raw` ?\b(end ?if|end)\.?$`,
    say: "A rule ends with its line, and needs no $1.",
    write: (_, { before }) => (/\b(?:if|then|else|and|or|not)$|[-+*/<>=]$/i.test(before) ? undefined : ""),
  }),
  habit({
    find: String.raw`(?<=[")\s])\.$|,$`,
    say: "A rule ends with its line, and needs no full stop or comma.",
    write: (_, { before }) => (/^if\b(?!.*\bthen\b)/is.test(before) ? undefined : ""),
  }),
];

export const FRAMES = [...ENDINGS, ...COMMANDS];
