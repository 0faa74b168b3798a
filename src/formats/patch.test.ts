/** What each kind of file looks like after a patch. `patch-properties.test.ts` tries random edits. */
import { describe, expect, test } from "vitest";
import { lines, patched, read } from "./testing/files";

const replacing = (from: string | RegExp, to: string) => (text: string) => text.replace(from, to);
const adding = (rule: string) => (text: string) => `${text}${rule}\n`;
const without = (name: string) => replacing(new RegExp(`(#@.*\\n)*${name}.*\\n`), "");
const textAfter = async (...call: Parameters<typeof patched>) => (await patched(...call)).texts[0];

describe("a table", () => {
  const TABLE = lines("name;rule", "a;x>=1", '"b";"x >= 0"');

  test("gets a new rule in R's syntax, quoted like its neighbour", async () => {
    expect(await textAfter("a.csv", TABLE, adding("c: IF x > 2 THEN y = 1"))).toBe(
      `${TABLE}"c";"if (x > 2) y == 1"\n`,
    );
  });

  test("changes in one row when a rule is kept on purpose, and again when it no longer is", async () => {
    const kept = await textAfter("a.csv", TABLE, replacing("a:", "#@ keep\na:"));
    expect(kept).toBe(TABLE.replace("x>=1", "x>=1  #@ keep"));
    expect(await textAfter("a.csv", kept, replacing("  #@ keep", ""))).toBe(TABLE);
  });

  test("keeps the comment of a rule that is kept on purpose", async () => {
    const table = lines("rule", "x > 0 # by law");
    expect(await textAfter("a.csv", table, replacing("x >", "#@ keep\nx >"))).toBe(
      lines("rule", "x > 0  #@ keep: by law"),
    );
  });

  test("says that it gets a column for a new field", async () => {
    const { texts, notes } = await patched("a.csv", TABLE, replacing("a:", "#@ label: One\na:"));
    expect(texts[0]).toMatch(/^name;rule;label\na;x>=1;One\n/);
    expect(notes).toEqual(["The table gets a column for label."]);
  });

  test("of split rules refuses one that has no two sides", async () => {
    const table = lines("lhs,op,rhs", "a,>=,0", "b,<=,a");
    await expect(patched("a.csv", table, adding("if (a > 0) b > 0"))).rejects.toThrow(
      "only rules with a left side",
    );
  });
});

describe("a script", () => {
  test.each(["x <- 5\nprint(x)", "for (i in 1:3) cat(i)"])("without rules is refused: %s", async (script) => {
    await expect(read("a.R", script)).rejects.toThrow("No rules were found");
  });

  test("gets c(…) around a single string that gains a neighbour", async () => {
    expect(await textAfter("a.R", 'E <- editmatrix("x>=0")\n', adding("y >= x"))).toBe(
      'E <- editmatrix(c("x>=0", "y >= x"))\n',
    );
  });

  test("is not left with a call of editrules that has no rule", async () => {
    const script = lines('E <- editmatrix("x >= 0")', 'F <- editmatrix("y >= 0")');
    await expect(patched("a.R", script, without("y"))).rejects.toThrow("The call on line 2");
  });

  test("gets a new rule in the call of its group", async () => {
    const script = lines("farms <- validator(a > 0)", "shops <- validator(b > 0)");
    expect(await textAfter("a.R", script, adding("#@ group: farms\nc > 0"))).toBe(
      script.replace("a > 0", "a > 0, c > 0"),
    );
  });
});

test("an included file is changed where its own rule changed, in free form too", async () => {
  const main = lines("---", "include: signs.yaml", "---", "a <= 9");
  const signs = lines("# Signs", "a >= 0", "b >= 0");
  const { files, texts } = await patched("a.txt", main, without("a >="), {}, { "signs.yaml": signs });
  expect(texts).toEqual([main, lines("# Signs", "b >= 0")]);
  expect(files.map(({ isChanged }) => isChanged)).toEqual([false, true]);
});

describe("a file of several blocks", () => {
  const BLOCKS = lines(
    ...["---", "# Header", "options:", "  raise: all", "---", "# Signs", "a >= 0", "b >= 0", "# End", "---"],
    ...["# Signs", "c >= 0", "---", "rules:", "# Limits", "- expr: d <= 9", "  label: Nine"],
  );

  test.each([
    ["", ""],
    ["b >= 0\n", ""],
    ["c >= 0", "c >= 1"],
    ["Nine", "At most nine"],
    ["# End", "# The end"],
    ["# Signs", "# New\n# Signs"],
  ])("keeps each comment in its block when %j becomes %j", async (from, to) => {
    expect(await textAfter("a.txt", BLOCKS, replacing(from, to))).toBe(BLOCKS.replace(from, to));
  });

  test("comes back as it was where a block ends in an unfinished rule", async () => {
    const file = lines("a >", "---", "b > 1");
    expect(await textAfter("a.txt", file, replacing("1", "2"))).toBe(file.replace("1", "2"));
  });
});

