/** Rulewright's own text, which is read and written as it stands. */
import { verbatimPassage } from "../entries/passage";
import type { Handler } from "../handlers";
import { patchText } from "../patching/patch-text";
import { lineEdits } from "../patching/text-edits";

export const handler: Handler = {
  readText: (file) => ({
    ...verbatimPassage(file.decoded.text),
    format: "rules",
    notes: [],
    isVerbatim: true,
    patch: (text) => ({
      files: [patchText(file, lineEdits(file.text, { start: 0, end: file.text.length }, text))],
    }),
  }),
  write: (text) => ({ content: text, losses: [], notes: [] }),
};
