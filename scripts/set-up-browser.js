/** Makes sure of a Chromium for the browser tests: one that is there, else Debian's, else Playwright's. */
import { chromium } from "@playwright/test";
import console from "node:console";
import { existsSync } from "node:fs";
import process from "node:process";
import { findChromium } from "./chromium.js";
import { installFromDebian } from "./debian.js";
import { run } from "./run.js";

const hasChromium =
  findChromium() ||
  existsSync(chromium.executablePath()) ||
  (installFromDebian(["chromium"]) && findChromium()) ||
  run("npx playwright install chromium");

if (!hasChromium) {
  console.error("The browser tests need Chromium. Install it, or set CHROMIUM_PATH to Chrome or Chromium.");
  process.exit(1);
}
