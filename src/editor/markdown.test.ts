import fc from "fast-check";
import { marked } from "monaco-editor/base/common/marked/marked.js";
import { expect, test } from "vitest";
import { code, plain } from "./markdown";

const pieces = [
  "<b>",
  "[a](command:x)",
  "![i](//e.test)",
  "www.e.test",
  "a@e.test",
  "&amp;",
  "1.",
  ..."`*_~\\#|-> \n",
];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => `${parts.join("")}a`);

/** The tokens of the one paragraph that Monaco's own Markdown reader finds. */
function read(markdown: string) {
  const [paragraph, ...more] = marked.lexer(markdown);
  expect([paragraph.type, more]).toEqual(["paragraph", []]);
  return paragraph.tokens.map(({ type }) => type);
}

test("plain text is never read as markup", () => {
  const holds = (text: string) => read(plain(text)).every((type) => type === "text" || type === "escape");
  fc.assert(fc.property(texts, holds), { seed: 1, numRuns: 500 });
});

test("nothing breaks out of a quoted rule", () => {
  fc.assert(
    fc.property(texts, (text) => void expect(read(code(text))).toEqual(["codespan"])),
    { seed: 1, numRuns: 500 },
  );
});
