import { expect, test } from "vitest";
import { analyse } from "../analysis/testing/editor";
import { HoverText } from "./hover-text";

const address = () => "address";

test.each([
  [2, false],
  [8, true],
])("with %i parts, whether the explanation comes before the quoted rules is %s", (parts, isFirst) => {
  const names = Array.from({ length: parts }, (_, index) => `x${index}`);
  const assessment = analyse(
    [...names.map((name) => `${name} >= 0`), `${names.join(" + ")} >= 0`].join("\n"),
  );
  const words = new HoverText(assessment, { rule: address, fix: address, details: address, help: address });
  const text = words.finding(assessment.findings[0]!, {
    steps: [{ text: "Therefore", rules: [], steps: [] }],
  });
  expect(text).toContain("Therefore");
  expect(text.indexOf("Therefore") < text.indexOf("x0")).toBe(isFirst);
});
