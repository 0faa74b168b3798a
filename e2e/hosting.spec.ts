import { gzipSync } from "node:zlib";
import { test as base, expect } from "./testing/app";
import { startStaticHost } from "./testing/static-host";

const test = base.extend<{ host: Awaited<ReturnType<typeof startStaticHost>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startStaticHost();
    await use(host);
    host.stop();
  },
});

const RULES = "age >= 18\nage >= 0";

test("the first squiggle needs at most 1.2 MB, compressed", async ({ app, page, host }) => {
  await page.goto(host.url);
  await expect(app.editor.locator(".squiggly-warning").first()).toBeVisible();
  await expect(app.panel.getByRole("listitem").first()).toBeVisible();
  const sizes = [...host.sent].map(([path, content]) => [path, gzipSync(content).length] as const);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  expect(total, sizes.join("\n")).toBeLessThanOrEqual(1_200_000);
});

test("no request leaves the origin, and the policy stops one that tries", async ({
  app,
  page,
  context,
  host,
}) => {
  const requests: string[] = [];
  context.on("request", (request) => requests.push(request.url()));
  const violations: string[] = [];
  await page.exposeFunction("violated", (directive: string) => violations.push(directive));
  await page.addInitScript(
    `addEventListener("securitypolicyviolation", (e) => violated(e.effectiveDirective))`,
  );
  await page.goto(host.url);
  await app.analysed();
  for (const tab of await app.panel.getByRole("tab").all()) {
    await tab.click();
    await expect(app.panel.getByRole("progressbar", { includeHidden: true })).toHaveCount(0);
  }
  for (const name of ["Review the cleaning", "Compare", "Report", "Export"]) {
    await app.press(name);
    await expect(app.dialog).toBeVisible();
    await expect(app.dialog.getByRole("progressbar", { includeHidden: true })).toHaveCount(0);
    await app.dialog.getByRole("button", { name: "Close" }).last().click();
  }
  const { origin } = new URL(host.url);
  expect(requests.filter((url) => !url.startsWith("data:") && new URL(url).origin !== origin)).toEqual([]);
  expect(violations).toEqual([]);

  const elsewhere = await startStaticHost();
  await page.evaluate((url) => fetch(url, { mode: "no-cors" }).catch(() => {}), elsewhere.url);
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement("script"), { text: "1" })),
  );
  elsewhere.stop();
  expect(elsewhere.sent.size).toBe(0);
  await expect.poll(() => violations).toEqual(["connect-src", "script-src-elem"]);
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("an update keeps the work, and after one visit the page needs no host", async ({
    app,
    page,
    host,
  }) => {
    const builds = () => page.evaluate(async () => (await caches.keys()).length);
    await page.goto(host.url);
    await app.setRules(RULES);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

    host.rewrite = (file, content) => {
      if (file === "index.html") return `${content}`.replace("<body", '<body data-build="next"');
      if (file === "service-worker.js") return `${content}`.replace('BUILD = "', 'BUILD = "next');
    };
    await page.reload();
    await expect(page.locator("body")).toHaveAttribute("data-build", "next");
    await app.expectRules(RULES);
    await expect.poll(builds).toBe(2);
    const isSettled = async () => {
      const { installing, waiting, active } = await navigator.serviceWorker.ready;
      return !installing && !waiting && active?.state === "activated";
    };
    await expect.poll(() => page.evaluate(isSettled)).toBe(true);

    const elsewhere = await startStaticHost();
    host.stop();
    await page.reload();
    await expect(page.locator("body")).toHaveAttribute("data-build", "next");
    await expect(app.status).toContainText("Analysed 2 rules: 1 warning");
    await app.chooseForSet("Share as a link…");
    await expect(app.dialog.getByRole("textbox")).toHaveValue(new RegExp(`^${host.url}#rules=`));

    const engine = page.workers().find((worker) => worker.url().includes("engine.worker"))!;
    await engine.evaluate((url) => fetch(url, { mode: "no-cors" }).catch(() => {}), elsewhere.url);
    elsewhere.stop();
    expect(elsewhere.sent.size).toBe(0);
  });
});
