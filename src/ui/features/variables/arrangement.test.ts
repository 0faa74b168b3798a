import { expect, test } from "vitest";
import { variable } from "../../../display/testing/variable";
import { arranged } from "./arrangement";

const variables = [
  variable({ name: "x10", lower: "1/3", upper: "9" }),
  variable({ name: "x9", lower: "0.25" }),
  variable({ name: "Loss", lower: "-5" }),
  variable({ name: "free" }),
  variable({ name: "open", decided: false }),
  variable({ name: "seven", lower: "7", upper: "7", fixed: "7" }),
  variable({
    name: "size",
    kind: "category",
    categories: { possible: ["Small"], impossible: [], others: false },
  }),
];

const names = (arrangement) =>
  arranged(variables, {
    search: "",
    filter: "All variables",
    column: "Variable",
    direction: "ascending",
    ...arrangement,
  })
    .map(({ name }) => name)
    .join(" ");

test("names sort as people sort them", () => {
  expect(names({})).toBe("free Loss open seven size x9 x10");
  expect(names({ direction: "descending" })).toBe("x10 x9 size seven open Loss free");
});

test("values sort by size, with fixed ones first", () => {
  expect(names({ column: "Values" })).toBe("seven free Loss x9 x10 open size");
});

test("the search finds names and categories in any case", () => {
  expect(names({ search: " LOSS " })).toBe("Loss");
  expect(names({ search: "small" })).toBe("size");
});

test("a range that is not worked out is not said to be negative", () => {
  expect(names({ filter: "Can be negative" })).toBe("free Loss");
});

test("periods sort by their first day, after the numbers", () => {
  const dated = [
    variable({ name: "a", kind: "date", lower: "2021-01-01" }),
    variable({ name: "b", kind: "date", lower: "2020-12-31" }),
    variable({ name: "c", lower: "5000" }),
  ];
  const order = arranged(dated, {
    search: "",
    filter: "All variables",
    column: "Values",
    direction: "ascending",
  });
  expect(order.map(({ name }) => name)).toEqual(["c", "b", "a"]);
});
