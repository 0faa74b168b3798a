import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { FakeStorage } from "../storage/testing/fake-storage";

let storage: FakeStorage;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("localStorage", (storage = new FakeStorage()));
  vi.stubGlobal("sessionStorage", new FakeStorage());
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A tab of its own over the shared storage. It hears of other tabs only when told to. */
async function openTab() {
  vi.resetModules();
  const listeners = new Map();
  vi.stubGlobal("addEventListener", (type, listener) => listeners.set(type, listener));
  const workspace = await import("./workspace");
  const { savedRuleSets } = await import("./saving");
  const { useStore } = await import("./store");
  workspace.startWorkspace();
  return {
    ...workspace,
    state: useStore.getState,
    hear: () => listeners.get("storage")({ key: null }),
    sets: () => Object.fromEntries(savedRuleSets().map(({ name, text }) => [name, text])),
    notices: () => useStore.getState().notices.map(({ message }) => message),
  };
}

async function tabWith(text: string) {
  const tab = await openTab();
  tab.renameRuleSet("A");
  tab.setText(text);
  return tab;
}

const setKey = (tab) => `rulewright:set:${tab.state().ruleSet.id}`;

test("opening never replaces a set, and opening the same twice makes one", async () => {
  const tab = await tabWith("x > 0");
  tab.openRuleSet({ name: "A", text: "y > 0" });
  tab.openRuleSet({ name: "A", text: "y > 0" });
  expect(tab.sets()).toEqual({ A: "x > 0", "A (2)": "y > 0" });
  expect((await openTab()).state().text).toBe("y > 0");
});

test("line ends are made uniform, so that offsets agree with the editor", async () => {
  const tab = await openTab();
  tab.openRuleSet({ name: "B", text: "\uFEFFa\r\nb\nc\r" });
  expect(tab.state().text).toBe("a\r\nb\r\nc\r\n");
});

test("a tab follows another's changes, and where both changed it goes on as a copy", async () => {
  const first = await tabWith("x > 0");
  const second = await openTab();
  first.setText("x > 1");
  second.hear();
  expect(second.state().text).toBe("x > 1");

  first.setText("x > 2");
  second.setText("x > 3");
  second.setText("x > 4");
  expect(first.sets()).toEqual({ A: "x > 2", "A (2)": "x > 4" });
  expect(second.notices()).toEqual([expect.stringContaining("saved as “A (2)”")]);
});

test("a set that is open in one tab survives its deletion in another", async () => {
  const first = await tabWith("x > 0");
  (await openTab()).deleteRuleSet();
  first.hear();
  expect(first.sets().A).toBe("x > 0");
});

test("typing keeps a state every few minutes, and a large change keeps one at once", async () => {
  const tab = await tabWith("turnover > 0");
  const newest = () => tab.earlierStates()[0].text;
  tab.setText("turnover > 01");
  expect(newest()).toContain("business survey");
  vi.advanceTimersByTime(6 * 60_000);
  tab.setText("turnover > 012");
  expect(newest()).toBe("turnover > 01");
  tab.setText("");
  expect(newest()).toBe("turnover > 012");

  tab.setText("turnover > 013");
  tab.restoreEarlierState(tab.earlierStates()[0]);
  expect([tab.state().text, newest()]).toEqual(["turnover > 012", "turnover > 013"]);
});

test("thinning keeps the first state and the latest ones", async () => {
  const tab = await tabWith("x > 0");
  for (let hour = 1; hour <= 100; hour++) {
    vi.advanceTimersByTime(3_600_000);
    tab.setText(`x > ${hour}`);
  }
  const texts = tab.earlierStates().map(({ text }) => text);
  expect(texts).toHaveLength(30);
  expect(texts.slice(0, 3)).toEqual(["x > 99", "x > 98", "x > 97"]);
  expect(texts.at(-1)).toContain("business survey");
});

test("earlier states make room for the rules, but only where that helps", async () => {
  const tab = await tabWith("x > 0");
  storage.quota = storage.used;
  tab.setText("x > 0" + " ".repeat(10_000));
  expect(tab.state().hasUnsaved).toBe(true);
  expect(tab.earlierStates()).toHaveLength(1);

  tab.setText("x > 0");
  tab.setText("x > 0" + " ".repeat(100));
  expect(tab.state().hasUnsaved).toBe(false);
  expect(tab.earlierStates().map(({ text }) => text)).not.toContainEqual(expect.stringContaining("survey"));
});

test("a set that storage refuses stays at hand, and is saved once there is room", async () => {
  const tab = await tabWith("x > 0".padEnd(9000));
  const { id } = tab.state().ruleSet;
  storage.quota = storage.used;
  const text = "y > 0".padEnd(5000);
  tab.openRuleSet({ name: "B", text });
  expect(tab.notices()).toEqual([expect.stringContaining("storage is full")]);

  tab.switchRuleSet(id);
  tab.deleteRuleSet();
  expect(tab.state()).toMatchObject({ text, hasUnsaved: false, notices: [] });
  expect((await openTab()).sets()).toEqual({ B: text });
});

test.each([
  ["cut short", (entry) => entry.slice(0, -4), 'a = "b"\nx >', "is damaged"],
  ["of another shape", () => "[1]", "[1]", "is damaged"],
  ["from a newer version", (entry) => entry.replace('"version":1', '"version":2'), 'a = "b"\nx > 0', "newer"],
])("an entry that is %s is shown and never written over", async (_, spoil, shown, notice) => {
  const key = setKey(await tabWith('a = "b"\nx > 0'));
  const spoilt = spoil(storage.getItem(key));
  storage.setItem(key, spoilt);

  const tab = await openTab();
  expect(tab.state().text).toBe(shown);
  expect(tab.notices()).toEqual([expect.stringContaining(notice)]);
  tab.setText("mended");
  expect(storage.getItem(key)).toBe(spoilt);
  expect((await openTab()).state().text).toBe("mended");
});
