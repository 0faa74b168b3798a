import businessSurvey from "./business-survey.rules?raw";
import farmSurvey from "./farm-survey.rules?raw";
import householdSurvey from "./household-survey.rules?raw";
import paper from "./paper.rules?raw";
import questionnaire from "./questionnaire.rules?raw";

export interface Example {
  name: string;
  summary: string;
  text: string;
}

/** Shown on the first visit. */
export const FIRST_EXAMPLE: Example = {
  name: "Business survey",
  summary: "Totals, signs and IF-THEN rules in plain words, with the flaws that gather over the years.",
  text: businessSurvey,
};

export const EXAMPLES: Example[] = [
  FIRST_EXAMPLE,
  {
    name: "Household survey",
    summary: "Categories, routing, definitions and missing values, as R's validate writes them.",
    text: householdSurvey,
  },
  {
    name: "Farm survey",
    summary: "Rules that contradict each other, and how to find the ones to drop.",
    text: farmSurvey,
  },
  {
    name: "Questionnaire",
    summary: "The routing of a form, with questions that are never asked and an interview that gets stuck.",
    text: questionnaire,
  },
  {
    name: "Examples from the paper",
    summary: "The worked examples of Daalmans's article, whose method Rulewright follows.",
    text: paper,
  },
];
