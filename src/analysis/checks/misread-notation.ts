/** Everyday notation that is valid in a rule, and there means something else. */
import { defineCheck } from "../check";
import { unquotedCategories } from "./misreadings/categories";
import { datesAsNumbers } from "./misreadings/dates";
import { foreignHabits } from "./misreadings/habits";
import type { Misreading } from "./misreadings/misreading";
import { misreadNumbers } from "./misreadings/numbers";

export const misreadNotation = defineCheck<Misreading>({
  help: {
    code: "misread-notation",
    severity: "warning",
    title: "Notation that means something else here",
    what: "The range 15-64 and the date 2020-01-01 are read as subtractions, and 250.000 as 250. A category without quotes is read as a variable. Other tools' spellings, such as MISSING(x) and x = ., are not known or mean something else.",
    flagged: "age IN (15-64)\nturnover <= 250.000\nIF size = small THEN staff < 50",
    corrected: 'age BETWEEN 15 AND 64\nturnover <= 250000\nIF size = "small" THEN staff < 50',
  },
  isLikelySlip: true,
  *find(study) {
    yield* foreignHabits(study);
    yield* misreadNumbers(study);
    yield* datesAsNumbers(study);
    yield* unquotedCategories(study);
  },
  describe: (misreading) => misreading.describe(),
});
