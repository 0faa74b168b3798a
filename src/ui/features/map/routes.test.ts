import { expect, test } from "vitest";
import { around, MOST_LANES, routesIn } from "./routes";

const item = (name: string, needs: string[] = [], group: string | null = null) => ({ name, needs, group });

test("a short route runs inside a long one, and a lane is used again once it is free", () => {
  const items = [item("a"), item("b"), item("c", ["b"]), item("d", ["a"]), item("e"), item("f", ["e"])];
  const lanes = Object.fromEntries(routesIn(items).map(({ from, lane }) => [items[from].name, lane]));
  expect(lanes).toEqual({ a: 1, b: 0, e: 0 });
});

test("the longest routes go without a lane when the margin is full", () => {
  const names = Array.from({ length: MOST_LANES + 1 }, (_, index) => `q${index}`);
  const routes = routesIn([...names.map((name) => item(name)), item("last", names)]);
  expect(routes.filter(({ lane }) => lane === undefined).map(({ from }) => from)).toEqual([0]);
});

test("a search keeps the neighbours of a match, in their groups", () => {
  const items = [
    item("a"),
    item("b", ["a"]),
    item("c"),
    item("g"),
    item("h", [], "g"),
    item("d", ["b"], "h"),
  ];
  expect(around(items, [items[1]]).map(({ name }) => name)).toEqual(["a", "b", "g", "h", "d"]);
});
