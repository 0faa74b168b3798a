/** In every format: no edit gives the same bytes, and any edits read back as made, with the other rules' bytes intact. */
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { parse } from "../language/parser";
import { print } from "../language/printer";
import { applyEdits, type TextEdit } from "../language/text";
import { removeStatement } from "../language/edits";
import type { Original } from "./formats";
import { patchRules } from "./patch";
import { patched } from "./testing/files";
import { workbookOf } from "./testing/workbook";

/** Set PATCH_RUNS for a longer run. */
const RUNS = Number(process.env.PATCH_RUNS ?? 40);

/** Rule `n` is `vn <= 10 + n`, named `rn`. `style` picks one of the ways in which a file may write it. */
interface Sample {
  name: string;
  rule(n: number, style: number): string;
  file(rules: string[]): string | Uint8Array;
  holds?: ("names" | "fields")[];
  beside?(count: number): Record<string, string>;
}

const pick = (style: number, ...ways: string[]) => ways[style % ways.length];
const ALL: Sample["holds"] = ["names", "fields"];

const inR = (n: number, style: number) =>
  pick(
    style,
    `v${n}<=1${n}\n`,
    `\t v${n} <= 1${n}  # é\n\n`,
    `#@ label: é\n#@ name: r${n}\n# why\nv${n} <=\n  1${n}\n`,
  );
const argument = (n: number, style: number) => pick(style, `r${n} = v${n}<=1${n}`, `v${n} <=\n    1${n}`);
const xmlEdit = (n: number, gap: string) =>
  `<e>${gap}<editid>r${n}</editid>${gap}<leftside>v${n}</leftside><operator>&lt;=</operator><rightside> 1${n} </rightside>${gap}</e>${gap}`;

