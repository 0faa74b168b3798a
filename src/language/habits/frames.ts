/** What other tools put around a condition: comments, commands and endings. */
import { habit } from "./habit";

const asComment = (text = "") => text.trim().replace(/^/gm, "# ");

export const COMMENTS = [
  habit({
    find: String.raw`/\*(.*?)\*/([^\r\n]*)`,
    say: "A comment starts with # and runs to the end of its line.",
    write: ([, comment, rest = ""]) => `${rest.trim()} ${asComment(comment)}`.trimStart(),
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

const COMMANDS = [
  habit({ find: "^=(?![=<>]) ?", say: `${ONLY_THE_CONDITION}, with no = in front.`, write: "" }),
  habit({
    find: String.raw`^(?:alter table \S+ )?(?:add )?constraint NAME check ?`,
    say: `${ONLY_THE_CONDITION}. For a name, put it in front with a colon.`,
    write: "",
  }),
  habit({
    find: String.raw`^((?:capture )?assert|check(?: that)?|require|ensure|verify|either) (?=[\p{L}\p{N}!~\x60"])`,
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
    find: String.raw`^((?:drop|list|count|browse|error|fail|reject|flag) (?:if|when|where))\b(.+)$`,
    say: `${ONLY_THE_CONDITION}, so what $1 picks out needs a NOT.`,
    write: "NOT ($2)",
    isBracketed: true,
  }),
  habit({
    find: String.raw`^if\b(.+) then delete$`,
    isSilent: true,
    say: `Here delete is read as a variable. ${ONLY_THE_CONDITION}, so what is to be deleted needs a NOT.`,
    write: "NOT ($1)",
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
