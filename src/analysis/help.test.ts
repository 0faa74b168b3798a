import { expect, test } from "vitest";
import { HELP } from "./help";
import { analyse } from "./testing/editor";

test.each(HELP)("the examples of $code are right", ({ code, flagged, corrected }) => {
  expect(analyse(flagged).findings.map((finding) => finding.code)).toContain(code);
  expect(analyse(corrected).findings).toEqual([]);
});
