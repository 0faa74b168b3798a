import { workbookOf } from "../src/formats/testing/workbook";
import { type App, expect, test } from "./testing/app";

const button = (app: App, name: string) => app.dialog.getByRole("button", { name, exact: true });

const choose = (app: App, label: string, value: string) =>
  app.dialog.getByLabel(label, { exact: true }).selectOption(value);

async function exportAs(app: App, format: string) {
  await app.press("Export");
  await app.dialog.getByRole("radio", { name: "As written" }).check();
  await choose(app, "Format", format);
  return app.download(button(app, "Download"));
}

test("each format is downloaded, and opens again as the same rules", async ({ app }) => {
  const rules = "#@ label: Privé\npay: wages <= 0.5 * turnover\n";
  await app.start();
  await app.openFiles({ name: "pay.rules", content: rules });
  await app.expectRules(rules);
  for (const [format, extension] of Object.entries({
    validate: "R",
    yaml: "yaml",
    csv: "csv",
    tsv: "tsv",
    xlsx: "xlsx",
    banff: "banff",
  })) {
    const { name, bytes } = await exportAs(app, format);
    expect(name).toMatch(new RegExp(`\\.${extension}$`));
    await app.setRules("changed > 0");
    await app.openFiles({ name: `${format}.${extension}`, content: bytes });
    if (format !== "validate" && format !== "yaml") await button(app, "Open").click();
    await app.expectRules(format === "banff" ? "wages <= 0.5 * turnover\n" : rules);
  }
  expect((await exportAs(app, "lp")).text).toContain("rule1: + 0.5 turnover - wages >= 0");
  expect((await exportAs(app, "rules")).text).toBe("wages <= 0.5 * turnover\n");
});

test("a guess about a table is corrected, and the table leaves cleaned as it came", async ({ app }) => {
  await app.start();
  const shops = [
    ["Shops"],
    ["Nr", "Old", "New", "Survey"],
    ["1", "x > 0", "x > 1", "retail"],
    ["2", "y > 0", "y > 1", "cars"],
  ];
  await app.openFiles({
    name: "edits.xlsx",
    content: workbookOf({ Farms: [["rule"], ["z > 0"]], Shops: shops }),
  });
  await choose(app, "Sheet", "Shops");
  await expect(app.dialog.getByLabel("Header")).toHaveValue("2");
  await choose(app, "Rules in column", "3");
  await choose(app, "Names in column", "1");
  await choose(app, "Groups in column", "4");
  await choose(app, "Group to open", "cars");
  await expect(app.dialog.getByRole("status")).toHaveText("1 rule");
  await app.expectAccessible();
  await button(app, "Open").click();
  await app.expectRules("# Shops\n\n#@ Old: y > 0\n#@ group: cars\n`2`: y > 1\n");

  await app.openFiles({
    name: "ages.csv",
    content: "owner;rule;name\nAnn;age >= 18;adult\nBo;age >= 0;sign\n",
  });
  await button(app, "Open").click();
  await app.press("Export");
  await expect(app.dialog.getByRole("option").first()).toHaveText(/^ages.csv, changed only/);
  await expect(app.dialog).toContainText("1 rule, from 2");
  await choose(app, "Format", "csv");
  expect(await app.download(button(app, "Download"))).toMatchObject({
    name: "ages-cleaned.csv",
    text: "owner;rule;name\r\nAnn;age >= 18;adult\r\n",
  });
});

