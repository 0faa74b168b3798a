/** The rule sets of this browser, and which one is open. Each change is saved at once. */
import { differenceOf } from "../../language/difference";
import { LINE_BREAK, lineBreakOf } from "../../language/text";
import { FIRST_EXAMPLE } from "../examples/examples";
import { download } from "../storage/download";
import { addEarlierState, type EarlierState, readEarlierStates } from "../storage/earlier-states";
import { isStorageFull } from "../storage/local";
import { readPreference, writePreference } from "../storage/preferences";
import {
  isSetKey,
  isWritable,
  type Origin,
  readAllSets,
  readSet,
  removeSet,
  type SavedSet,
  writeSet,
} from "../storage/saved-sets";
import { dismiss, notify } from "./notices";
import { useStore } from "./store";

const STATE_INTERVAL_MS = 5 * 60_000;
/** An edit over this many characters is more than typing, and the text before it is kept. */
const LARGE_EDIT = 120;

let open: SavedSet;
let lastStateAt = -Infinity;
/** Sets that storage refused. They stay here, and can be opened, until it takes them. */
const unsaved = new Map<string, SavedSet>();

export function startWorkspace(): void {
  const sets = savedRuleSets();
  const last = sets.find(({ id }) => id === readPreference("open-set")) ?? sets[0];
  if (last) show(last);
  else createRuleSet(FIRST_EXAMPLE);
  addEventListener("storage", ({ key }) => (key === null || isSetKey(key)) && followOtherTab());
  addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());
  addEventListener("keydown", answerSaveKey);
}

/** Left to the browser, the habit of Ctrl+S would save the page and not the rules. */
function answerSaveKey(event: KeyboardEvent): void {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  if (unsaved.size > 0) return downloadUnsaved();
  const action = { label: "Download a copy", run: () => downloadRuleSet() };
  notify({
    key: "saved",
    tone: "success",
    message: "Your rules are saved in this browser as you type.",
    action,
  });
}

/** Every set, the last changed first. */
export function savedRuleSets(): SavedSet[] {
  const stored = readAllSets().filter(({ id }) => !unsaved.has(id));
  return [...unsaved.values(), ...stored].sort((a, b) => b.savedAt - a.savedAt);
}

/** Of the open set, the newest first. */
export const earlierStates = (): EarlierState[] => readEarlierStates(open.id);

interface NewRuleSet {
  name: string;
  text: string;
  origin?: Origin | null;
}

/** Opens the text as a set of its own, beside those that are there. Opening it twice makes no second copy. */
export function openRuleSet(wanted: NewRuleSet): void {
  const wantedText = asEditorHolds(wanted.text);
  const isSame = ({ name, text, origin, flaw }: SavedSet) =>
    !flaw &&
    text === wantedText &&
    name.startsWith(wanted.name) &&
    JSON.stringify(origin) === JSON.stringify(wanted.origin ?? null);
  const existing = savedRuleSets().find(isSame);
  if (existing) show(existing);
  else createRuleSet(wanted);
}

export function createRuleSet({ name, text, origin = null }: NewRuleSet): void {
  show(save({ ...identityFor(name), text: asEditorHolds(text), origin, savedAt: Date.now() }));
}

/** The editor knows one kind of line end for a text and no byte order mark, and offsets must agree with it. */
function asEditorHolds(text: string): string {
  const lineBreak = lineBreakOf(text) === "\r\n" ? "\r\n" : "\n";
  return text
    .replace(/^\uFEFF+/, "")
    .split(LINE_BREAK)
    .join(lineBreak);
}

export function switchRuleSet(id: string): void {
  const set = unsaved.get(id) ?? readSet(id);
  if (set) show(set);
}

export const renameRuleSet = (name: string): void => change({ name });

export function deleteRuleSet(): void {
  removeSet(open.id);
  unsaved.delete(open.id);
  const [next] = savedRuleSets();
  if (next) show(next);
  else createRuleSet({ name: "Untitled", text: "" });
  saveRest();
}

