import { expect, test } from "vitest";
import { finish } from "../analysis/task";
import { FUNCTIONS } from "../functions/table";
import { tryRules, verdictsOn } from "./testing/records";

const RECORDS = `id,g,k,a,b,n,t,d,e,q
1,A,T,1.5,1,3,abc,2020-01-31,2020-03-01,2020Q1
2,A,P1,-1,2.5,1,ab,2020-06-15,2020-06-15,2020Q2
3,A,P2,NA,2,2,a b,NA,2021-01-01,2020Q3
4,B,T,6.25,0,12,NA,2021-02-28,2020-12-31,2020Q1
5,B,P1,0,NA,1,Abc,2019-12-31,2020-01-20,2020Q2
6,B,P2,4,4,1,abc,2020-12-31,NA,2021Q1`;

/** What R's validate 1.1.6 gives on those records. One letter is the verdict on the whole table. */
const IN_R: [rule: string, verdicts: string][] = [
  ["sign(a) == 1", "TF?TFT"],
  ["ceiling(a) == trunc(a)", "FT?FTT"],
  ["exp(b) > 10 | log2(n) == 0", "FTFFTT"],
  ["as.integer(a) == 1", "TF?FFF"],
  ["field_length(t, 3)", "TFT?TT"],
  ["field_length(n, min = 2, max = 3)", "FFFTFF"],
  ["nchar(trimws(tolower(t))) == 3", "TFT?TT"],
  ["nzchar(t)", "TTTTTT"],
  ['substring(t, 2) == "bc"', "TFF?TT"],
  ['endsWith(t, "b")', "FTT?FF"],
  ['paste0(g, n) == "B1" | paste(g, as.character(n)) == "A 3"', "TFFFTT"],
  ['field_format(t, "a*")', "TTTFFT"],
  ['field_format(t, "^[a-c]+$", type = "regex")', "TTFFFT"],
  ['number_format(a, "d.d")', "TFFFFF"],
  ["number_format(a, min_dig = 2)", "FFFTFF"],
  ['sub("b", "", t) == "ac"', "TFF?FT"],
  [String.raw`gsub("(a)(b)", "\\2\\1", t) == "bac"`, "TFF?FT"],
  ["as.Date(d) <= Sys.Date()", "TT?TTT"],
  ["d < e", "TF?FT?"],
  ["as.Date(e) - as.Date(d) <= 20", "FT?TT?"],
  ['difftime(as.Date(e), as.Date(d), units = "weeks") > 4', "TF?FF?"],
  ['format(as.Date(d), "%Y") == "2020"', "TT?FFT"],
  ['in_range(as.Date(d), as.Date("2020-01-01"), as.Date("2020-12-31"))', "TT?FFT"],
  ['in_range(q, "2020-Q2", "2020-Q4")', "FTTFTF"],
  ["is.infinite(a / b)", "FFFTFF"],
  ["complete.cases(a, b) == TRUE", "TTFTFT"],
  ["all_complete(id, g)", "T"],
  ["anyNA(a) == FALSE", "F"],
  ["is.character(t) & is.numeric(a) & !is.logical(n)", "T"],
  ["rowSums(cbind(a, b, n)) > 5", "TF?T?T"],
  ['rowSums(.[c("a", "b")], na.rm = TRUE) > 2', "TFFTFT"],
  ["rowSums(is.na(.)) == 0", "TTFFFF"],
  ["rowMeans(data.frame(a, b), na.rm = TRUE) >= 2", "FFTTFT"],
  ["a <= mean(a, na.rm = TRUE) + sd(a, na.rm = TRUE)", "TT?FTT"],
  ["a <= quantile(a, 0.6, na.rm = TRUE)", "TT?FTF"],
  ["n <= median(n) + IQR(n)", "TTTFTT"],
  ["abs(n - median(n)) <= mad(n)", "FTTFTT"],
  ["min(n) == 1 & max(a, b, na.rm = TRUE) > 6", "T"],
  ["var(a) > 0", "?"],
  ['cor(a, b, use = "complete.obs") < 0', "T"],
  ["is_unique(t)", "FTTTTF"],
  ["nrow(.) == 6", "T"],
  ["any(a > 6)", "T"],
  ['sum(a[g == "B"]) == 10.25', "T"],
  ["length(unique(n)) == 4", "T"],
  ["n[match(n, id)] == 3", "FTF?TT"],
  ["all(table(g, k) == 1)", "T"],
  ["ncol(.) == 10 & all(names(.) == colnames(.))", "T"],
  ["length(setdiff(n, 1:2)) == 2", "T"],
  ["all(diff(id) == 1)", "T"],
  ["cumsum(a) > 1", "TF????"],
  ["sapply(id, function(i) { own <- g == g[i]; sum(n[own]) }) > 6", "FFFTTT"],
  ["sum_by(a, by = g) > 10", "???TTT"],
  ["mean_by(a, by = g, na.rm = TRUE) <= a", "TF?TFT"],
  ["min_by(n, by = list(g, t)) == 1", "FTF?TT"],
  ["max_by(n, by = g) > n", "FTTFTT"],
  ["do_by(a, by = g, fun = median, na.rm = TRUE) < a", "TF?TFF"],
  ["do_by(n, g, function(x) max(x) - min(x)) > 2", "FFFTTT"],
  ["do_by(n, g, function(x) { top <- max(x); top - min(x) }) > 2", "FFFTTT"],
  ["exists_any(a > 5, by = g)", "???TTT"],
  ["exists_one(n == 1, by = g)", "TTTFFF"],
  ["hb(n) < 1", "FTTFTT"],
  ["in_linear_sequence(n, by = g)", "TTTFFF"],
  ["in_linear_sequence(q, by = g)", "TTTFFF"],
  ["is_linear_sequence(id, begin = 1, end = 6)", "T"],
  ["all_unique(g, k)", "T"],
  ["duplicated(t) == FALSE", "TTTTTF"],
  ["anyDuplicated(n) == 5", "T"],
  ["t ~ g", "TTTTTF"],
  ["g + n ~ k", "TTTTTF"],
  ["contains_at_least(data.frame(n = 1:2), by = g)", "TTTFFF"],
  ['contains_exactly(expand.grid(g = c("A", "B"), k = c("T", "P1", "P2")))', "TTTTTT"],
  ["contains_at_most(data.frame(n = 1:2))", "FTTFTT"],
  ['does_not_contain(glob(data.frame(g = "A", k = "P*")))', "TFFTTT"],
  ['part_whole_relation(n, labels = k, whole = rx("^T"), by = g)', "TTTFFF"],
  ['hierarchy(n, k, data.frame(c("P1", "P2"), c("T", "T")), by = g)', "TTTFFF"],
];

