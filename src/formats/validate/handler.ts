/** The files of R's validate and editrules: text, YAML, and scripts or notebooks that state their rules in a call. */
import type { Handler } from "../handlers";
import { hasBlocks } from "./blocks";
import { readRText } from "./r-text";
import { isScript } from "./scripts/recognition";

export const handler: Handler = {
  claimsText: (file) => isScript(file) || hasBlocks(file.text),
  async readText(file, options, findFile, format) {
    if (format !== "yaml" && isScript(file))
      return (await import("./scripts/reader")).readScript(file, options);
    if (format !== "yaml" && !hasBlocks(file.text)) return readRText(file);
    return (await import("./reader")).readValidate(file, findFile, format === "yaml");
  },
  async write(text, options, format) {
    const { writeValidateText, writeValidateYaml } = await import("./writer");
    return format === "yaml" ? writeValidateYaml(text) : writeValidateText(text, options);
  },
};