export function setText(text: string): void {
  if (text === open.text) return;
  const { id, savedAt, text: before } = open;
  const edit = differenceOf(before, text);
  const isLarge = edit.end - edit.start >= Math.min(LARGE_EDIT, before.length / 2);
  change({ text });
  if (!before.trim() || open.id !== id || (!isLarge && Date.now() - lastStateAt < STATE_INTERVAL_MS)) return;
  addEarlierState(id, { savedAt, text: before });
  lastStateAt = Date.now();
}

/** The text that it replaces becomes an earlier state in turn. */
export function restoreEarlierState({ text }: EarlierState): void {
  lastStateAt = -Infinity;
  setText(text);
}

export function downloadRuleSet({ name, text }: NewRuleSet = open): void {
  download(`${name.replace(/\.rules$/, "")}.rules`, text);
}

function change(changes: Partial<SavedSet>): void {
  const { id, flaw } = open;
  open = save({ ...open, ...changes, savedAt: Date.now() });
  publish();
  if (open.id === id) return saveRest();
  writePreference("open-set", open.id);
  const cause = flaw ? "The saved set is left as it was" : "Another tab changed this rule set too";
  notify({ key: "set", tone: "info", message: `${cause}, so your changes are saved as “${open.name}”.` });
}

/** Never writes over what this tab has not seen: the set then goes on as a copy. */
function save(wanted: SavedSet): SavedSet {
  const set = isWritable(wanted) ? wanted : { ...wanted, ...identityFor(wanted.name), flaw: undefined };
  const wasRefused = unsaved.delete(wanted.id);
  try {
    return writeSet(set, { mayDropEarlierStates: !wasRefused });
  } catch (error) {
    unsaved.set(set.id, set);
    if (!wasRefused) warnUnsaved(error);
    return set;
  }
}

/** Storage may have room again for what it refused. */
function saveRest(): void {
  if (!useStore.getState().hasUnsaved) return;
  for (const set of [...unsaved.values()]) {
    const saved = save(set);
    if (set.id === open.id) open = saved;
  }
  publish();
}

function warnUnsaved(error: unknown): void {
  const message = isStorageFull(error)
    ? "The browser's storage is full, so your changes are not saved. Download them, or delete a rule set that you no longer need."
    : "This browser blocks storage, so your changes are not saved. Download them before you close the tab.";
  notify({ key: "storage", tone: "error", message, action: { label: "Download", run: downloadUnsaved } });
}

export const downloadUnsaved = (): void => unsaved.forEach((set) => downloadRuleSet(set));

function followOtherTab(): void {
  const stored = readSet(open.id);
  if (unsaved.has(open.id) || stored?.entry === open.entry || stored?.flaw) return;
  // A set that was deleted elsewhere while it is open here is saved again.
  open = stored ?? save(open);
  publish();
}

function show(set: SavedSet): void {
  open = set;
  lastStateAt = -Infinity;
  writePreference("open-set", set.id);
  dismiss("set");
  if (set.flaw) warnOfFlaw(set);
  publish({ opening: useStore.getState().opening + 1 });
}

function warnOfFlaw({ flaw, entry }: SavedSet): void {
  const message =
    flaw === "damaged"
      ? "This saved rule set is damaged. You see what could be read of it; its earlier states may hold more."
      : "This rule set was saved by a newer version of Rulewright. Your changes will go into a copy.";
  const run = () => download("saved-rule-set.txt", entry ?? "");
  notify({ key: "set", tone: "warning", message, action: { label: "Download as saved", run } });
}

function publish(more = {}): void {
  const { id, name, origin, text } = open;
  const { ruleSet } = useStore.getState();
  if (unsaved.size === 0) dismiss("storage");
  useStore.setState({
    ruleSet: ruleSet.id === id && ruleSet.name === name ? ruleSet : { id, name, origin },
    text,
    hasUnsaved: unsaved.size > 0,
    ...more,
  });
}

function identityFor(wantedName: string): Pick<SavedSet, "id" | "name" | "entry"> {
  const taken = new Set(savedRuleSets().map(({ name }) => name));
  let name = wantedName;
  for (let copy = 2; taken.has(name); copy++) name = `${wantedName} (${copy})`;
  // `randomUUID` is missing on a host without HTTPS.
  return { id: crypto.getRandomValues(new Uint32Array(3)).join("-"), name, entry: null };
}