test("files that belong together open as one set, and a faulty one changes nothing", async ({ app }) => {
  await app.start("mine > 0");
  const main = { name: "main.R", content: "---\ninclude: shared/signs.yml\n---\nx <= 9\n" };
  await app.openFiles(main);
  await expect(app.dialog.getByRole("alert")).toContainText(
    "It includes shared/signs.yml, which was not found",
  );
  await expect(button(app, "Open")).toBeDisabled();
  await button(app, "Cancel").click();
  await app.expectRules("mine > 0");

  await app.openFiles(main);
  await app.pickFiles(button(app, "Add the missing file"), {
    name: "signs.yml",
    content: "rules:\n- expr: !is.na(x)",
  });
  await expect(app.dialog.getByRole("alert")).toHaveCount(0);
  await button(app, "Open").click();
  await expect.poll(() => app.rules()).toMatch(/\n!is.na\(x\)\n.*\nx <= 9\n$/s);

  const edit = (id: string, name: string) =>
    `<edits><editid>${id}</editid><leftside>${name}</leftside><operator>&lt;</operator><rightside>9</rightside></edits>`;
  await app.openFiles({ name: "edits.xml", content: `<Root>${edit("e1", "a")}${edit("e2", "b")}</Root>` });
  await app.pickFiles(button(app, "Add editgroups.xml"), {
    name: "editgroups.xml",
    content: "<Root><g><editgroupid>g1</editgroupid><editid>e2</editid></g></Root>",
  });
  await expect(app.dialog).toContainText("Banff reads < as <=");
  await choose(app, "Group to open", "g1");
  await app.dialog.getByRole("checkbox", { name: "non-negative" }).check();
  await button(app, "Open").click();
  await expect.poll(() => app.rules()).toMatch(/^#@ groups: g1\ne2: b <= 9\n.*\nb >= 0\n$/s);
  await app.press("Export");
  await expect(app.dialog.getByRole("option").first()).toHaveText(/^edits.xml, changed only/);
});

test("export says what is still open, and what the format can't hold", async ({ app }) => {
  await app.start("pay >= 0\nIF id <> 1 OR id <> 2 THEN pay <= 9\nIF pay > 5 THEN staff >= 1");
  await app.press("Export");
  await expect(app.dialog).toContainText("1 likely mistake is still open");
  await choose(app, "Format", "banff");
  await expect(app.dialog.getByRole("list", { name: "can't hold" })).toContainText(
    "IF pay > 5 THEN staff >= 1",
  );
  await app.expectAccessible();
  await choose(app, "Format", "lp");
  await app.dialog.getByLabel("Epsilon").fill("0,1");
  await expect(app.dialog.getByRole("alert")).toContainText("Epsilon must be a number");
  await expect(button(app, "Download")).toBeDisabled();
  await app.dialog.getByRole("button", { name: "line 2" }).click();
  await app.expectCursorOnLine(2);

  await app.setRules("pay > 0\npay < 0");
  await app.analysed();
  await app.press("Export");
  await expect(app.dialog.getByRole("radio", { name: "Cleaned" })).toBeDisabled();
  await expect(app.dialog).toContainText("still open");
  expect((await app.download(button(app, "Download"))).text).toBe("pay > 0\npay < 0");
});

test("a dropped file opens", async ({ app, page }) => {
  await app.start();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array([0xe9, 0x3e, 0x30])], "old.txt"));
    return transfer;
  });
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await expect(app.dialog).toContainText("read as Windows-1252");
  await choose(app, "Encoding", "windows-1253");
  await button(app, "Open").click();
  await app.expectRules("ι>0");
});

test("the page goes on while a file is read, and the reading can be stopped", async ({
  app,
  page,
  context,
}) => {
  await app.start("mine > 0");
  // The worker's script never arrives, which is as slow as reading can be.
  await context.route(/rule-files\.worker/, () => {});
  await app.openFiles({ name: "large.rules", content: "x > 0" });
  await expect(app.notices).toContainText("Reading large.rules…");
  await app.setRules("mine > 1");
  await app.notices.getByRole("button", { name: "Stop" }).click();
  await expect(app.notices).toBeEmpty();
  await expect(app.dialog).toBeHidden();
  await app.expectRules("mine > 1");

  await context.unrouteAll({ behavior: "ignoreErrors" });
  await app.openFiles({ name: "large.rules", content: "x > 0" });
  await app.expectRules("x > 0");
  expect(page.workers().some((worker) => worker.url().includes("rule-files.worker"))).toBe(true);
});
