import { expect, test } from "./testing/app";
import { survey } from "./testing/survey";

/**
 * Runs in the worker. Its clock races, so it pauses after every question, and it stays paused from the first
 * partial assessment with a finding until `release`. That makes a long run of any run, on any machine.
 */
function holdAtFirstFinding() {
  const { postMessage: tell } = self;
  const { postMessage: goOn } = MessagePort.prototype;
  let clock = performance.now();
  let held: MessagePort[] | undefined;
  performance.now = () => (clock += 200);
  self.postMessage = (message) => {
    if (message.update?.partial?.findings.length > 0) held ??= [];
    tell.call(self, message);
  };
  MessagePort.prototype.postMessage = function () {
    if (held) held.push(this);
    else goOn.call(this, null);
  };
  self.release = () => {
    delete performance.now;
    self.postMessage = tell;
    MessagePort.prototype.postMessage = goOn;
    held?.forEach((port) => port.postMessage(null));
  };
}

test("findings arrive as they are proved, Stop keeps them, and an edit starts over in the same worker", async ({
  app,
  page,
}) => {
  await app.start();
  const worker = page.workers().find((each) => each.url().includes("engine.worker"))!;
  await worker.evaluate(holdAtFirstFinding);
  await app.openFiles({ name: "long.rules", content: survey(4) });
  await expect(app.panel.getByRole("list", { name: "Findings" })).toContainText("total");
  await expect(app.status.getByRole("progressbar")).toBeVisible();

  await app.status.getByRole("button", { name: "Stop" }).click();
  await expect(app.status).toContainText("Stopped: the rules are not fully checked");
  await expect(app.panel).toContainText("findings may be missing");
  await expect(app.panel.getByRole("listitem").first()).toBeVisible();

  await app.status.getByRole("button", { name: "Go on" }).click();
  await app.setRules(survey(3));
  await worker.evaluate("release()");
  await expect(app.status).toContainText("Analysed 30 rules: 6 warnings");
  expect(page.workers()).toContain(worker);
});
