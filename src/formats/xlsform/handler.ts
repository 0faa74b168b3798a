/** Questionnaires in XLSForm, as ODK, KoboToolbox and SurveyCTO run them. */
import type { Handler } from "../handlers";
import { formSheet } from "./sheets";

export const handler: Handler = {
  claimsWorkbook: ({ sheets }) => formSheet(sheets, "survey")?.has("type") ?? false,
  readWorkbook: async (workbook) => (await import("./reader")).readForm(workbook),
  write: async (text) => (await import("./writer")).writeForm(text),
};
