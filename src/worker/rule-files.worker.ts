import { checkSize, DATA_FILE_LIMITS } from "../formats/limits";
import { patchRules } from "../formats/patch";
import { writeRules } from "../formats/write";
import { readFiles, tryReading } from "./read-files";
import { serve } from "./serve";

async function readCodebook(file: File) {
  checkSize(file.size, DATA_FILE_LIMITS);
  const reader = await import("../formats/codebook/reader");
  return reader.readCodebook({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

const methods = { readCodebook, readFiles, tryReading, writeRules, patchRules };

export type RuleFilesMethods = typeof methods;

serve(self, async () => methods);
