import { defineConfig } from "@playwright/test";
import process from "node:process";
import { findChromium, QUIET_FLAGS } from "./scripts/chromium.js";

const port = Number(process.env.E2E_PORT ?? 4310);

export default defineConfig({
  testDir: "e2e",
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 800 },
    // Fetching every file for offline use would slow each test; the test of that lets it through.
    serviceWorkers: "block",
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
  webServer: { command: `node dist/cli/rulewright.js serve --port ${port} --no-open`, port },
});
