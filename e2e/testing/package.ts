/** Installs the package in an empty folder, and uses it as someone without the checkout would. */
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type App, expect } from "./app";

export const shell = (command: string, cwd: string) =>
  execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

export async function expectInstallToWork(app: App, source: string, folder: string) {
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "survey.rules"), "age >= 18\nage >= 0\n");
  shell(`npm install --no-audit --no-fund "${source}"`, folder);
  const command = join(folder, "node_modules/.bin/rulewright");
  const { rules } = JSON.parse(shell(`"${command}" check survey.rules --json`, folder));
  expect(rules).toMatchObject([{ redundant: false }, { redundant: true, impliedBy: [1] }]);

  const server = spawn(command, ["serve", "--port", "0", "--no-open"], { cwd: folder });
  try {
    const [printed] = await once(server.stdout, "data");
    await app.page.goto(/http:\/\/127\.0\.0\.1:\d+/.exec(`${printed}`)![0]);
    await app.analysed();
    await expect(app.editor.locator(".squiggly-warning").first()).toBeVisible();
  } finally {
    server.kill();
  }
}
