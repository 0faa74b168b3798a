/** Other signs and words for comparing, for ranges and for lists. */
import { printText } from "../printer";
import { habit, sourceOf, split } from "./habit";

const SIGNS: [find: string, meant: string][] = [
  [String.raw`AFTER\bge\b|> =|!<`, ">="],
  [String.raw`AFTER\ble\b|< =|=<|!>`, "<="],
  [String.raw`AFTER\bgt\b`, ">"],
  [String.raw`AFTER\blt\b`, "<"],
  [String.raw`AFTER\b(?:ne|neq|does not equal|differs from)\b|AFTER\bnot ?=|[~^¬/]=|=/=|!==|! =|< >`, "<>"],
  [String.raw`AFTER\b(?:eq|equals)\b|===|= =`, "="],
  [String.raw`∧|AFTER\bbut\b(?! ?[<>=])`, "AND"],
  ["∨", "OR"],
  ["∈", "IN"],
  [String.raw`[~^¬]in\b|∉|AFTER\bnotin\b|%(?:notin|nin|!in)%`, "NOT IN"],
  [String.raw`AFTER\bplus\b`, "+"],
  [String.raw`AFTER\bminus\b`, "-"],
  [String.raw`AFTER\b(?:times|multiplied by)\b`, "*"],
  [String.raw`AFTER\bdivided by\b`, "/"],
  [String.raw`AFTER\bmod\b`, "%%"],
  [String.raw`AFTER\bnotnull\b`, "IS NOT MISSING"],
];

/** What follows "is" or "must be", with its meaning and that of its denial. */
const PREDICATES: [find: string, meant: string, denied: string][] = [
  ["at least|(?:greater|more|larger|higher) than or equal to", ">=", "<"],
  ["at most|(?:less|smaller|lower) than or equal to", "<=", ">"],
  ["(?:greater|more|larger|higher|later) than|above|over|after|exceeds?", ">", "<="],
  ["(?:less|fewer|smaller|lower|earlier) than|below|under|before", "<", ">="],
  ["equal to|equal|the same as|exactly", "=", "<>"],
  ["different from|other than", "<>", "="],
  ["non-?negative|zero or more|positive or zero", ">= 0", "< 0"],
  ["positive", "> 0", "<= 0"],
  ["negative", "< 0", ">= 0"],
  ["zero", "= 0", "<> 0"],
  ["null|empty|na|sysmis|missing|blank", "IS MISSING", "IS NOT MISSING"],
  ["filled(?: in)?|present|answered", "IS NOT MISSING", "IS MISSING"],
  ["(?:an? )?(?:integer|whole number|whole)", "IS INTEGER", "IS NOT INTEGER"],
  ["one of|in", "IN", "NOT IN"],
  ["between", "BETWEEN", "NOT BETWEEN"],
  [String.raw`(?=[-\d"]|true\b|false\b)`, "=", "<>"],
];

const VERB = String.raw`(?:is|are|must|should|shall|has to|have to|(?:can|may|does|do)(?= ?not\b))`;
const DENIAL = String.raw`(?: ?(?:not|no|never)\b)`;

const SENTENCES = [
  ...PREDICATES.map(([find, meant, denied]) =>
    habit({
      find: String.raw`AFTER\b(?=\p{L})(VERB?DENIAL?(?: be\b)?DENIAL?) ?(?:(?:${find})(?:\b(?![._])|(?=[-"])))`
        .replace("VERB", VERB)
        .replaceAll("DENIAL", DENIAL),
      say: "Write $> for “$0”.",
      write: ([whole = "", verb = ""], { after }) => {
        if (/missing$/i.test(whole) && after.startsWith("(")) return undefined;
        const denials = verb.match(/no|never/gi)?.length ?? 0;
        // Without a verb, one word may as well be part of a name, as in `days present`.
        const isSure = verb !== "" || /\s|exceed/i.test(whole);
        const written = denials === 0 ? meant : denied;
        const isOwn = whole.trim().replace(/\s+/g, " ").toUpperCase().replace("BLANK", "MISSING") === written;
        if (!isSure || isOwn || denials > 1) return undefined;
        return /\s$/.test(whole) ? `${written} ` : written;
      },
    }),
  ),
  habit({
    find: String.raw`AFTER\bis (?:required|mandatory)\b`,
    say: "Write IS NOT MISSING.",
    write: "IS NOT MISSING",
  }),
];

