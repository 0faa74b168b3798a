import { patchRules } from "../formats/patch";
import { writeRules } from "../formats/write";
import { readFiles, tryReading } from "./read-files";
import { serve } from "./serve";

const methods = { readFiles, tryReading, writeRules, patchRules };

export type RuleFilesMethods = typeof methods;

serve(self, async () => methods);
