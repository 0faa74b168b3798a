import { describe, expect, test } from "vitest";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { analyse, expectFindings, fixed } from "../testing/editor";

const messages = (text: string) => analyse(text).findings.map(({ message }) => message);
const codes = (text: string) => analyse(text).findings.map(({ code, line }) => `${line} ${code}`);

describe("a question that is never asked", () => {
  test("is explained by the conditions that keep its answers apart", () => {
    const { findings, verdict } = expectFindings(`
        ASK age AS INTEGER
        SHOW work WHEN age >= 15
        ASK works IN work AS ONE OF ("yes", "no")
        ASK chores AS DECIMAL WHEN works = "no" AND age > 0 AND age < 12
      #     ^^^^^^ never-asked
    `);
    expect(findings[0]).toMatchObject({
      message:
        'chores is never asked: it needs “works = "no"” and “age < 12”, but works is asked only when “age >= 15” (line 2).',
      because: [2, 3],
    });
    expect(verdict).toContain("Of 3 questions, 1 is never asked.");
  });

  test("in a group that is never shown gets no mark of its own", () => {
    const { findings } = expectFindings(`
        ASK age AS INTEGER
        ACCEPT age WHEN age <= 120
        SHOW old WHEN age > 150
      #      ^^^ never-asked
        ASK pension IN old
    `);
    expect(findings[0]!.message).toBe(
      "The group old is never shown: it needs “age > 150”, but age is accepted only when “age <= 120” (line 2).",
    );
  });

  test.each(["FALSE", "1 = 2", "FALSE AND a > 0"])("is no fault with WHEN %s", (condition) => {
    const { findings, outline } = analyse(
      `ASK a AS DECIMAL\nSHOW g WHEN ${condition}\nASK b IN g\nREQUIRE b`,
    );
    expect(findings).toEqual([]);
    expect(outline!.map(({ asked }) => asked)).toEqual(["sometimes", "off", "off"]);
  });

  test("may hang on one that is switched off", () => {
    expect(messages("ASK a AS DECIMAL WHEN FALSE\nASK b WHEN a > 0")).toEqual([
      "b is never asked: it needs “a > 0”, but a is switched off (line 1).",
    ]);
  });

  test("comes after a required note that stops its respondents, and not before it", () => {
    const form =
      "ASK age AS INTEGER\nASK a WHEN age < 15\nSHOW stop WHEN age < 18\nREQUIRE stop\nASK b WHEN age < 15";
    expect(codes(form)).toEqual(["2 never-filled", "5 never-asked"]);
  });

  test("is not concluded from a constraint on the same screen, which is checked on leaving it", () => {
    const form = "SHOW g\nASK a IN g AS DECIMAL\nACCEPT a WHEN a < 5\nSHOW hint IN g WHEN a >= 5";
    expect(codes(form)).toEqual(["4 never-asked"]);
    expect(codes(`#@ appearance: field-list\n${form}`)).toEqual([]);
  });

  test("is not concluded from a rule on the finished record", () => {
    expect(codes("ASK a AS DECIMAL\nASK b WHEN a < 0\na >= 0")).not.toContain("2 never-asked");
  });

  test("is not concluded across the entries of a repeat", () => {
    expect(codes("REPEAT r\nASK a IN r AS DECIMAL\nACCEPT a WHEN a > 0\nASK b WHEN a < 0")).toEqual([
      "4 not-analysed",
    ]);
  });
});

