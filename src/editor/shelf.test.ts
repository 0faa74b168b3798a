import { expect, test, vi } from "vitest";
import { Shelf } from "./shelf";

function shelve(shelf: Shelf, id: string) {
  const model = { getValue: () => `text of ${id}`, dispose: vi.fn() };
  shelf.put(id, { model: model as never, view: null });
  return model;
}

test("a set whose text has changed is released, not handed back", () => {
  const shelf = new Shelf();
  const model = shelve(shelf, "a");
  expect(shelf.take("a", "another text")).toBeUndefined();
  expect(model.dispose).toHaveBeenCalledOnce();
});

test("past 20 sets the oldest is released, unless it is the one asked for", () => {
  const shelf = new Shelf();
  const models = Array.from({ length: 22 }, (_, index) => shelve(shelf, `${index}`));
  expect(shelf.take("0", "text of 0")?.model).toBe(models[0]);
  expect(models.filter(({ dispose }) => dispose.mock.calls.length > 0)).toEqual([models[1]]);
});
