import type { Format, WriteOptions, Writing } from "./formats";

export const LOSS_AFTER_CLEANING =
  "Cleaning may have removed rules that follow from these, and the file would then lack those too. The rules as written keep them.";

/** Writes nothing anywhere: the caller can show the losses and notes first. Each format is loaded when it is asked for. */
export async function writeRules(text: string, format: Format, options: WriteOptions = {}): Promise<Writing> {
  const tables = () => import("./rule-tables/writer");
  const { layout } = options;
  switch (format) {
    case "rules":
      return { content: text, losses: [], notes: [] };
    case "validate":
      return (await import("./validate/writer")).writeValidateText(text, options);
    case "yaml":
      return (await import("./validate/writer")).writeValidateYaml(text);
    case "csv":
      return (await tables()).writeDelimitedRules(text, layout?.separator?.replace("\t", ",") ?? ",", layout);
    case "tsv":
      return (await tables()).writeDelimitedRules(text, "\t", layout);
    case "xlsx":
      return (await tables()).writeWorkbookRules(text, layout);
    case "banff":
      return (await import("./banff/writer")).writeBanff(text);
    case "lp":
      return (await import("./lp/writer")).writeLp(text, options);
  }
}
