/** Questionnaires in XLSForm, as ODK, KoboToolbox and SurveyCTO run them. */
import type { Handler } from "../handlers";
import { formSheet } from "./sheets";

export const handler: Handler = {
  claimsWorkbook: ({ sheets }) => {
    const survey = formSheet(sheets, "survey");
    // A table of rules can have such a sheet and column too.
    return survey !== undefined && survey.has("type") && !survey.has("rule");
  },
  readWorkbook: async (workbook) => (await import("./reader")).readForm(workbook),
  write: async (text) => (await import("./writer")).writeForm(text),
};
