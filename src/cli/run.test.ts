import { expect, test } from "vitest";
import { version } from "../../package.json";
import { COMMANDS } from "./commands";
import { rulewright } from "./testing/run";

test("prints its version", async () => {
  expect(await rulewright("--version")).toMatchObject({ code: 0, out: `${version}\n` });
});

test.each(COMMANDS)("has help for $name and each of its options", async ({ name, summary, flags }) => {
  expect((await rulewright("--help")).out).toContain(summary);
  const { code, out } = await rulewright(`${name} --help`);
  expect(code).toBe(0);
  for (const flag of Object.keys(flags)) expect(out).toContain(`--${flag}`);
});

test.each([
  ["chek a.rules", "There is no command chek. The commands are serve"],
  ["a.rules", "run rulewright check a.rules"],
  ["convert", "FILE is missing"],
  ["convert a.rules b.rules", "b.rules is one argument too many"],
  ["convert a.rules", "Say which format"],
  ["convert a.rules --to", "--to needs a value"],
  ["convert a.rules --to --strict", "--to needs a value"],
  ["convert a.rules --to csv --strict=no", "--strict takes no value"],
  ["convert a.rules --to word", "There is no format word"],
  ["convert a.rules --to csv --from lp", "lp can't be read"],
  ["convert a.rules --to csv --constructor", "convert has no option --constructor"],
  ["convert a.rules --to csv --header-row x", "--header-row takes a whole number"],
  ["convert b.rules --to csv", "b.rules: There is no such file"],
  ["convert . --to csv", "This is a folder"],
  ["convert a.rules -o missing/a.csv", "missing/a.csv: There is no such file or folder"],
  ["--port 70000", "up to 65535"],
])("exits with 2 on %s", async (call, message) => {
  expect(await rulewright(call, { "a.rules": "x > 0" })).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringContaining(message),
  });
});

test.each([
  ["test a.rules d.csv -o out.xlsx", "out.xlsx is written as CSV table"],
  ["report a.rules -o out.pdf", "out.pdf is written as HTML"],
  ["simplify a.rules -o out.xml", "out.xml is written as Rulewright text"],
  ["convert a.rules --to yaml -o out.CSV", "The usual ending is .yaml"],
])("%s warns that the name misleads", async (call, warning) => {
  const result = await rulewright(call, { "a.rules": "x > 0", "d.csv": "x\n0" });
  expect(result).toMatchObject({ code: 0, err: expect.stringContaining(warning) });
});

test.each([
  "test a.rules d.csv -o out.csv",
  "report a.rules -o out.htm",
  "convert a.rules --to yaml -o out.txt",
])("%s warns of nothing", async (call) => {
  expect((await rulewright(call, { "a.rules": "x > 0", "d.csv": "x\ty\n0\t1" })).err).toBe("");
});
