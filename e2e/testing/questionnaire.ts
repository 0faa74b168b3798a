/** Nobody is asked about chores. */
export const QUESTIONNAIRE = `#@ label: How old are you?
ASK age AS INTEGER
REQUIRE age
SHOW work WHEN age >= 15
ASK works IN work AS ONE OF ("yes", "no")
ASK hours IN work AS DECIMAL WHEN works = "yes"
ASK chores AS DECIMAL WHEN works = "no" AND age < 12
ASK school AS ONE OF ("yes", "no") WHEN age < 18`;
