/** So many sections of ten rules, each with two redundant ones, and tied to the section before. */
export function survey(sections: number): string {
  const section = (n: number) => [
    `total${n} = a${n} + b${n} + c${n}`,
    `a${n} >= 0`,
    `b${n} >= 0`,
    `c${n} >= 0`,
    `total${n} >= 0`,
    `a${n} <= total${n}`,
    `staff${n} BETWEEN 0 AND 5000`,
    `IF staff${n} > 0 THEN a${n} > 0`,
    `IF b${n} > 100 THEN c${n} > 0 OR staff${n} > 2`,
    `IF total${n} > 1000 THEN total${n - 1} > 10`,
  ];
  return Array.from({ length: sections }, (_, index) => section(index + 1).join("\n") + "\n").join("");
}
