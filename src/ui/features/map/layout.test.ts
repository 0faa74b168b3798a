import { expect, test } from "vitest";
import { finish } from "../../../analysis/task";
import { blocksOf } from "./graph";
import { overlap, placeLabels, shortened } from "./labels";
import { layOut, RADIUS } from "./layout";

/** 300 rules: one tangled block of 240, and 20 small ones. */
const rules = Array.from({ length: 300 }, (_, index) => {
  const block = index < 240 ? 21 : 1 + (index % 20);
  const used = index < 240 ? [index % 90, (index * 7 + 1) % 90, index % 3] : [0, index];
  return { id: index + 1, block, variables: [...new Set(used)].map((each) => `amount_${block}_${each}`) };
});
const blocks = blocksOf({ rules: [...rules, { id: 301, block: null, variables: [] }] });
const layout = finish(layOut(blocks, 1));

const pairs = (items) => items.flatMap((a, index) => items.slice(0, index).map((b) => [a, b]));

test("the largest block comes first, and a rule with an error is in none", () => {
  expect(blocks.map((block) => block.rules.length)).toEqual([240, ...Array(20).fill(3)]);
});

test("at 300 rules no node covers another, and blocks stand apart", () => {
  const touching = pairs(layout.nodes).filter(
    ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y) < RADIUS[a.kind] + RADIUS[b.kind],
  );
  expect(touching).toEqual([]);
  expect(pairs(layout.frames).filter(([a, b]) => overlap(a, b))).toEqual([]);
});

test("each rule stands in the frame of its block", () => {
  for (const node of layout.nodes.filter(({ kind }) => kind === "rule")) {
    const frame = layout.frames.find((each) => overlap(each, { ...node, width: 1, height: 1 }));
    expect(frame.block).toBe(rules[node.id - 1].block);
  }
});

test("the same rules give the same picture", () => {
  expect(finish(layOut(blocks, 1))).toEqual(layout);
});

test("labels never overlap, and zooming in shows more of them", () => {
  const [far, near] = [
    placeLabels(layout.nodes, 0.5, layout.frames),
    placeLabels(layout.nodes, 4, layout.frames),
  ];
  expect(pairs(near).filter(([a, b]) => overlap(a, b))).toEqual([]);
  for (const label of far) expect(layout.frames.filter((frame) => overlap(frame, label))).toHaveLength(1);
  expect(near.length).toBeGreaterThan(far.length);
  expect(near.length).toBeGreaterThan(0.95 * layout.nodes.filter(({ kind }) => kind === "variable").length);
});

test("a long name keeps both its ends", () => {
  expect(shortened("net_turnover_minus_excise_and_freight_2024")).toBe("net_turnover_…freight_2024");
});
