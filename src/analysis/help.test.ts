import { expect, test } from "vitest";
import { readRules } from "../formats/read";
import { HELP } from "./help";
import type { Help } from "./results";
import { finish } from "./task";
import { coldAnalyser } from "./testing/analyser";
import { analyse } from "./testing/editor";

async function codesIn(text: string, { fileName: name, codebook }: Help) {
  const asRead = name && (await readRules({ name, bytes: new TextEncoder().encode(text) }));
  const { findings } = asRead
    ? finish(coldAnalyser().analyse({ text: asRead.text, asRead }))
    : analyse({ text, codebook });
  return findings.map(({ code }) => code);
}

test.each(HELP)("the examples of $code are right", async (help) => {
  expect(await codesIn(help.flagged, help)).toContain(help.code);
  expect(await codesIn(help.corrected, help)).toEqual([]);
});
