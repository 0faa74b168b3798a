import type { Page } from "@playwright/test";
import { expect, test } from "./testing/app";

const RULES = "age >= 18\nage >= 0";

const engineWorker = (page: Page) => page.workers().findLast((each) => each.url().includes("engine.worker"))!;

/** Has the engine's worker run this in place of answering its next call. */
async function spoilWorker(page: Page, fault: string) {
  await engineWorker(page).evaluate(`void (self.onmessage = (event) => { ${fault} })`);
}

test("a worker that crashes or falls silent is replaced, and the user is told", async ({ app, page }) => {
  await page.clock.install();
  await app.start("age >= 18");
  app.expectedErrors.push("Planted crash");
  await spoilWorker(page, 'throw new Error("Planted crash")');
  await app.setRules(RULES);
  await expect(app.notices).toContainText("broke down and was restarted");
  await expect(app.status).toContainText("Analysed 2 rules: 1 warning");

  await page.reload();
  await expect(app.status).toContainText("Analysed 2 rules: 1 warning");
  // The clock moves only once the worker holds the analysis, so that this is the call which it fails.
  await spoilWorker(page, 'self.isHolding ||= event.data.args?.[0]?.text?.includes("age >= 1\\n")');
  await app.setRules(`${RULES}\nage >= 1\n`);
  await expect.poll(() => engineWorker(page).evaluate("self.isHolding")).toBe(true);
  await page.clock.fastForward(46_000);
  await expect(app.notices).toContainText("stopped answering and was restarted");
  await expect(app.status).toContainText("Analysed 3 rules: 2 warnings");
  await app.expectRules(`${RULES}\nage >= 1\n`);
});

test("a worker that is lost over a hover is replaced, and the user is told", async ({ app, page }) => {
  await app.start("age >= 18");
  await spoilWorker(page, 'postMessage({ kind: "error", id: event.data.id, message: "Planted error" })');
  await app.goToLine(1, "ControlOrMeta+k", "ControlOrMeta+i");
  await expect(app.notices.getByText("broke down and was restarted")).toHaveCount(1);
  await app.setRules(RULES);
  await expect(app.status).toContainText("Analysed 2 rules: 1 warning");
});

test("a solver or a panel that fails to load is shown, and the rules never look clean", async ({
  app,
  page,
  context,
}) => {
  await context.route(/\.wasm$|share-dialog/, (route) => route.abort());
  await page.goto("./");
  await app.setRules(RULES);
  await expect(app.status).toContainText("The analysis failed");
  await expect(app.panel.getByRole("alert")).toContainText("The analyser could not start");
  await app.chooseForSet("Share as a link…");
  await expect(app.dialog).toContainText("could not be shown");
  await page.keyboard.press("Escape");

  await context.unrouteAll();
  await app.status.getByRole("button", { name: "Try again" }).click();
  await expect(app.status).toContainText("Analysed 2 rules: 1 warning");
});

test("full storage is shown with a download, and saving resumes once there is room", async ({
  app,
  page,
}) => {
  await app.start("");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("ballast", (localStorage.getItem("ballast") ?? "") + "x".repeat(size));
      } catch {
        // Too large: go on with half.
      }
    }
  });
  const rules = `${RULES}\n${"# A line of explanation\n".repeat(200)}`;
  await app.setRules(rules);
  await expect(app.notices).toContainText("storage is full");
  await expect(app.status).toContainText("Not saved");
  expect((await app.download(app.notices.getByRole("button", { name: "Download" }))).text).toBe(rules);

  await page.evaluate(() => localStorage.removeItem("ballast"));
  await app.setRules(`${rules}#`);
  await expect(app.status).toContainText("Saved in this browser");
  await page.reload();
  await app.expectRules(`${rules}#`);
});

test("with storage blocked the page works, says so, and asks before it closes", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await app.start(RULES);
  await expect(app.notices).toContainText("blocks storage");
  expect((await app.download(app.status.getByRole("button", { name: "Download" }))).text).toBe(RULES);
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
  await question.accept();
});

test("a damaged set shows what is left of it, and downloads as it was saved", async ({ app, page }) => {
  const entry = '{"version":1,"name":"Lost","savedAt":1,"origin":null,"text":"age >= 18\\nage >= 0';
  await page.addInitScript((value) => localStorage.setItem("rulewright:set:1", value), entry);
  await app.start();
  await expect(app.notices).toContainText("is damaged");
  await app.expectRules(RULES);
  expect((await app.download(app.notices.getByRole("button", { name: "Download as saved" }))).text).toBe(
    entry,
  );
});
