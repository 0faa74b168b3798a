import type { Handler } from "../handlers";

const RULESET = /^[^\n#"]{0,1000}?\bdefine\s{1,100}(datapoint|hierarchical)\s{1,100}ruleset\b/m;

export const handler: Handler = {
  claimsText: ({ text }) => text.includes("ruleset") && RULESET.test(text),
  readText: async (file, options) => (await import("./reader")).readVtl(file, options),
  write: async (text) => (await import("./writer")).writeVtl(text),
};
