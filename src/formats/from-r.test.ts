import { expect, test } from "vitest";
import { analyse } from "../analysis/testing/editor";
import { tryRules } from "../records/testing/records";
import { patchRules } from "./patch";
import { readRules } from "./read";
import { writeRules } from "./write";

const read = (name: string, text: string) => readRules({ name, bytes: Buffer.from(text) });

const RULES = "paid == T\r\npaid != F";

test("T and F are truths in an R file, and variables in our own", async () => {
  const codesIn = async (name: string) =>
    analyse((await read(name, RULES)).text).findings.map(({ code }) => code);
  expect(await codesIn("a.R")).toContain("redundant-rule");
  expect(await codesIn("a.rules")).not.toContain("redundant-rule");
});

test("a named first argument does not make a file ours", async () => {
  expect((await read("a.R", 'grepl(pattern = "a", x)\npaid == T')).format).toBe("validate");
  expect((await read("a.R", "NOT (a = 1)")).format).toBe("rules");
});

test("a column of that name goes first", async () => {
  const { text } = await read("a.R", "paid == T");
  expect((await tryRules(text, "paid\nTRUE")).results).toMatchObject({ records: { pass: 1 }, notes: [] });
  expect((await tryRules(text, "paid,T\nTRUE,FALSE")).results).toMatchObject({
    records: { fail: 1 },
    notes: [expect.stringContaining("T is read from its column")],
  });
});

test.each([
  ["mean(x, na.rm = T) > 0\n", "T, F"],
  ["F >= 0\nx %in% c(T)\n", "T"],
  ["T == a + b\nis.na(F)\n", undefined],
  ['x == "T"\n', undefined],
])("in %j the truths are %s", async (rules, letters) => {
  expect((await read("a.R", rules)).text).toBe(letters ? `${rules}\n#@ as in R: ${letters}\n` : rules);
});

test("the line that says so never reaches an R file", async () => {
  const { text, original } = await read("a.R", RULES);
  expect(await patchRules(original, text)).toMatchObject({ files: [{ isChanged: false }], notes: [] });
  const { files } = await patchRules(original, `${text}x > 0\n`);
  expect(Buffer.from(files[0].bytes).toString().trimEnd()).toBe(`${RULES}\r\nx > 0`);
  expect((await writeRules(text, "yaml")).content).not.toContain("as in R");
  expect((await writeRules(text, "rules")).content).toContain("#@ as in R: T, F");
});
