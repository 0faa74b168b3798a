/** Other tools' functions that choose or test. */
import { choice, chosenValue, firstThatApplies, isValueBetween } from "../choice";
import { looksLikeCondition, sourceOf, split } from "../habit";
import { callOf, enclosed, type Entry, fixed, inCapitals, isLiteral, joined, UNKNOWN } from "./entry";

export const CONDITIONS: Entry[] = [
  {
    names: "if iif cond ifn ifc",
    say: "Write IF … THEN … ELSE between conditions, or ifelse() between values.",
    write([condition, consequence, alternative, ...more], { before, after }) {
      if (!condition || consequence === undefined || more.length > 0) return false;
      // A spreadsheet takes an argument that is left empty for 0.
      if (consequence === "" || alternative === "") return [];
      if (isValueBetween(before, after)) return chosenValue(condition, consequence, alternative) ?? [];
      // A column of ones and zeros, or of yes and no, marks either the bad records or the good ones.
      const marks = /^=?\s*$/.test(before + after) ? `${consequence} ${alternative}` : "";
      if (/^(?:1 0|"no?" "y(?:es)?")$/i.test(marks)) return [`NOT (${condition})`, condition];
      if (/^(?:0 1|"y(?:es)?" "no?")$/i.test(marks)) return [condition, `NOT (${condition})`];
      const meant = choice(condition, consequence, alternative) ?? [];
      // Without a third argument a spreadsheet gives FALSE, which whoever wrote a rule so seldom means.
      return alternative || !looksLikeCondition(consequence)
        ? meant
        : [meant, joined([condition, consequence], "AND")].flat();
    },
  },
  {
    names: "and or",
    say: "$0 goes between its conditions, as in a > 0 OR b > 0.",
    write: (values, { name, isLowerCase }) =>
      values.length > 1 && (!isLowerCase || values.some(looksLikeCondition)) && joined(values, name),
  },
  {
    names: "ifs",
    say: "Write IF … THEN … ELSE between conditions, or ifelse() between values.",
    write: (values, { before, after }) =>
      values.length % 2 === 0 && (firstThatApplies(values, isValueBetween(before, after)) ?? []),
  },
  inCapitals({
    names: "switch decode",
    say: "Write IF … THEN … ELSE between conditions, or ifelse() between values.",
    write([subject, ...rest], { before, after }) {
      const isCase = (at: number) => at % 2 === 0 && at + 1 < rest.length;
      const branches = rest.map((each, at) => (isCase(at) ? `(${subject}) = (${each})` : each));
      return rest.length > 1 && (firstThatApplies(branches, isValueBetween(before, after)) ?? []);
    },
  }),
  {
    names: "true false",
    say: "$0 needs no brackets.",
    write: (values, { name }) => values.length === 0 && name.toUpperCase(),
  },
  fixed("check assert", "$1", "A rule is only the condition that must hold, without $0."),
  {
    names: "missing mi sysmis isblank isna isnull isempty is.null is.missing is.blank is_missing",
    say: "$0 does not test for a missing value here. Write IS MISSING, or is.na().",
    takesList: true,
    write(values, { name }) {
      if (name === "isnull" && values.length === 2) return callOf("coalesce", values);
      return (
        values.length > 0 &&
        joined(
          enclosed(values).map((value) => `${value} IS MISSING`),
          "OR",
        )
      );
    },
  },
  {
    names: "isnumber",
    say: `${UNKNOWN} A variable that holds numbers has one unless it is missing.`,
    write([value = "", ...more]) {
      const [, subject, list] = /^match\(([^,;]+)[,;]\s*\{(.+)\}\s*[,;]\s*0\)$/i.exec(value) ?? [];
      if (list) return `((${subject}) IN (${split(sourceOf(list), /[,;]/).join(", ")}))`;
      const [, part, text] = /^find\(("[^"]*")\s*[,;]([^,;]+)\)$/i.exec(value) ?? [];
      if (part) return `grepl(${part}, ${text}, fixed = TRUE)`;
      return more.length === 0 && (value.includes("(") ? [] : `((${value}) IS NOT MISSING)`);
    },
  },
  {
    names: "range inrange",
    say: "$0 does not test a range here. Write BETWEEN, or in_range().",
    write([subject, ...limits], { name, isLowerCase }) {
      if (limits.length === 0 || limits.length % 2 === 1) return false;
      if (name === "range" && isLowerCase && !limits.some(isLiteral)) return false;
      const pairs = limits.flatMap((low, at) => (at % 2 ? [] : [[low, limits[at + 1]]]));
      // Stata writes an open end as a missing value.
      const within = ([low, high]: (string | undefined)[]) =>
        low === "." ? `<= (${high})` : high === "." ? `>= (${low})` : `BETWEEN (${low}) AND (${high})`;
      return joined(
        pairs.map((pair) => `(${subject}) ${within(pair)}`),
        "OR",
      );
    },
  },
  {
    names: "any inlist",
    say: "$0 does not test a list here. Write IN, or %in%.",
    takesList: true,
    write([subject = "", ...values], { name, isLowerCase }) {
      const isOfR = name === "any" && isLowerCase && !isLiteral(subject) && !values.every(isLiteral);
      if (
        values.length === 0 ||
        isOfR ||
        [subject, ...values].every(isLiteral) ||
        looksLikeCondition(subject)
      )
        return false;
      if (values.every(isLiteral)) return `((${subject}) IN (${values.join(", ")}))`;
      return joined(
        values.map((value) =>
          value === "."
            ? `(${subject}) IS MISSING`
            : isLiteral(value)
              ? `(${subject}) = ${value}`
              : `(${value}) = (${subject})`,
        ),
        "OR",
      );
    },
  },
  fixed("istext", "is.character($1)"),
  inCapitals({
    names: "unique",
    say: "For a key that no two records share, write is_unique().",
    write: (values, { before, after }) => before + after === "" && callOf("is_unique", values),
  }),
  fixed("exact", "$1 = $2"),
  fixed("iseven", "$1 %% 2 = 0"),
  fixed("isodd", "$1 %% 2 = 1"),
];