test("a YAML item that another refers to is not removed", async () => {
  const yaml = lines("rules:", "- &first", "  expr: a > 1", "- <<: *first", "  expr: b > 1");
  await expect(patched("a.yaml", yaml, without("a >"))).rejects.toThrow(
    "With them it could not be read (a.yaml: Line 2: *first refers to nothing",
  );
});

test("a file keeps its code page, and refuses a letter that this lacks", async () => {
  const sales = Buffer.from("2320 9484 8fe3 82cd 0a 9484 8fe3 203e 2030 0a".replaceAll(" ", ""), "hex");
  const options = { encoding: "shift_jis" };
  const { bytes } = await patched("a.R", sales, adding("費用 > 0"), options);
  expect(bytes).toEqual(Buffer.concat([sales, Buffer.from("94ef9770203e20300a", "hex")]));
  await expect(patched("a.R", sales, adding("매출 > 0"), options)).rejects.toThrow("which has no 매");
});

describe("Banff's XML", () => {
  const edit = (id: string, left: string) =>
    `<e><editid>${id}</editid><leftside>${left}</leftside><operator>&gt;=</operator><rightside>0</rightside></e>`;
  const member = (group: string, id: string) =>
    `<g><editgroupid>${group}</editgroupid><editid>${id}</editid></g>`;
  const xml = (...rows: string[]) => lines("<r>", ...rows, "</r>");
  const EDITS = xml(edit("E1", "a"), edit("E2", "b"));
  const GROUPS = xml(member("G1", "E1"), member("G2", "E1"), member("G2", "E2"));
  const after = async (change: (text: string) => string) =>
    (await patched("edits.xml", EDITS, change, {}, { "editgroups.xml": GROUPS })).texts;

  test("loses a removed edit in each of its groups", async () => {
    expect(await after(without("E1"))).toEqual([xml(edit("E2", "b")), xml(member("G2", "E2"))]);
  });

  test("renames an edit in its groups too", async () => {
    expect(await after(replacing("E1", "E7"))).toEqual(
      [EDITS, GROUPS].map((each) => each.replaceAll("E1", "E7")),
    );
  });

  test("lists a new edit in its group", async () => {
    const [edits, groups] = await after(adding("#@ groups: G1\nE3: c >= 0"));
    expect(edits).toBe(xml(edit("E1", "a"), edit("E2", "b"), edit("E3", "c")));
    expect(groups).toContain(member("G1", "E3"));
  });

  test("keeps the name and the group that a new edit was given when it is saved again", async () => {
    const add = adding("c >= 0");
    const beside = { "editgroups.xml": GROUPS };
    const { text } = await read("edits.xml", EDITS, { group: "G1" }, beside);
    const { texts } = await patched("edits.xml", EDITS, add, { group: "G1" }, beside);
    expect(texts[1]).toContain(member("G1", "E3"));
    const again = await patched(
      "edits.xml",
      texts[0],
      () => add(text),
      { group: "G1" },
      { "editgroups.xml": texts[1] },
    );
    expect(again.texts).toEqual(texts);
  });

  test("refuses a rule that Banff can't hold", async () => {
    await expect(after(adding("IF a > 0 THEN b > 0"))).rejects.toThrow("Banff can't hold it");
  });

  test("asks for its groups when it comes alone", async () => {
    expect((await read("edits.xml", EDITS)).wants).toBe("editgroups.xml");
  });
});

describe("a rule that R does not run as written", () => {
  test.each([
    ["a.R", "if (a > 0) { b > 0 }", "ignored-in-r"],
    ["a.R", "is_code(a)", "ignored-in-r"],
    ["a.R", "a > 0 || b > 0", "misread-in-r"],
    ["a.R", "if (Q > 0) a > 0 else b > 0", "misread-in-r"],
    ["a.yaml", "rules:\n- expr: ! is.na(x)", "misread-in-r"],
    ["a.csv", "rule\nmarried", "ignored-in-r"],
  ])("is noticed in %s: %s", async (name, content, code) => {
    expect((await read(name, content)).placements[0].warnings).toMatchObject([{ code }]);
  });

  test("stays as it is, with a warning where another rule goes", async () => {
    const { texts, warnings } = await patched("a.R", lines("if (a > 0) { b > 0 }", "c > 0"), without("c >"));
    expect(texts).toEqual([lines("if (a > 0) { b > 0 }")]);
    expect(warnings).toEqual([expect.stringContaining("R does not run")]);
  });
});