describe("an interviewer is stuck", () => {
  const form = (earlier: string, type: string, constraint: string) =>
    `${earlier}\nASK x AS ${type}\nREQUIRE x\nACCEPT x WHEN ${constraint}`;
  const number = (name: string, type = "INTEGER", limit = `${name} >= 0`) =>
    `ASK ${name} AS ${type}\nREQUIRE ${name}\nACCEPT ${name} WHEN ${limit}`;
  const answersOf = (text: string) =>
    analyse(text).findings.flatMap(({ code, message }) =>
      code === "not-analysed"
        ? []
        : (/^The interviewer is stuck after (.*?): /.exec(message)?.[1] ?? message),
    );

  test.each([
    [number("n"), "INTEGER", "x >= 1 AND x <= n", "n = 0"],
    ["ASK n AS INTEGER\nACCEPT n WHEN n > 0", "INTEGER", "x <= n", "n left blank"],
    [number("n", "DECIMAL", "n >= 0.5 AND n <= 1"), "INTEGER", "x = n", "n = 0.5"],
    [`${number("n")}\nCALCULATE total AS n + 2`, "INTEGER", "x > 2 AND x <= total", "n = 0"],
    ['ASK a AS ONE OF ("1", "2")\nREQUIRE a', 'ONE OF ("1", "3")', "x = a", 'a = "2"'],
    [number("n", "INTEGER", "n >= 1 AND n <= 3"), 'SOME OF ("a", "b")', "count_chosen(x) = n", "n = 3"],
    [
      number("d", "DATE", 'd <= DATE "2030-01-01"'),
      "DATE",
      'x > d AND x <= DATE "2030-01-01"',
      "d = 2030-01-01",
    ],
  ])("after %j, at %s with %s", (earlier, type, constraint, answers) => {
    expect(
      answersOf(form(earlier, type, constraint)).filter((each) => !each.includes("never be picked")),
    ).toEqual([answers]);
  });

  test.each([
    [number("n"), "INTEGER", "x >= 0 AND x <= n"],
    [number("n", "DECIMAL"), "INTEGER", "x > n"],
    [number("n"), "INTEGER", "x >= n / 3 AND x <= n + 1"],
    [`${number("a", "DECIMAL")}\n${number("b", "DECIMAL", "b > a")}`, "DECIMAL", "x > a AND x < b"],
    [`${number("n")}\nSHOW stop WHEN n = 0\nREQUIRE stop`, "INTEGER", "x >= 1 AND x <= n"],
    ['CALCULATE n AS xpath("count(/a)")', "INTEGER", "x >= 1 AND x <= n"],
    ["ASK a AS TEXT\nREQUIRE a", "TEXT", "x <> a AND nchar(x) = 4"],
  ])("not after %j, at %s with %s", (earlier, type, constraint) => {
    expect(answersOf(form(earlier, type, constraint))).toEqual([]);
  });

  test("whatever came before, and the question still counts as asked", () => {
    expect(
      messages("ASK a AS DECIMAL\nASK x AS INTEGER WHEN a > 0\nREQUIRE x\nACCEPT x WHEN x > 1 AND x < 2"),
    ).toEqual(["Whoever gets here is stuck: x is required, but no answer meets “x > 1 AND x < 2”."]);
  });

  test("at a required note without a condition, which explains why its group is never filled in", () => {
    const group = "ASK a AS DECIMAL\nSHOW g WHEN a > 0\nASK b IN g\nSHOW stop IN g";
    expect(messages(`${group}\nREQUIRE stop`)).toEqual([
      "Whoever gets to the group g is stuck: the note stop is required, and a note can't be answered.",
    ]);
    expect(codes(`${group} WHEN a > 5\nREQUIRE stop`)).toEqual([]);
  });

  test("not at a question that may be left blank, though it is never filled in", () => {
    expect(codes("ASK x AS INTEGER\nACCEPT x WHEN x > 1 AND x < 2")).toEqual(["2 never-filled"]);
    expect(codes('ASK x AS INTEGER\nACCEPT x WHEN x > "ten"')).toEqual(["2 never-filled"]);
    expect(codes("ASK x AS INTEGER\nACCEPT x WHEN FALSE")).toEqual([]);
  });
});

describe("a choice that does not exist", () => {
  test("is marked wherever it is tested", () => {
    expectFindings(`
        ASK sex AS ONE OF ("male", "female")
        ASK size AS ONE OF 1:3
        ASK pregnant WHEN sex = "femal"
      #     ^^^^^^^^ never-asked
      #                         ^^^^^^^ unknown-choice
        ASK b WHEN size IN (1, 4)
      #                        ^ unknown-choice
    `);
  });

  test("is put right by its nearest spelling, or by its label", () => {
    expect(fixed('ASK a AS SOME OF ("rice", "tea")\nASK b WHEN a HAS CHOSEN "rise"', "never-asked")).toMatch(
      /"rice"$/,
    );
    const codebook = { source: "", variables: [{ name: "a", codes: [{ code: "1", label: "Yes" }] }] };
    const text = 'ASK a AS ONE OF ("1", "0")\nASK b WHEN a <> "yes"';
    const { findings } = finish(coldAnalyser().analyse({ text, codebook }));
    expect(findings.map(({ message }) => message)).toEqual(['a has no choice "yes". Did you mean "1"?']);
  });

  test("in several questions with one list gets one mark and one fix", () => {
    const asking = ["a", "b"].map((name) => `ASK ${name} AS ONE OF ("some_trouble", "none")\n`).join("");
    const form = `${asking}ASK c WHEN a <> "some" AND b <> "some"`;
    expect(messages(form)).toEqual(['a and b have no choice "some". Did you mean "some_trouble"?']);
    expect(fixed(form, "unknown-choice")).toBe(form.replaceAll('"some"', '"some_trouble"'));
  });

  test("in a constraint that it leaves unable to fail gets one mark", () => {
    expect(
      messages('ASK a AS SOME OF ("x", "y")\nACCEPT a WHEN a HAS NOT CHOSEN "dk" OR count_chosen(a) = 1'),
    ).toEqual(['This constraint never fails: a has no choice "dk".']);
  });
});