const SAMPLES: Record<string, Sample> = {
  "our text": {
    name: "a.rules",
    rule: (n, style) => inR(n, style).replace(/#@ name.*\n/, ""),
    file: (rules) => rules.join(""),
    holds: ALL,
  },
  "R text": { name: "a.R", rule: inR, file: (rules) => rules.join(""), holds: ALL },
  "R text with a header": {
    name: "a.R",
    rule: inR,
    file: (rules) => `---\noptions:\n  raise: all\n---\n\n# é\n\n${rules.join("")}`,
    holds: ALL,
  },
  "a script": {
    name: "a.R",
    rule: argument,
    file: (rules) => `x <- "é\n("\nv <- validator(\n  ${rules.join(", # why\n  ")}\n)\nplot(v)\n`,
    holds: ALL,
  },
  "a script on one line": {
    name: "a.R",
    rule: argument,
    file: (rules) => `check_that(d, ${rules.join(", ")})`,
    holds: ALL,
  },
  "a notebook with commas first": {
    name: "a.Rmd",
    rule: argument,
    file: (rules) => `It's (é\n\`\`\`{r}\nd |> check_that(${rules.join("\n  , ")}\n)\n\`\`\`\n`,
    holds: ALL,
  },
  "strings for editrules": {
    name: "a.R",
    rule: (n, style) => pick(style, `"v${n}<=1${n}"`, `r${n} = 'v${n} <= 1${n}'`),
    file: (rules) => `E <- editmatrix(c(${rules.join(",\n                  ")}))\n`,
    holds: ALL,
  },
  YAML: {
    name: "a.yaml",
    rule: (n, style) =>
      pick(
        style,
        `  - expr: v${n}<=1${n} # é\n    meta: []\n`,
        `\n  -\n    name: 'r${n}'\n    expr: |\n      v${n} <= 1${n}\n`,
        `  - name: "r${n}"\n    label:\n    meta:\n      owner: é\n    expr: "v${n} <= 1${n}"\n`,
        `  - {expr: v${n} <= 1${n}, name: r${n}}\n`,
      ),
    file: (rules) => `rules:\n${rules.join("")}`,
    holds: ALL,
  },
  CSV: {
    name: "a.csv",
    rule: (n, style) =>
      pick(style, `r${n},v${n}<=1${n},`, `"r${n}","v${n} <= 1${n}","é, ""a""\nb"`, `, v${n} <= 1${n} , é`),
    file: (rules) => `name,rule,label\n${rules.join("\n")}`,
    holds: ALL,
  },
  "TSV with split rules": {
    name: "a.tsv",
    rule: (n, style) => `r${n}\tv${n}\t${pick(style, "<=", "LE")}\t1${n}\té`,
    file: (rules) => `Title\n\nid\tleft\tsign\tright\tlabel\n${rules.join("\n\n")}\n`,
    holds: ALL,
  },
  "a workbook": {
    name: "a.xlsx",
    rule: (n) => `v${n}&lt;=1${n}`,
    file: (rules) =>
      workbookOf({ Notes: [["é"]], Rules: [["rule"], ...rules.map((rule) => [rule.replace("&lt;", "<")])] }),
    holds: ALL,
  },
  "Banff text": {
    name: "a.banff",
    rule: (n, style) =>
      pick(style, `v${n}<=1${n}; `, `\n  fail: v${n} > 1${n}; /* é */\n`, `v${n}\n < 1${n} ;\n`),
    file: (rules) => rules.join(""),
  },
  "Banff XML": {
    name: "edits.xml",
    rule: (n, style) => xmlEdit(n, pick(style, "", "\n")),
    file: (rules) => `<r><!-- <é> -->\n${rules.join("")}</r>`,
    holds: ["names"],
    beside: (count) => ({
      "editgroups.xml": `<r>${Array.from({ length: count }, (_, n) => `<g><editgroupid>G${n % 2}</editgroupid><editid>r${n}</editid></g>`).join("\n")}</r>`,
    }),
  },
};

const SAVINGS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"),
  (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r")}\x1a`),
];

const ACTIONS = ["keep", "remove", "change", "rename", "label", "add"] as const;
type Action = (typeof ACTIONS)[number];

const plans = fc.record({
  rules: fc.array(fc.record({ style: fc.nat(11), action: fc.constantFrom(...ACTIONS) }), {
    minLength: 1,
    maxLength: 7,
  }),
  saving: fc.constantFrom(...SAVINGS),
});

function editsFor(text: string, actions: Action[]): TextEdit[] {
  return parse(text).statements.flatMap((statement, n): TextEdit[] => {
    const { start, sourceStart, end, commentBeside, annotations } = statement;
    const lineEnd = commentBeside?.end ?? end;
    const label = annotations.find(({ key }) => key === "label");
    const edits: Record<Action, TextEdit[]> = {
      keep: [],
      remove: removeStatement(text, statement),
      change: [{ start: sourceStart, end, text: `v${n} + w <= 1${n}` }],
      rename: [{ start, end: sourceStart, text: `s${n}: ` }],
      label: [
        {
          start: label?.start ?? start,
          end: label?.end ?? start,
          text: `#@ label: a: "b", c${label ? "" : "\n"}`,
        },
      ],
      add: [{ start: lineEnd, end: lineEnd, text: `\nz${n} >= 2 * y` }],
    };
    return edits[actions[n]];
  });
}

const rulesOf = (text: string, hasNames: boolean) =>
  parse(text).statements.map((each) => [
    each.kind === "rule" && print(each.expression),
    hasNames && each.name?.startsWith("s") ? each.name : "",
    each.annotations.find(({ key }) => key === "label")?.value,
  ]);

describe.each(Object.entries(SAMPLES))("%s", (_, sample) => {
  const { name, holds = [] } = sample;
  const isHeld = (action: Action) =>
    action === "rename" ? holds.includes("names") : action !== "label" || holds.includes("fields");

  test("is patched only where a rule changed", () =>
    fc.assert(
      fc.asyncProperty(plans, async ({ rules, saving }) => {
        const actions = rules.map(({ action }) => (isHeld(action) ? action : "keep"));
        // A script or a table without any rule is not recognised, so such a patch is refused.
        fc.pre(actions.some((action) => action !== "remove"));
        const written = rules.map(({ style }, n) => sample.rule(n, style));
        const file = sample.file(written);
        const bytes = typeof file === "string" ? saving(file) : Buffer.from(file);
        const patch = (edit: (text: string) => string) =>
          patched(name, bytes, edit, {}, sample.beside?.(rules.length));
        expect((await patch((text) => text)).bytes).toEqual(bytes);

        let intended = "";
        const result = await patch((text) => (intended = applyEdits(text, editsFor(text, actions))));
        expect(rulesOf(result.reading.text, holds.length > 0)).toEqual(rulesOf(intended, holds.length > 0));
        // A comment inside a removed YAML item goes with it, and stays in the text: it would then count as new.
        if (!result.notes.some((note) => note.startsWith("Not every comment")))
          expect(await changesBySavingAgain(result.reading.original, intended)).toEqual([]);
        const kept = written.filter((_, n) => actions[n] === "keep" || actions[n] === "add");
        for (const rule of kept.map((each) => each.trim())) {
          if (typeof file !== "string")
            expect(strFromU8(unzipSync(result.bytes)["xl/1.xml"])).toContain(rule);
          else expect(result.bytes.includes(withoutMarks(saving(rule), saving("")))).toBe(true);
        }
      }),
      { seed: 1, numRuns: RUNS },
    ));
});

/** After Save the editor keeps its text, and the patched file is the original. */
async function changesBySavingAgain(original: Original, text: string) {
  const patch = await patchRules(original, text);
  if (patch.kind === "refused") return [patch.reason];
  return patch.files.flatMap(({ isChanged, after }) => (isChanged ? after : []));
}

/** `marks` is the empty text, saved in the same way. */
function withoutMarks(bytes: Buffer, marks: Buffer): Buffer {
  const tail = Number(marks.at(-1) === 0x1a);
  return bytes.subarray(marks.length - tail, bytes.length - tail);
}
