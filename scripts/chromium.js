import process from "node:process";
import { findOnPath } from "./programs.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** Keeps Chromium from calling its maker. */
export const QUIET_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

/** The Chromium named by CHROMIUM_PATH or found on PATH. Where there is none, Playwright uses its own. */
export const findChromium = () =>
  process.env.CHROMIUM_PATH || NAMES.map((name) => findOnPath(name)).find(Boolean);
