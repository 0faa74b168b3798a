import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./testing/app";
import { expectInstallToWork, shell } from "./testing/package";

let folder: string;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "rulewright-"))));
test.afterEach(() => rmSync(folder, { recursive: true }));

test("the packed package holds only the build, and serves and checks outside the checkout", async ({
  app,
}) => {
  const [{ filename, files }] = JSON.parse(
    shell(`npm pack --json --ignore-scripts --foreground-scripts=false --pack-destination "${folder}"`, "."),
  );
  const others = files.map(({ path }) => path).filter((path) => !/^dist\/(app|cli)\/(?!.*\.map$)/.test(path));
  expect(["LICENSE", "README.md", "package.json"]).toEqual(expect.arrayContaining(others));
  await expectInstallToWork(app, join(folder, filename), folder);
});

// It installs every dependency and builds the last commit anew, so `npm test` leaves it out.
test("a git URL installs likewise", { tag: "@slow" }, async ({ app }) => {
  test.slow();
  await expectInstallToWork(app, `git+${pathToFileURL(".")}`, folder);
});
