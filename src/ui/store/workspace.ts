/** The open rule set. Each change to it is saved at once. */
import { differenceOf } from "../../language/difference";
import { LINE_BREAK, lineBreakOf } from "../../language/text";
import { FIRST_EXAMPLE } from "../examples/examples";
import { download, downloadRules } from "../storage/download";
import { addEarlierState, type EarlierState, readEarlierStates } from "../storage/earlier-states";
import { readPreference, writePreference } from "../storage/preferences";
import { isSetKey, type Origin, readSet, type SavedSet } from "../storage/saved-sets";
import { dismiss, notify } from "./notices";
import {
  findSet,
  forgetSet,
  hasUnsaved,
  identityFor,
  isUnsaved,
  save,
  savedRuleSets,
  saveRefused,
} from "./saving";
import { type State, useStore } from "./store";

const STATE_INTERVAL_MS = 5 * 60_000;
/** An edit over this many characters is more than typing, and the text before it is kept. */
const LARGE_EDIT = 120;

let open: SavedSet;
let lastStateAt = -Infinity;

export function startWorkspace(): void {
  const sets = savedRuleSets();
  const last = sets.find(({ id }) => id === readPreference("open-set")) ?? sets[0];
  if (last) show(last);
  else createRuleSet(FIRST_EXAMPLE);
  addEventListener("storage", ({ key }) => (key === null || isSetKey(key)) && followOtherTab());
  addEventListener("beforeunload", (event) => hasUnsaved() && event.preventDefault());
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
  const set = findSet(id);
  if (set) show(set);
}

export const renameRuleSet = (name: string): void => change({ name });

export function deleteRuleSet(): void {
  forgetSet(open.id);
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

/** The text as it is now becomes an earlier state at the next change, however small that is. */
export function keepStateAtNextChange(): void {
  lastStateAt = -Infinity;
}

export function restoreEarlierState({ text }: EarlierState): void {
  keepStateAtNextChange();
  setText(text);
}

export const downloadRuleSet = (): void => downloadRules(open);

function change(changes: Partial<SavedSet>): void {
  const { id, flaw } = open;
  open = save({ ...open, ...changes, savedAt: Date.now() });
  publish();
  if (open.id === id) return saveRest();
  writePreference("open-set", open.id);
  const cause = flaw ? "The saved set is left as it was" : "Another tab changed this rule set too";
  notify({ key: "set", tone: "info", message: `${cause}, so your changes are saved as “${open.name}”.` });
}

function saveRest(): void {
  if (!useStore.getState().hasUnsaved) return;
  open = saveRefused().get(open.id) ?? open;
  publish();
}

function followOtherTab(): void {
  const stored = readSet(open.id);
  if (isUnsaved(open.id) || stored?.entry === open.entry || stored?.flaw) return;
  // A set that was deleted elsewhere while it is open here is saved again.
  open = stored ?? save(open);
  publish();
}

function show(set: SavedSet): void {
  open = set;
  keepStateAtNextChange();
  writePreference("open-set", set.id);
  dismiss("set");
  if (set.flaw) warnOfFlaw(set);
  publish({ opening: useStore.getState().opening + 1, openedId: set.id });
}

function warnOfFlaw({ flaw, entry }: SavedSet): void {
  const message =
    flaw === "damaged"
      ? "This saved rule set is damaged. You see what could be read of it; its earlier states may hold more."
      : "This rule set was saved by a newer version of Rulewright. Your changes will go into a copy.";
  const run = () => download("saved-rule-set.txt", entry ?? "");
  notify({ key: "set", tone: "warning", message, action: { label: "Download as saved", run } });
}

function publish(more: Partial<State> = {}): void {
  const { id, name, origin, text } = open;
  const { ruleSet } = useStore.getState();
  if (!hasUnsaved()) dismiss("storage");
  useStore.setState({
    ruleSet: ruleSet.id === id && ruleSet.name === name ? ruleSet : { id, name, origin },
    text,
    hasUnsaved: hasUnsaved(),
    ...more,
  });
}
