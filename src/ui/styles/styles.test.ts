import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const files = readdirSync("src/ui", { recursive: true, encoding: "utf8" })
  .filter((path) => /\.(css|tsx)$/.test(path))
  .map((path) => ({ path: path.replaceAll("\\", "/"), text: readFileSync(`src/ui/${path}`, "utf8") }));
const sheets = files.filter(({ path }) => path.endsWith(".css"));
const components = files.filter(({ path }) => path.endsWith(".tsx"));

const LIBRARY_CLASSES = ["lucide", "monaco-editor", "monaco-diff-editor"];

test("every style sheet is imported", () => {
  const imported = files.flatMap(({ path, text }) =>
    [...text.matchAll(/import "(.+\.css)"/g)].map(([, sheet]) => posix.join(posix.dirname(path), sheet)),
  );
  expect(new Set(imported)).toEqual(new Set(sheets.map(({ path }) => path)));
});

test("every class that has a style is named in a component", () => {
  const named = new Set([...LIBRARY_CLASSES, ...components.flatMap(({ text }) => text.match(/[\w-]+/g))]);
  const styled = sheets.flatMap(({ text }) => text.match(/(?<=\.)[a-z][\w-]*(?=.*[{,]$)/gm) ?? []);
  expect(styled).toContain("button");
  expect(styled.filter((name) => !named.has(name))).toEqual([]);
});