test.each(IN_R)("%s is judged as in R", async (rule, expected) => {
  expect(await verdictsOn(rule, RECORDS)).toBe(expected);
});

test("each function that looks past its record is held against R", () => {
  const rules = IN_R.map(([rule]) => rule).join("\n");
  const names = [...FUNCTIONS].flatMap(([name, { reach }]) => (reach === "record" ? [] : name));
  expect(names.filter((name) => !rules.includes(`${name}(`))).toEqual([]);
});

test("a rule looks values up in a second table", async () => {
  const { tester, setup, results } = await tryRules(
    "code %in% ref$code\nrate == ref$rate[match(code, ref$code)]",
    "code,rate\na,1\nb,1\nz,1",
  );
  expect(results.unmatched).toMatchObject([{ variable: "ref", isTable: true }]);
  await tester.openTable("ref", Buffer.from("code;rate\nb;2\na;1"));
  expect(finish(tester.test(setup)).rules).toMatchObject([
    { pass: 2, fail: 1, missing: 0 },
    { pass: 1, fail: 1, missing: 1 },
  ]);
});

test.each([
  ["do_by(x, x, function(a, b) a) > 0", "these arguments"],
  ["sapply(x, function(a) c(a, a)) > 0", "one value each time"],
  ["sapply(x, function(a) length(x)) > 0", "too many"],
])("%s says why it is not run", async (rule, reason) => {
  expect(await verdictsOn(rule, `x\n${"1\n".repeat(4000)}`)).toContain(reason);
});
