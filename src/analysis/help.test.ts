import { expect, test } from "vitest";
import { readRules } from "../formats/read";
import { HELP } from "./help";
import { finish } from "./task";
import { coldAnalyser } from "./testing/analyser";
import { analyse } from "./testing/editor";

async function codesIn(text: string, name?: string) {
  const asRead = name && (await readRules({ name, bytes: new TextEncoder().encode(text) }));
  const { findings } = asRead ? finish(coldAnalyser().analyse({ text: asRead.text, asRead })) : analyse(text);
  return findings.map(({ code }) => code);
}

test.each(HELP)("the examples of $code are right", async ({ code, flagged, corrected, fileName }) => {
  expect(await codesIn(flagged, fileName)).toContain(code);
  expect(await codesIn(corrected, fileName)).toEqual([]);
});
