/** Takes the README's picture: the built page on its first visit, with the hover of a redundant rule. */
import { chromium } from "@playwright/test";
import { App, expect } from "../e2e/testing/app";
import { hoverOver } from "../e2e/testing/marks";
import { startStaticHost } from "../e2e/testing/static-host";
import { findChromium, QUIET_FLAGS } from "./chromium.js";

const host = await startStaticHost();
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5 });
  const app = new App(page);
  await page.goto(host.url);
  await app.analysed();
  await app.editor
    .getByText(/^turnover\s>=/)
    .first()
    .click();
  await expect(app.panel.getByRole("region", { name: "Step by step" })).toBeVisible();
  await expect(await hoverOver(app, "turnover >= 0")).toContainText("Show all steps");
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await browser.close();
  host.stop();
}
