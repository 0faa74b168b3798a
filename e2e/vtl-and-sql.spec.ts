import { expect, test } from "./testing/app";

const AGAIN = ";\n  again: when s > 10 then w >= 0";
const SCRIPT = `define datapoint ruleset pay (variable STAFF as s, WAGES as w) is
  paid: when s > 0 then w > 0${AGAIN}
end datapoint ruleset;
result := check_datapoint(survey, pay);
`;

test("a VTL file leaves cleaned in its own words, or as SQL for the chosen database", async ({ app }) => {
  const button = (name: string) => app.dialog.getByRole("button", { name, exact: true });
  await app.start();
  await app.openFiles({ name: "pay.vtl", content: SCRIPT });
  await expect(app.dialog).toContainText("1 other statement is kept in the file");
  await button("Open").click();
  await expect(app.status).toContainText("Analysed 2 rules: 1 warning");
  await app.press("Export");
  expect((await app.download(button("Download"))).text).toBe(SCRIPT.replace(AGAIN, ""));

  await app.press("Export");
  await app.dialog.getByLabel("Format").selectOption("sql");
  await app.dialog.getByLabel("Database").selectOption("sqlite");
  await app.dialog.getByLabel("Write as").selectOption("query");
  await app.dialog.getByLabel("Table", { exact: true }).fill("firms");
  await expect(app.dialog).toContainText("FROM `firms`");
  await app.expectAccessible();
  expect((await app.download(button("Download"))).text).toContain(
    "SELECT 'paid' AS failed_rule, * FROM `firms`",
  );
});
