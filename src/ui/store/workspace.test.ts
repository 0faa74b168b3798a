import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { createStore, keys } from "idb-keyval";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { FakeStorage } from "../storage/testing/fake-storage";

let storage: FakeStorage;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date", "setTimeout"] });
  vi.stubGlobal("indexedDB", new IDBFactory());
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
  const { isWritingAttachments } = await import("../storage/attachments");
  const settled = () =>
    vi.waitUntil(() => !isWritingAttachments() && !useStore.getState().isLoading, { interval: 1 });
  workspace.startWorkspace();
  await settled();
  return {
    ...workspace,
    state: useStore.getState,
    settled,
    hear: (key: string | null = null) => listeners.get("storage")({ key }),
    asksBeforeClosing() {
      const preventDefault = vi.fn();
      listeners.get("beforeunload")({ preventDefault });
      return preventDefault.mock.calls.length > 0;
    },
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
  ["from a newer version", (entry) => entry.replace('"version":2', '"version":3'), 'a = "b"\nx > 0', "newer"],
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

const fileWith = (text: string) => ({ reading: { text } });
const contentIn = (tab) => tab.state().reading?.text;
const storedFiles = async () => (await keys(createStore("rulewright", "attachments"))).length;

async function tabWithFile(content = "rule\nx > 0") {
  const tab = await openTab();
  tab.openRuleSet({ name: "B", text: "x > 0", file: fileWith(content) });
  await tab.settled();
  return tab;
}

test("a set of version 1 opens whole, and becomes version 2 only when it changes", async () => {
  const origin = { fileName: "a.csv", format: "csv", details: { layout: { separator: ";" } } };
  const entry = JSON.stringify({ version: 1, name: "Old", savedAt: 5, origin, text: "x > 0" });
  storage.setItem("rulewright:set:1", entry);
  const tab = await openTab();
  expect(tab.state()).toMatchObject({ ruleSet: { name: "Old", origin }, text: "x > 0", notices: [] });
  expect(storage.getItem("rulewright:set:1")).toBe(entry);
  tab.setText("x > 1");
  expect(JSON.parse(storage.getItem("rulewright:set:1")!)).toMatchObject({
    version: 2,
    origin,
    text: "x > 1",
  });
});

test("settings belong to their set, are saved at once, and reach another tab", async () => {
  const first = await tabWith("x > 0");
  const second = await openTab();
  first.changeSettings({ gaps: true });
  second.hear();
  const { settings } = second.state();
  expect(settings).toEqual({ gaps: true });
  second.setText("x > 1");
  expect(second.state().settings).toBe(settings);
  second.createRuleSet({ name: "B", text: "" });
  expect(second.state().settings).toEqual({});
});

test("a codebook is kept out of local storage, and comes back with its set", async () => {
  const tab = await tabWith("x > 0");
  const codebook = { source: "codes.csv", variables: [{ name: "x", codes: [{ code: "1", label: "Yes" }] }] };
  tab.changeSettings({ codebook, gaps: true });
  await tab.settled();
  expect(storage.getItem(setKey(tab))).not.toContain("codes.csv");
  expect((await openTab()).state().settings).toEqual({ codebook, gaps: true });
  tab.changeSettings({ codebook: undefined });
  expect([tab.state().settings, await storedFiles()]).toEqual([{ gaps: true }, 0]);
});

test("an original larger than local storage is saved, and the tab asks before closing until it is", async () => {
  const tab = await openTab();
  const content = "x".repeat(100_000);
  storage.quota = 10_000;
  tab.openRuleSet({ name: "B", text: "x > 0", file: fileWith(content) });
  expect(tab.asksBeforeClosing()).toBe(true);
  await tab.settled();
  tab.setText("x > 1");
  expect(tab.asksBeforeClosing()).toBe(false);
  const next = await openTab();
  expect([next.state().text, contentIn(next)]).toEqual(["x > 1", content]);
});

test("an original stays for as long as a set has it", async () => {
  const tab = await tabWithFile();
  tab.copyRuleSet("x > 1");
  tab.deleteRuleSet();
  expect(await storedFiles()).toBe(1);
  vi.advanceTimersByTime(1);
  tab.openRuleSet({ name: "B", text: "x > 0" });
  tab.deleteRuleSet();
  expect(await storedFiles()).toBe(0);
});

test("the same rules in a changed file bring that file, in every tab", async () => {
  const first = await tabWithFile("before");
  const second = await openTab();
  first.openRuleSet({ name: "B", text: "x > 0", file: fileWith("after") });
  second.hear();
  await first.settled();
  second.hear("rulewright:attached");
  await vi.waitUntil(() => contentIn(second) === "after");
  expect([second.notices(), await storedFiles()]).toEqual([[], 1]);
});

test("an original survives its set's deletion in another tab", async () => {
  const first = await tabWithFile("mine");
  (await openTab()).deleteRuleSet();
  first.hear();
  await first.settled();
  first.switchRuleSet(first.state().ruleSet.id);
  expect(contentIn(await openTab())).toBe("mine");
});

test("where IndexedDB is blocked the rules are saved, and both the refusal and the loss are told", async () => {
  vi.stubGlobal("indexedDB", undefined);
  const tab = await tabWithFile("mine");
  await vi.waitFor(() => expect(tab.notices()).toEqual([expect.stringContaining("refused the files")]));
  expect(contentIn(tab)).toBe("mine");
  const next = await openTab();
  expect([next.state().text, next.notices()]).toEqual([
    "x > 0",
    [expect.stringContaining("has lost a file")],
  ]);
});
