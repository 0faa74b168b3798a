/**
 * Measures the built page in Chromium: `npm run bench:page -- [FILE…]`.
 * The files are plain text rule files, opened with the Open button.
 */
import { type Browser, chromium, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { App } from "../e2e/testing/app";
import { startStaticHost } from "../e2e/testing/static-host";
import { survey } from "../e2e/testing/survey";
import { findChromium, QUIET_FLAGS } from "../scripts/chromium.js";

const TYPED = "\nIF staff7 > 10 AND total7 > 500 THEN a7 + b7 >= 20\nc9 >= -1\ntotal12 <= 100000";
const KEYSTROKE_MS = 160;
const EDITS = 1000;

/** Without the time limit of the tests, which a large set or a busy machine would pass. */
const analysed = (page: Page) => page.locator('.status-line[data-analysis="done"]').waitFor({ timeout: 0 });

const host = await startStaticHost();
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
try {
  const page = await browser.newPage({ serviceWorkers: "block" });
  page.setDefaultTimeout(0);
  const app = new App(page);
  await page.goto(host.url);
  await analysed(page);
  const bytes = [...host.sent.values()].reduce((sum, content) => sum + gzipSync(content).length, 0);
  console.log(`Fetched until the first analysis is done: ${(bytes / 1e6).toFixed(3)} MB under gzip`);

  for (const path of process.argv.slice(2)) await timeOpening(app, basename(path), readFileSync(path));
  await timeOpening(app, "generated.rules", survey(200));
  await timeTyping(browser, app);
  await weighWorker(browser, page);
} finally {
  await browser.close();
  host.stop();
}

/** From the file being picked to the frame after the analysis is done. */
async function timeOpening(app: App, name: string, content: string | Uint8Array): Promise<void> {
  await app.page.evaluate(`void (self.opened = new Promise((resolve) => {
    let start, hasBegun;
    addEventListener("change", () => (start = performance.now()), { capture: true, once: true });
    const status = document.querySelector(".status-line");
    new MutationObserver(() => {
      if (status.dataset.analysis === "analysing") hasBegun = true;
      else if (hasBegun) requestAnimationFrame(() => resolve(performance.now() - start));
    }).observe(status, { attributes: true });
  }))`);
  await app.openFiles({ name, content });
  const time = await app.page.evaluate<number>("opened");
  const outcome = await app.status.locator(".main").innerText();
  console.log(`${name}: ${Math.round(time)} ms to the last squiggle (${outcome})`);
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds: by the clock, and on the processor. */
  dur?: number;
  tdur?: number;
}

/** Processor time is given too, since on a busy machine the clock also counts waiting for a core. */
async function timeTyping(browser: Browser, app: App): Promise<void> {
  const { page } = app;
  await app.goToLine(1, "ControlOrMeta+End");
  await browser.startTracing(page, {
    categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"],
  });
  await page.evaluate(() => void performance.mark("main thread"));
  await page.keyboard.type(TYPED, { delay: KEYSTROKE_MS });
  await analysed(page);
  const events: TraceEvent[] = JSON.parse(`${await browser.stopTracing()}`).traceEvents;
  const main = events.find(({ name }) => name === "main thread");
  const tasks = events.filter(
    ({ name, pid, tid }) => name === "RunTask" && pid === main?.pid && tid === main.tid,
  );
  console.log(`${TYPED.length} keystrokes in it, ${tasks.length} main-thread tasks`);
  for (const [measure, label] of [
    ["dur", "by the clock"],
    ["tdur", "on the processor"],
  ] as const) {
    const times = tasks.map((task) => (task[measure] ?? 0) / 1000).sort((a, b) => b - a);
    const longest = times.slice(0, 3).map(Math.round).join(", ");
    console.log(
      `  ${label}: ${times.filter((time) => time > 50).length} over 50 ms; the longest ${longest} ms`,
    );
  }
}

/** The edits go straight to a worker of the page, so that each is analysed to its end. */
async function weighWorker(browser: Browser, page: Page): Promise<void> {
  const url = page
    .workers()
    .find((worker) => worker.url().includes("engine.worker"))
    ?.url();
  const worker = await page.evaluateHandle((url) => new Worker(`${url}?weighed`, { type: "module" }), url);
  const rules = survey(20);
  const heaps = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    const text = `${rules}IF a${(edit % 20) + 1} > ${edit} THEN extra${edit} >= b3`;
    await worker.evaluate(
      (worker, text) =>
        new Promise((resolve) => {
          worker.onmessage = ({ data }) => ["result", "error"].includes(data.kind) && resolve(null);
          worker.postMessage({ kind: "call", id: 1, method: "analyse", args: [text] });
        }),
      text,
    );
    if (edit % (EDITS / 5) === 0) heaps.push(((await heapOf(browser, "?weighed")) / 1e6).toFixed(1));
  }
  console.log(`The worker's heap after each fifth of ${EDITS} edits to 200 rules: ${heaps.join(", ")} MB`);
}

/** In bytes, after collecting garbage. Playwright has no session for a worker, so this goes through the browser's. */
async function heapOf(browser: Browser, urlEnd: string): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send("Target.getTargets");
  const targetId = targetInfos.find(({ url }) => url.endsWith(urlEnd))?.targetId ?? "";
  const { sessionId } = await session.send("Target.attachToTarget", { targetId });
  const ask = (id: number, method: string) =>
    new Promise<{ usedSize: number }>((resolve) => {
      session.on("Target.receivedMessageFromTarget", ({ message }) => {
        const answer = JSON.parse(message);
        if (answer.id === id) resolve(answer.result);
      });
      void session.send("Target.sendMessageToTarget", {
        sessionId,
        message: JSON.stringify({ id, method }),
      });
    });
  await ask(1, "HeapProfiler.collectGarbage");
  const { usedSize } = await ask(2, "Runtime.getHeapUsage");
  await session.detach();
  return usedSize;
}
