/** The open rule set. Each change to it is saved at once. */
import type { Settings } from "../../analysis/input";
import { haveSameContent } from "../../common/collections";
import { differenceOf } from "../../language/difference";
import { LINE_BREAK, lineBreakOf } from "../../language/text";
import { FIRST_EXAMPLE } from "../examples/examples";
import {
  ANNOUNCEMENT,
  areAtHand,
  holdOnly,
  isWritingAttachments,
  loadAttachments,
} from "../storage/attachments";
import { download, downloadRules } from "../storage/download";
import { addEarlierState, type EarlierState, readEarlierStates } from "../storage/earlier-states";
import { readPreference, writePreference } from "../storage/preferences";
import { isSetKey, type Origin, readSet, type SavedSet } from "../storage/saved-sets";
import type { Switches } from "../storage/settings";
import { type Belongings, belongingsOf, NO_BELONGINGS, withBelongings } from "./belongings";
import { dismiss, notify } from "./notices";
import {
  findSet,
  forgetSet,
  hasUnsaved,
  identityFor,
  isUnsaved,
  releaseAttachments,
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
  addEventListener("storage", ({ key }) => {
    if (key === null || isSetKey(key)) followOtherTab();
    else if (key === ANNOUNCEMENT && !areAtHand(open.attachments)) void load();
  });
  addEventListener(
    "beforeunload",
    (event) => (hasUnsaved() || isWritingAttachments()) && event.preventDefault(),
  );
}

/** Of the open set, the newest first. */
export const earlierStates = (): EarlierState[] => readEarlierStates(open.id);

interface NewRuleSet {
  name: string;
  text: string;
  origin?: Origin | null;
  /** Without them, a set that is there already keeps its own. */
  settings?: Switches;
  /** What came with the file. */
  file?: Omit<Belongings, keyof Switches>;
}

/** Opens the text as a set of its own, beside those that are there. Opening it twice makes no second copy. */
export function openRuleSet(wanted: NewRuleSet): void {
  const wantedText = asEditorHolds(wanted.text);
  const isSame = ({ name, text, origin, settings, flaw }: SavedSet) =>
    !flaw &&
    text === wantedText &&
    name.startsWith(wanted.name) &&
    haveSameContent(settings, wanted.settings ?? settings) &&
    origin?.fileName === wanted.origin?.fileName;
  const existing = savedRuleSets().find(isSame);
  if (!existing) return createRuleSet(wanted);
  // The same rules may come in a file that has changed elsewhere.
  show(
    wanted.file
      ? save({ ...existing, origin: wanted.origin ?? null, ...withBelongings(existing, wanted.file) })
      : existing,
  );
  releaseAttachments(existing);
}

export function createRuleSet({ name, text, origin = null, settings, file }: NewRuleSet): void {
  const belongings = withBelongings(NO_BELONGINGS, { ...settings, ...file });
  show(save({ ...identityFor(name), ...belongings, text: asEditorHolds(text), origin, savedAt: Date.now() }));
}

/** A copy of the open set, with this text. It does not write to the other's file. */
export function copyRuleSet(text: string): void {
  const belongings = withBelongings(open, { handles: undefined });
  show(
    save({ ...open, ...identityFor(open.name), ...belongings, text, savedAt: Date.now(), flaw: undefined }),
  );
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

/** For the open set. A setting that is given as undefined is taken away. */
export const changeSettings = (changes: Settings): void => changeBelongings(changes);

export function changeBelongings(changes: Belongings): void {
  const before = open;
  change(withBelongings(open, changes));
  releaseAttachments(before);
}

export function deleteRuleSet(): void {
  forgetSet(open);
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
  // A set that was deleted elsewhere while it is open here is saved again, and its attachments went with it.
  const { settings, ...file } = belongingsOf(open);
  open = stored ?? save({ ...open, ...withBelongings(NO_BELONGINGS, { ...settings, ...file }) });
  publish();
  if (!areAtHand(open.attachments)) void load();
}

/** Another tab may still be writing what is missing, and announces when it is done. */
async function load(): Promise<void> {
  const { opening } = useStore.getState();
  await loadAttachments(open.attachments);
  if (useStore.getState().opening !== opening) return;
  publish({ isLoading: false });
  if (areAtHand(open.attachments)) return dismiss("lost");
  const message =
    "The browser has lost a file that came with this rule set. The rules are whole. To have the file back, open it again.";
  notify({ key: "lost", tone: "warning", message });
}

function show(set: SavedSet): void {
  open = set;
  keepStateAtNextChange();
  writePreference("open-set", set.id);
  dismiss("set");
  dismiss("lost");
  if (set.flaw) warnOfFlaw(set);
  holdOnly(set.attachments);
  const isLoading = !areAtHand(set.attachments);
  publish({ opening: useStore.getState().opening + 1, openedId: set.id, isLoading });
  if (isLoading) void load();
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
  const { settings, reading, handles } = belongingsOf(open);
  const { ruleSet, settings: shown } = useStore.getState();
  if (!hasUnsaved()) dismiss("storage");
  useStore.setState({
    ruleSet: ruleSet.id === id && ruleSet.name === name ? ruleSet : { id, name, origin },
    text,
    settings: haveSameContent(settings, shown) ? shown : settings,
    reading,
    handles,
    hasUnsaved: hasUnsaved(),
    ...more,
  });
}
