import fc from "fast-check";
import { expect, test } from "vitest";
import { lightestHittingSet } from "./hitting-set";

const ITEMS = [0, 1, 2, 3, 4, 5, 6];
const weightOf = (item: number) => 1 + (item % 3);
const total = (items: number[]) => items.reduce((sum, item) => sum + weightOf(item), 0);

test("it is as light as the best of all choices", () => {
  const choices = Array.from({ length: 2 ** ITEMS.length }, (_, mask) =>
    ITEMS.filter((item) => mask & (1 << item)),
  );
  fc.assert(
    fc.property(fc.array(fc.subarray(ITEMS, { minLength: 1, maxLength: 4 })), (sets) => {
      const hitsAll = (items: number[]) => sets.every((set) => set.some((item) => items.includes(item)));
      const { items, isLightest } = lightestHittingSet(sets, weightOf);
      expect([hitsAll(items), isLightest, total(items)]).toEqual([
        true,
        true,
        Math.min(...choices.filter(hitsAll).map(total)),
      ]);
    }),
    { seed: 5 },
  );
});
