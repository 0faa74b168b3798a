/** Rule sets of one pattern and any length, to show how the time grows. */
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");

const codes = (count: number) => `code IN (${lines(count, (index) => `"c${index}"`).replaceAll("\n", ", ")})`;

export interface Family {
  name: string;
  /** The shorter of the two lengths that are compared. */
  length: number;
  text(length: number): string;
}

export const FAMILIES: Family[] = [
  {
    name: "Lookup table on categories",
    length: 200,
    text: (length) =>
      `${codes(length)}\n${lines(length, (index) => `IF code = "c${index}" THEN rate = ${index % 37}`)}`,
  },
  {
    name: "Lookup table on numbers",
    length: 200,
    text: (length) => lines(length, (index) => `IF code = ${index} THEN rate = ${index % 37}`),
  },
  {
    name: "Chain of inequalities",
    length: 200,
    text: (length) => `x1 >= 0\n${lines(length, (index) => `x${index} <= x${index + 1}`)}`,
  },
  {
    name: "Chain of IFs",
    length: 200,
    text: (length) => lines(length, (index) => `IF x${index} > 0 THEN x${index + 1} > 0`),
  },
  {
    name: "ELSE IF run",
    length: 15,
    text: (length) =>
      `${lines(length, (index) => `IF size < ${10 * index} THEN class = ${index} ELSE`).replaceAll("\n", " ")} class = 0`,
  },
];