test("an unknown name, a circle and a later question are marked where they are named", () => {
  const { findings } = expectFindings(`
      ASK income AS DECIMAL
      ASK a WHEN incme > 0
    #            ^^^^^ unknown-question
      SHOW g WHEN b > 0
    #             ^ circle
      ASK b IN g AS DECIMAL
      CALCULATE twice AS 2 * d
      ASK c WHEN twice > 0
    #            ^^^^^ later-question
      ASK d AS DECIMAL
  `);
  expect(findings.map(({ message }) => message)).toEqual([
    "Nothing in the questionnaire is called incme. Did you mean income?",
    "This goes round in a circle: g needs b and b is in g.",
    "twice hangs on d, which is asked later (line 7), so it has no answer yet when it is decided whether c is asked.",
  ]);
});

test("a suspicious OR or AND is judged on answers, though a blank makes it false", () => {
  const form =
    "ASK age AS INTEGER\nACCEPT age WHEN age >= 0 OR age <= 120\nASK b WHEN age >= 15 OR age <= 49";
  expect(codes(form)).toEqual(["2 suspicious-or", "3 suspicious-or"]);
  expect(fixed(form, "suspicious-or")).toContain("ACCEPT age WHEN age >= 0 AND age <= 120\n");
  expect(codes('ASK a AS ONE OF ("1", "2")\nASK b WHEN a = "1" AND a = "2"')).toEqual([
    "2 never-asked",
    "2 suspicious-and",
  ]);
  expect(codes("ASK a AS DECIMAL\nASK c AS DECIMAL\nASK b WHEN c IS NOT MISSING OR a > 0")).toEqual([]);
});

test("a condition that its group guarantees is left out, and the rest stays as written", () => {
  const form = "ASK age AS INTEGER\nSHOW g WHEN age >= 18\nask b in g as text when ";
  expect(fixed(`${form}age>0 and age<65`, "guaranteed-condition")).toBe(`${form}age<65`);
  expect(fixed(`${form}(age > 0)`, "guaranteed-condition")).toBe(form.replace(" when ", ""));
});

test("a choice that can never be picked says what rules it out", () => {
  const form =
    'ASK age AS INTEGER\nASK s AS ONE OF ("a", "b") WHEN age < 12\nACCEPT s WHEN s = "a" OR age > 16';
  expect(messages(form)).toEqual([
    'The choice "b" of s can never be picked: the constraint refuses it, since s is asked only when “age < 12” (line 2).',
  ]);
});

test("a question that must be confirmed has no fault", () => {
  expect(codes('ASK sure AS ONE OF ("yes", "no")\nACCEPT sure WHEN sure = "yes"')).toEqual([]);
});

test("a constraint that can't fail is marked on a question that is never asked too", () => {
  const form = 'ASK a AS DECIMAL\nASK b AS ONE OF ("1", "2") WHEN a > a + 1\nACCEPT b WHEN ';
  expect(codes(`${form}count_chosen(b) < 2`)).toEqual(["2 never-asked", "3 never-fails"]);
  expect(codes(`${form}b = "1"`)).toEqual(["2 never-asked"]);
});

test("an answer from a long list holds one of its choices", () => {
  const choices = "abcdefghijkl".split("").map((code) => `"${code}"`);
  const without = (some: string[]) =>
    `ASK x AS SOME OF (${choices.join(", ")})\nASK y WHEN x IS NOT MISSING AND ${some.map((code) => `x HAS NOT CHOSEN ${code}`).join(" AND ")}`;
  expect(codes(without(choices))).toEqual(["2 never-asked"]);
  const way = finish(coldAnalyser().explainRule(without(choices.slice(0, -1)), 2))!.record!;
  expect(way.values).toEqual([{ name: "x", value: '"l"' }]);
});

test("a comparison that a function takes for a named argument says how to write it", () => {
  expect(messages("ASK a AS INTEGER\nCALCULATE b AS ifelse(a = 1, 2, 3)")).toEqual([
    "In a function, = names an argument, so this counts as an unknown value. Write a == to compare.",
  ]);
});
