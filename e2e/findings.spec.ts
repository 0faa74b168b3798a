import { Analyser } from "../src/analysis/analyser";
import { HELP } from "../src/analysis/help";
import { finish } from "../src/analysis/task";
import { expect, test } from "./testing/app";
import { hoverOver, marked } from "./testing/marks";
import { expectAccessibleInBothThemes } from "./testing/views";

test("the first visit draws each kind of warning on its exact words", async ({ app, page }) => {
  await page.setViewportSize({ width: 1440, height: 1100 });
  await app.start();
  const oneOfEach = {
    "redundant-rule": "turnover >= 0",
    "impossible-part": "wages < -1",
    "guaranteed-part": "purchases >= 0",
    "never-applies": "staff >= 250",
    "fixed-variable": "subsidies",
    "suspicious-or": "form <> 1 OR form <> 2",
    "suspicious-and": "form = 1 AND form = 2",
  };
  await expect
    .poll(() => marked(app, "squiggly-warning"))
    .toEqual(expect.arrayContaining(Object.values(oneOfEach)));
});

test("each kind of finding has its squiggle, and a hover with its message, reasons, fixes and help", async ({
  app,
}) => {
  test.slow();
  const analyser = await Analyser.create();
  await app.start();
  for (const { code, flagged, severity } of HELP.filter(({ fileName, codebook }) => !fileName && !codebook)) {
    await test.step(code, async () => {
      const { findings, rules } = finish(analyser.analyse(flagged));
      const finding = findings.find((each) => each.code === code)!;
      const words = flagged.slice(finding.start, finding.end);
      await app.setRules(flagged);
      await app.analysed();
      const squiggled = async () => (await marked(app, `squiggly-${severity}`)).join("").replace(/\s/g, "");
      await expect.poll(squiggled).toContain(words.replace(/\s/g, ""));

      await app.goToLine(
        finding.line,
        ...Array(finding.column - 1).fill("ArrowRight"),
        "ControlOrMeta+k",
        "ControlOrMeta+i",
      );
      const hover = app.page.locator(".monaco-hover:visible");
      const quotes = finding.because.map(
        (id) => `line ${rules[id - 1].line} ${rules[id - 1].text.slice(0, 40)}`,
      );
      const fixes = finding.fixes.map(({ title }) => title);
      for (const part of [finding.message, ...quotes, ...finding.notes, ...fixes, "Help"])
        await expect(hover).toContainText(part);
      await app.page.keyboard.press("Escape");
    });
  }
});

test("mistakes come first, repeats have one fix, notes are folded, and a step opens to its reason", async ({
  app,
}) => {
  const sums = "t = a + d\nd = b + c\na >= 0\nb >= 0\nc >= 0\nt >= 0\nlog(w) > 0\n";
  await app.start(`${sums}p <> 1 OR p <> 2\nq <> 1 OR q <> 2`);
  await expect(app.panel).toContainText("2 rules are probably wrong: lines 8 and 9.");
  const sections = app.panel.getByRole("heading", { level: 2 }).getByRole("button");
  await expect(sections).toHaveText(["Likely mistakes 2", "Simplifications 1", "Notes 1"]);
  await expect(sections.last()).toHaveAttribute("aria-expanded", "false");

  await app.panel.getByRole("button", { name: /t >= 0/ }).click();
  const steps = app.panel.getByRole("region", { name: "Step by step" });
  await expect(steps).toContainText("t = a + d, by line 1.");
  await expect(steps.getByText("d >= 0, which follows")).toBeHidden();
  await steps.getByText("How").first().click();
  await expect(steps.getByText("d >= 0, which follows")).toBeVisible();
  await expectAccessibleInBothThemes(app);

  await app.panel.getByRole("button", { name: /2 rules/ }).click();
  await app.panel.getByRole("button", { name: "Change OR to AND, in both places" }).click();
  await app.expectRules(`${sums}p <> 1 AND p <> 2\nq <> 1 AND q <> 2`);
});

test("a hover derives in short and leads to all steps, to the fix and to the help", async ({ app, page }) => {
  await app.start("total = a + 2 * b\na >= 1\nb >= 3\ntotal > 5");
  const hover = await hoverOver(app, "> 5");
  await expect(hover.locator("blockquote")).toContainText("total = a + 2 * b, by line 1");
  await hover.getByRole("link", { name: "Help" }).click();
  await expect(app.panel.getByRole("tab", { name: "Help" })).toHaveAttribute("aria-selected", "true");

  await (await hoverOver(app, "> 5")).getByRole("link", { name: "Show all steps" }).click();
  const steps = app.panel.getByRole("region", { name: "Step by step" });
  await expect(steps).toContainText("total >= 7");
  await steps.getByRole("button", { name: "line 1" }).first().click();
  await app.expectCursorOnLine(1);

  await app.panel.getByRole("button", { name: /total > 5/ }).click();
  await app.expectCursorOnLine(4);
  await (await hoverOver(app, "> 5")).getByRole("link", { name: /^Keep/ }).click();
  await app.expectRules("total = a + 2 * b\na >= 1\nb >= 3\n#@ keep\ntotal > 5");
  await expect(app.status).toContainText("no findings");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.status).toContainText("1 warning");
});

test("a needed rule shows a record, a variable its range, and a contradiction the rule to drop", async ({
  app,
}) => {
  await app.start("staff >= 1\nstaff < 250\nhours = 40 * staff");
  await expect(await hoverOver(app, "< 250")).toContainText(/only one to catch.*staff = 250/);
  const variable = await hoverOver(app, "hours");
  await expect(variable).toContainText(/at least 40 and less than 10,?000/);
  await expect(variable).toContainText("line 2 staff < 250");

  await app.setRules("age >= 18\nage >= 21\nage < 16\nbroken >");
  await expect(app.status).toContainText("error");
  await expect(await hoverOver(app, "< 16")).toContainText("Without line 3");
  await expect(app.panel.getByRole("alert").getByRole("button")).toHaveText(["line 3 age < 16"]);
});

test("names and categories that hold markup stay text", async ({ app, page }) => {
  const name = "<img src=x> [a](command:b) **c**";
  const category = "<b>![i](x.png)</b> ``` www.example.test $(alert)";
  await page.setViewportSize({ width: 2200, height: 800 });
  await app.start(`\`<i>n</i>\`: \`${name}\` = "${category}"\n\`${name}\` IN ("${category}", "z")\n`);
  const markup = "img, b, i, em, .codicon-alert, a:not([data-href^='command:rulewright'])";
  for (const text of ["<img", "IN ("]) {
    const hover = await hoverOver(app, text);
    await expect(hover).toContainText(name);
    await expect(hover).toContainText(category);
    await expect(hover.locator(markup)).toHaveCount(0);
  }
  await app.panel.getByRole("button", { name: /line 2/ }).click();
  await expect(app.panel).toContainText(`<i>n</i>: \`${name}\` = "${category}"`);
  await expect(app.panel.locator(markup)).toHaveCount(0);
});
