/** A damaged file is read or refused with a message. Whatever is read can be written in every format, and patched or refused. */
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { FileError } from "./file-error";
import { WRITABLE_FORMATS } from "./formats";
import { patchRules } from "./patch";
import { damaged, damagesWith } from "./testing/damage";
import { read, written } from "./testing/files";

/** Set FUZZ_RUNS for a longer run. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 150);

const RULES =
  '#@ options.raise: all\n\n# Pay\nG := var_group(a, b)\n#@ label: Pay\n#@ years: [1, 2]\npay: IF G > 0 THEN size IN ("a", "b")\n-a <= 0.5 * b';
const WORKBOOK = (await written(RULES, "xlsx")) as Uint8Array;
const SAMPLES = {
  "a.R": await written(RULES, "validate"),
  "script.R":
    "library(validate)\nv <- validator(sign = a > 0, # why\n G := var_group(a, b), if (G > 0) c < 1)",
  "a.yaml": `${await written(RULES, "yaml")}- &x {expr: !a, name: b}\n- <<: *x`,
  "a.csv": await written(RULES, "csv"),
  "a.txt": await written(RULES, "tsv"),
  "a.banff": "a + 2 * b <= 9; /* why */ fail: a != b;\n2a:I + b = c;",
  "a.vtl": `define datapoint ruleset d (variable a as x, b, s) is /* why */
    one: when s in {"p", "q"} then if isnull(x) then b > 0 else between(x / b, -1, 2.5) errorcode "E" errorlevel 1;
    'two': not match_characters(nvl(s, ""), "[a-z]+") xor cast(b, string) = s || "x" // beside
    end datapoint ruleset;
    define hierarchical ruleset h (variable condition t rule c) is when t > 1 then T > A [t = 2] - B end hierarchical ruleset;
    r := check_hierarchy(ds, h condition t rule c non_zero);`,
  "edits.xml":
    '<?xml version="1.0"?><r><e><editid>1</editid><leftside>a</leftside><operator>&lt;</operator><rightside><![CDATA[b]]></rightside></e></r>',
};

const PIECES = [
  ..."\"'`,;:\t\r\n #!&*=-|<>()[]{}?%\\\0é9",
  "---\n",
  "- ",
  "\n  ",
  "1e999",
  "include: a.R",
  "<<: ",
  "&#99999999;",
  "</",
  "#@ ",
  "/*",
  " null ",
  " else ",
];
const damages = damagesWith(PIECES, 5);

async function expectReadOrRefused(name: string, content: string | Uint8Array) {
  try {
    const { text, layout, original } = await read(name, content);
    for (const format of WRITABLE_FORMATS) expect(await written(text, format, { layout })).toBeDefined();
    const same = await patchRules(original, text);
    expect(same.kind === "patched" ? same.files.filter(({ isChanged }) => isChanged) : same).toEqual([]);
    await patchRules(original, `${text.replace(/^[^#\n].*\n/m, "")}\nz >= 1`);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    expect(error.message).toMatch(new RegExp(`^${name}: `));
  }
}

const check = <Value>(values: fc.Arbitrary<Value>, holds: (value: Value) => Promise<void>) =>
  fc.assert(fc.asyncProperty(values, holds), { seed: 1, numRuns: RUNS });

test.each(Object.entries(SAMPLES))("%s", (name, sample) =>
  check(damages, (changes) => expectReadOrRefused(name, damaged(String(sample), changes))),
);

test("the bytes of a workbook", () =>
  check(fc.array(fc.tuple(fc.nat(WORKBOOK.length - 1), fc.nat(255)), { minLength: 1 }), (changes) => {
    const bytes = WORKBOOK.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    return expectReadOrRefused("a.xlsx", bytes);
  }));

test("the parts of a workbook", () => {
  const parts = unzipSync(WORKBOOK);
  return check(fc.tuple(fc.constantFrom(...Object.keys(parts)), damages), ([path, changes]) =>
    expectReadOrRefused(
      "a.xlsx",
      zipSync({ ...parts, [path]: strToU8(damaged(strFromU8(parts[path]), changes)) }),
    ),
  );
});
