import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

/** Keeps Chromium from calling its maker. */
export const QUIET_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

/** The Chromium named by CHROMIUM_PATH or found on PATH. Where there is none, Playwright uses its own. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM_PATH || candidates.find((path) => existsSync(path));
}