const RANGE = "Write a range as BETWEEN $2 AND $3.";
const LIST = "A list goes in round brackets after IN, with commas between its values.";
const ITEM = "(?:NUMBER|TEXT)";
const itemsIn = (list: string) => list.match(/"[^"]*"|'[^']*'|[^\s,;]+/g)?.join(", ") ?? "";

const RANGES_AND_LISTS = [
  habit({
    find: String.raw`\b(?:or\( ?(NAME) ?=|and\( ?(NAME) ?<>) ?\{([^{}]+)\} ?\)`,
    say: LIST,
    write: ([, listed, unlisted, items = ""]) =>
      `(${listed ? `${listed} IN` : `${unlisted} NOT IN`} (${itemsIn(items)}))`,
    isBracketed: true,
  }),
  habit({
    find: String.raw`(?<!not )\bin ?\( ?(?:lo(?:west)? thru (NUMBER)|(NUMBER) thru hi(?:ghest)?) ?\)`,
    say: "For a range with one end, write $>.",
    write: ([, high, low]) => (high ? `<= ${high}` : `>= ${low}`),
  }),
  habit({
    find: String.raw`(?:\b(?:in|between|(?:is )?from)\b|(?<![<>!])==?) ?(\()? ?(NUMBER) ?(?:\.{2,3}|\b(?:to|thru|through)\b) ?(-?\d+(?:\.\d+)?)( ?\))?`,
    say: RANGE,
    write: ([, opening, low, high, closing = ""]) =>
      opening && !closing ? [] : `BETWEEN ${low} AND ${high}${opening ? "" : closing}`,
  }),
  habit({
    find: String.raw`\bbetween ?(\()? ?(NUMBER) ?(?:,|-) ?(-?\d+(?:\.\d+)?)(?!.*\band\b)( ?\))?`,
    say: RANGE,
    write: ([, opening, low, high, closing = ""]) => `BETWEEN ${low} AND ${high}${opening ? "" : closing}`,
  }),
  habit({
    find: String.raw`\bin ?(\[) ?(NUMBER) ?[,;] ?(NUMBER) ?\]`,
    say: "Write BETWEEN $2 AND $3 for a range, or IN ($2, $3) for these two values.",
    write: ["BETWEEN $2 AND $3", "IN ($2, $3)"],
  }),
  habit({
    find: String.raw`(\bin\b|%in%|(?<![<>!])==?|<>|!=) ?(?:[(\[\{] ?(${ITEM}(?:[\s,;]+${ITEM})+) ?[)\]\}]|(${ITEM}(?:, ${ITEM})+(?! ?[-+*/<>=.\d])))`,
    say: LIST,
    write: ([whole, sign = "", enclosed, bare = ""]) => {
      if (/^in\s*\(.*,/i.test(whole ?? "") && !/[\d"]\s+[\d"]/.test(sourceOf(enclosed ?? "").masked))
        return undefined;
      const list = `(${itemsIn(enclosed || bare)})`;
      const meant = sign === "%in%" ? `%in% c${list}` : `${/<>|!=/.test(sign) ? "NOT IN" : "IN"} ${list}`;
      return meant === whole ? undefined : ` ${meant}`.slice(/^\w/.test(sign) ? 1 : 0);
    },
  }),
];

const SIGN = String.raw`(?:[<>]=?|<>|[!=]?=|(?:[gl][te]|eq|ne)\b)`;

const COUNTS: Record<string, string[]> = {
  none: ["EXACTLY 0"],
  any: ["AT LEAST 1"],
  one: ["EXACTLY 1", "AT LEAST 1"],
  "only one": ["AT MOST 1", "EXACTLY 1"],
};

const SHORTCUTS = [
  habit({
    find: String.raw`(?<=(?:^|\(|\b(?:if|then|else|and|or|not)) ?)(?<!\bis not ?)(none|any|(?:only )?one|(more|fewer|less) than (\d+)) of ?(?=\()`,
    say: "Count conditions with AT MOST, AT LEAST or EXACTLY and a number, as in $>(a > 0, b > 0).",
    write([, words = "", side, limit]) {
      const beyond = /more/i.test(side ?? "")
        ? `AT LEAST ${Number(limit) + 1}`
        : `AT MOST ${Number(limit) - 1}`;
      return (side ? [beyond] : COUNTS[words.toLowerCase()])?.map((count) => `${count} OF `);
    },
  }),
  habit({
    find: String.raw`(?<=(?:^|\(|\b(?:if|then|else|and|or|not)) ?)all of ?(?=\()`,
    say: "Join conditions that must all hold with AND.",
    write: "AND",
  }),
  habit({
    find: String.raw` ?(?<![<>!=])= ?any ?(?=\( ?${ITEM} ?, ?${ITEM})`,
    isSilent: true,
    say: LIST,
    write: " IN ",
  }),
  habit({
    find: String.raw` ?(?:<>|!=) ?all ?(?=\( ?${ITEM} ?, ?${ITEM})`,
    isSilent: true,
    say: LIST,
    write: " NOT IN ",
  }),
  habit({
    find: String.raw`(?<=(?:^|\(|\b(?:if|then|and|or)) ?)(NAME) is (not )?distinct from (NAME)(?= ?(?:$|\)|(?:and|or|then)\b))`,
    say: "There is no IS DISTINCT FROM. Compare with = or <>, and say with IS MISSING what holds for a blank.",
    write([, a, not, b]) {
      const same = `(${a} IS MISSING AND ${b} IS MISSING) OR (${a} IS NOT MISSING AND ${b} IS NOT MISSING AND ${a} = ${b})`;
      return not ? [`(${same})`, `${a} = ${b}`] : [`NOT (${same})`, `${a} <> ${b}`];
    },
  }),
  habit({
    find: String.raw`(?<=(?:^|[(&|]|\b(?:if|then|else|and|or|assert)) ?(NAME) ?${SIGN} ?(?:NUMBER|TEXT|NAME) ?)(\b(?:and|or|but)\b|[&|]) ?(${SIGN}) ?(?=[-\w"])`,
    say: "Each comparison names its variable again: $1 $3.",
    write: ([, name, word = "", sign]) => `${word.replace(/but/i, "AND")} ${name} ${sign} `,
  }),
  habit({
    find: String.raw`\b(?:is|must be|should be) (?:(NUMBER) or (more|less)\b|(?=[<>=≤≥]))`,
    say: "A comparison needs only its sign, such as >=.",
    write: ([, limit, side = ""]) => (limit ? `${/more/i.test(side) ? ">=" : "<="} ${limit}` : ""),
  }),
  habit({
    find: String.raw`(?<=(?:^|[-+*/<>=(]|\b(?:if|then|and|or)) ?)\|([^|<>=&]+)\|`,
    say: "For the distance from zero, write abs().",
    write: "abs($1)",
  }),
  habit({
    find: String.raw`\bsum of (NAME(?:, NAME)*),? and (NAME)(?= ?$| (?:then|else)\b)`,
    isSilent: true,
    say: "The list after SUM OF goes in brackets. An AND joins two conditions.",
    write: "SUM OF ($1, $2)",
  }),
];

/** SQL's `%` stands for any text and `_` for any character. */
function likePattern(like: string): string {
  const body = like
    .replace(/[\\^$.|?*+(){}]/g, "\\$&")
    .replaceAll("_", ".")
    .replaceAll("%", ".*");
  return `^${body}$`.replace(/^\^\.\*|(?<!\\)\.\*\$$/g, "");
}

const PATTERNS = habit({
  find: String.raw`(NAME)(?: (not )?(i?like|contains|starts with|ends with) | ?(=:|\?) ?)(TEXT)`,
  say: "Test a text against a pattern with grepl.",
  write: ([, name = "", not, word, sign, quoted = ""], { before }) => {
    const verb = { "=:": "starts with", "?": "contains" }[sign ?? ""] ?? (word ?? "").replace(/^i/i, "");
    const anyCase = /^i/i.test(word ?? "") ? ", ignore.case = TRUE" : "";
    const text = quoted.slice(1, -1);
    const like =
      { l: text, c: `%${text}%`, s: `${text}%`, e: `%${text}` }[verb.charAt(0).toLowerCase()] ?? "";
    const isPlain = /^like$/i.test(verb) ? !/[[\]]/.test(text) : !/[%_[\]]/.test(text);
    if (/^not$/i.test(name)) return undefined;
    return isPlain && !/[-+*/|]\s*$/.test(before)
      ? `${not ? "NOT " : ""}grepl(${printText(likePattern(like))}, ${name}${anyCase})`
      : [];
  },
});

const REGULAR_EXPRESSION = habit({
  find: String.raw`(?<=(?:^|\(|\b(?:if|then|and|or)) ?)(NAME)(?: (?:(not) )?(?:regexp|rlike) | ?(!)?~ ?)(TEXT)`,
  isSilent: true,
  say: "Test a text against a pattern with grepl.",
  write: ([, name, not, bang, quoted = ""], { before }) =>
    /\w\(\s*$/.test(before)
      ? undefined
      : `${not || bang ? "NOT " : ""}grepl(${printText(quoted.slice(1, -1))}, ${name})`,
});

const POSITION = habit({
  find: String.raw`(?<=(?:^|[(&|]|\b(?:if|then|else|and|or|not)) ?)(?:(?:(?:char\.)?index|strpos|instr|find)\( ?(NAME) ?, ?(TEXT) ?\)|charindex\( ?(TEXT) ?, ?(NAME) ?\)) ?(>|<>|!=|==?) ?0(?![\d.]| ?[-+*/])`,
  isSilent: true,
  say: "Test whether a text holds another with grepl.",
  write: ([, name, part, firstPart, secondName, sign = ""]) =>
    `${sign.startsWith("=") ? "NOT " : ""}grepl(${part || firstPart}, ${name || secondName}, fixed = TRUE)`,
});

export const JOINED_TEXTS = habit({
  find: String.raw`(?<=(?:^|\(|\b(?:if|then|else|and|or)) ?)(?:NAME|TEXT)(?: ?\|\| ?(?:NAME|TEXT))+(?= ?(?:=|<>) ?TEXT)`,
  isSilent: true,
  say: "Here || means OR. To join texts, write paste0().",
  write: ([whole = ""]) => `paste0(${split(sourceOf(whole), /\|/).filter(Boolean).join(", ")})`,
});

export const RELATIONS = [
  ...SIGNS.map(([find, meant]) =>
    habit({
      find: ` ?(?:${find}) ?`,
      say: `Write ${meant} for $0.`,
      write: ` ${meant} `,
    }),
  ),
  habit({
    find: String.raw`(?=[~^¬])(?<=(?:^|[(&|]|\b(?:and|or|if|then|else)) ?)[~^¬] ?(?!=)`,
    isSilent: true,
    say: "Write NOT for $0.",
    write: (_, { before }) => (/\w\(\s*$/.test(before) ? undefined : "NOT "),
  }),
  ...RANGES_AND_LISTS,
  ...SENTENCES,
  ...SHORTCUTS,
  PATTERNS,
  REGULAR_EXPRESSION,
  POSITION,
];
