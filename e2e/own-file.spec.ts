import type { Page } from "@playwright/test";
import { type App, expect, test } from "./testing/app";

const button = (app: App, name: string) => app.dialog.getByRole("button", { name, exact: true });

const ROWS = [
  '"name";"rule";"dataset"',
  '"grown";"area >= 1";"farms"',
  '"sign";"area >= 0";"farms"',
  '"small";"area < 1";"shops"',
];
const FILE = { name: "areas.csv", content: `\uFEFF${ROWS.join("\r\n")}` };

test("the user's own file outlasts a reload, is shown in the review, and leaves changed in one row", async ({
  app,
  page,
}) => {
  await app.start();
  await app.openFiles(FILE);
  await button(app, "Open").click();
  await expect(app.status).toContainText("Analysed 3 rules: 1 warning");
  await page.reload();
  await app.press("Review the cleaning");
  await expect(app.dialog.getByRole("heading", { name: "areas.csv after cleaning" })).toBeVisible();
  await expect(app.dialog.locator(".editor.original")).toContainText(/"sign";"area\s>=\s0"/);
  const numbers = app.dialog.locator(".editor.original .line-numbers").filter({ hasText: /\d/ });
  await expect(numbers.first()).toBeVisible();
  await app.dialog.getByRole("checkbox", { name: "Show the file" }).uncheck();
  await expect(app.dialog.locator(".editor.original")).toContainText(/sign:\sarea/);
  await expect(numbers).toHaveCount(0);
  await button(app, "Export the result").click();
  await expect(app.dialog.getByRole("region", { name: "Changes to the file" })).toBeVisible();
  expect(await app.download(button(app, "Download"))).toMatchObject({
    name: FILE.name,
    text: FILE.content.replace(`${ROWS[2]}\r\n`, ""),
  });
});

test("groups are analysed apart, can be viewed alone, and can be pooled", async ({ app }) => {
  await app.start("#@ group: farms\narea >= 1\n#@ group: farms\narea >= 0\n#@ group: shops\narea < 1\n");
  const groups = app.panel.getByLabel("Groups");
  await expect(app.status).toContainText("Analysed 3 rules: 1 warning");
  await groups.selectOption({ label: "Only shops (1 rule)" });
  await expect(app.status).toContainText("Analysed one group, of 1 rule: no findings");
  await app.expectCursorOnLine(6);
  await groups.selectOption({ label: "All together, as one set" });
  await expect(app.status).toContainText("Analysed 3 rules: 2 errors");
  await app.expectAccessible();
});

/** Files in the browser's private file system stand in for those on disk, since no test can work the picker. It picks all. */
const onDisk = (page: Page, content?: string, name = FILE.name) =>
  page.evaluate(
    async ([name, content]) => {
      const folder = await navigator.storage.getDirectory();
      const handle = await folder.getFileHandle(name!, { create: true });
      Object.assign(window, { showOpenFilePicker: () => Array.fromAsync(folder.values()) });
      if (content !== undefined) await new Blob([content]).stream().pipeTo(await handle.createWritable());
      return new TextDecoder("utf-8", { ignoreBOM: true }).decode(
        await (await handle.getFile()).arrayBuffer(),
      );
    },
    [name, content],
  );

test("Save writes to the opened file, again and again, but not over a colleague's change", async ({
  app,
  page,
}) => {
  await app.start();
  await onDisk(page, FILE.content);
  await app.press("Open");
  await button(app, "Open").click();
  const change = async (from: string, to: string) => {
    await app.setRules((await app.rules()).replace(from, to));
    await page.keyboard.press("ControlOrMeta+s");
    await button(app, "Save").click();
  };
  for (const [from, to] of [
    ["< 1", "< 2"],
    ["< 2", "< 3"],
  ] as const) {
    await change(from, to);
    await expect(app.dialog).toBeHidden();
    expect(await onDisk(page)).toBe(FILE.content.replace("< 1", to));
  }

  const theirs = await onDisk(page, FILE.content.replace("< 1", "< 7"));
  await change("< 3", "< 4");
  await expect(app.dialog.getByRole("alert")).toContainText("areas.csv has changed since you opened it");
  expect(await onDisk(page)).toBe(theirs);
  await button(app, "Open the changed file as a new set").click();
  await button(app, "Open").click();
  await expect.poll(() => app.rules()).toContain("area < 7");
  await expect(app.setMenu).toHaveText("areas (2)");
});

test("Save writes nothing while an included file has changed", async ({ app, page }) => {
  const MAIN = "---\ninclude: signs.R\n---\nx >= 0\ny >= 0\n";
  await app.start();
  await onDisk(page, MAIN, "main.R");
  await onDisk(page, "x >= 1\n", "signs.R");
  await app.press("Open");
  await button(app, "Open").click();
  await app.setRules((await app.rules()).replace("x >= 0\n", ""));
  await onDisk(page, "z >= 1\n", "signs.R");
  await page.keyboard.press("ControlOrMeta+s");
  await button(app, "Save").click();
  await expect(app.dialog.getByRole("alert")).toContainText("signs.R has changed since you opened it");
  expect(await onDisk(page, undefined, "main.R")).toBe(MAIN);
});

test("a file that can't take a change says why, and a new one is offered", async ({ app }) => {
  await app.start();
  await app.openFiles({ name: "sides.csv", content: "lhs,op,rhs\na,>=,0\nb,<=,a\n" });
  await button(app, "Open").click();
  await app.setRules(`${await app.rules()}if (a > 0) b > 0\n`);
  await app.press("Export");
  await expect(app.dialog).toContainText("sides.csv can't take these changes");
  expect((await app.download(button(app, "Download"))).text).toContain("if (a > 0) b > 0");
});

test("a set whose file the browser has lost keeps its rules, and gets the file back", async ({
  app,
  page,
}) => {
  const open = async () => {
    await app.openFiles(FILE);
    await button(app, "Open").click();
    await expect(app.panel).toContainText("row 3");
  };
  await app.start();
  await open();
  await page.addInitScript(() => indexedDB.deleteDatabase("rulewright"));
  await page.reload();
  await expect(app.notices).toContainText("has lost a file");
  await expect(app.status).toContainText("Analysed 3 rules: 1 warning");
  await app.press("Export");
  await expect(app.dialog).toContainText("This set does not hold areas.csv itself");
  await button(app, "Cancel").click();
  await open();
  await expect(app.notices).toBeEmpty();
  await expect(app.setMenu).toHaveText("areas");
});
