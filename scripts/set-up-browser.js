/** Makes sure of a Chromium for the browser tests: one that is there, else Debian's, else Playwright's. */
import { chromium } from "@playwright/test";
import console from "node:console";
import { existsSync } from "node:fs";
import process from "node:process";
import { findChromium } from "./chromium.js";
import { run } from "./run.js";

function installFromDebian() {
  if (!existsSync("/etc/debian_version") || process.getuid?.() !== 0) return false;
  return (
    run("apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium") &&
    findChromium()
  );
}

const hasChromium =
  findChromium() ||
  existsSync(chromium.executablePath()) ||
  installFromDebian() ||
  run("npx playwright install chromium");

if (!hasChromium) {
  console.error("The browser tests need Chromium. Install it, or set CHROMIUM_PATH to Chrome or Chromium.");
  process.exit(1);
}
