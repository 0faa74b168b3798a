import { openWorkbook } from "../src/formats/tables/workbook";
import { writeWorkbook } from "../src/formats/tables/xlsx/writer";
import { type App, expect, test } from "./testing/app";
import { hoverOver, marked } from "./testing/marks";

const button = (app: App, name: string) => app.dialog.getByRole("button", { name, exact: true });

const formWith = (relevant: string) =>
  writeWorkbook({
    survey: [
      ["type", "name", "label", "hint", "relevant", "required"],
      ["integer", "age", "How old are you?", "In whole years", "", "yes"],
      ["select_one yes_no", "works", "Do you work?", "", "${age} >= 15"],
      ["decimal", "hours", "How many hours?", "Last week", relevant],
    ],
    choices: [
      ["list_name", "name", "label"],
      ["yes_no", "yes", "I do"],
      ["yes_no", "no", "I do not"],
    ],
  });

const cellsIn = (bytes: Uint8Array) => openWorkbook({ name: "", bytes }).sheets.map((sheet) => sheet.rows());

test("a form is dropped, a question that is never asked is mended, and one cell changes", async ({
  app,
  page,
}) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const hasReader = async () =>
    (await Promise.all(scripts)).some((code) => code.includes("Nothing ends this"));
  await app.start();
  expect(await hasReader()).toBe(false);
  await app.drop(app.editor, { name: "work.xlsx", content: formWith("${works}  =  'Yes'") });
  await expect(app.editor).toContainText(/ASK\shours/);
  expect(await hasReader()).toBe(true);
  page.removeAllListeners("response");
  await expect.poll(() => marked(app, "squiggly-error")).toEqual(["hours"]);
  await expect(app.panel).toContainText("row 4");
  await expect(await hoverOver(app, "hours AS")).toContainText("hours is never asked");
  await (await hoverOver(app, '"Yes"')).getByRole("link", { name: 'Change "Yes" to "yes"' }).first().click();
  await expect(app.status).toContainText("no findings");
  await expect(await hoverOver(app, "ASK hours")).toContainText(/These answers lead to it.*age.*works/s);
  await app.showTab("Variables");
  await expect(app.panel).toContainText("Do you work?");

  await page.reload();
  await app.analysed();
  await app.press("Export");
  await expect(app.dialog.getByRole("radio", { name: "As written" })).toBeChecked();
  await expect(app.dialog.getByRole("region", { name: "Changes to the file" })).toBeVisible();
  const { name, bytes } = await app.download(button(app, "Download"));
  expect(name).toBe("work.xlsx");
  expect(cellsIn(bytes)).toEqual(cellsIn(formWith("${works}  =  'yes'")));

  await app.press("Export");
  await app.dialog.getByLabel("Format", { exact: true }).selectOption("validate");
  expect((await app.download(button(app, "Download"))).text).toContain(
    'if (!(!is.na(works) & works == "yes")) is.na(hours)',
  );
});
