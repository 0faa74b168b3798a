/** Takes the manual's pictures from the built page: those named as arguments, or all. */
import { chromium, expect as hasty } from "@playwright/test";
import { readFileSync } from "node:fs";
import { App } from "../e2e/testing/app";
import { hoverOver } from "../e2e/testing/marks";
import { startStaticHost } from "../e2e/testing/static-host";
import { findChromium, QUIET_FLAGS } from "./chromium.js";

/** Outside the test runner, its configured patience does not apply. */
const expect = hasty.configure({ timeout: 60_000 });

/** Each starts at a first visit, and becomes `docs/NAME.png`. */
const PICTURES: Record<string, (app: App) => Promise<void>> = {
  async screenshot(app) {
    await app.editor
      .getByText(/^turnover\s>=/)
      .first()
      .click();
    await expect(app.panel.getByRole("region", { name: "Step by step" })).toBeVisible();
    await expect(await hoverOver(app, "turnover >= 0")).toContainText("Show all steps");
  },

  async review(app) {
    await app.openFiles({ name: "shop-survey.csv", content: readFileSync("docs/shop-survey.csv") });
    await app.dialog.getByRole("button", { name: "Open", exact: true }).click();
    await expect(app.status).toContainText("Analysed 16 rules");
    await app.setRules((await app.rules()).replace(" | ", " & "));
    await app.press("Review the cleaning");
    await expect(app.dialog.locator(".usage-question .badge")).toHaveCount(2);
    await expect(app.dialog.locator(".editor.modified")).toContainText("A shop has a floor");
    await expect(app.dialog.locator(".delete-sign").first()).toBeVisible();
  },

  async questionnaire(app) {
    await app.showTab("Help");
    await app.panel.getByRole("button", { name: "Open Questionnaire" }).click();
    await expect(app.status).toContainText("2 errors");
    await app.showTab("Findings");
    await app.goToLine(45);
    await expect(await hoverOver(app, "hours IN")).toContainText("hours is never asked");
  },
};

const wanted = process.argv.slice(2);
const host = await startStaticHost();
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
try {
  for (const [name, arrange] of Object.entries(PICTURES)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5 });
    const app = new App(page);
    await page.goto(host.url);
    await expect(app.status).toHaveAttribute("data-analysis", "done");
    await arrange(app);
    await page.screenshot({ path: `docs/${name}.png` });
    await page.close();
  }
} finally {
  await browser.close();
  host.stop();
}
