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
    await expect(app.dialog.locator(".choice-cards .badge")).toHaveCount(2);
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

  async data(app) {
    await app.setRules(
      [
        "staff >= 0",
        "wages >= 0",
        "turnover - costs = profit",
        "wages <= costs",
        "IF staff > 0 THEN wages > 0",
        "profit <= 60% OF turnover",
        "closed >= opened",
      ].join("\n"),
    );
    const content = [
      "id,staff,wages,turnover,costs,profit,opened,closed",
      "A01,4,120,900,700,200,13/05/2020,01/02/2024",
      "A02,9,310,1500,1320,18000,02/11/2018,30/06/2024",
      "A03,2,0,240,190,50,21/03/2021,",
      "A04,,85,610,560,50,07/07/2019,",
      "A05,12,480,2100,185,250,15/01/2017,",
      "A06,3,95,400,350,50,28/09/2022,28/02/2022",
      "A07,-6,200,1100,990,110,01/04/2016,",
    ].join("\n");
    await app.showTab("Data");
    await app.pickFiles(app.panel.getByRole("button", { name: "Load records" }), {
      name: "returns.csv",
      content,
    });
    await app.panel.getByRole("tab", { name: "Records", exact: true }).click();
    await app.panel.getByRole("button", { name: "Find the fields to blame" }).click();
    await expect(app.panel).toContainText("change profit");
  },

  async codebook(app) {
    await app.setRules('rent >= 0\nIF tenure = 3 THEN rent = 0\nmoved >= DATE "1950-01-01"\nrooom >= 1');
    const content = [
      "name,label,type,codes",
      "rent,Monthly rent,number,",
      "tenure,Tenure,category,1=Owner; 2=Tenant",
      "moved,Day of moving in,date,",
      "room,Number of rooms,integer,",
    ].join("\n");
    await app.showTab("Variables");
    await app.pickFiles(app.panel.getByRole("button", { name: "Load a codebook" }), {
      name: "codebook.csv",
      content,
    });
    await expect(app.panel).toContainText("Monthly rent");
    await expect(await hoverOver(app, "rooom")).toContainText("Did you mean");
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
