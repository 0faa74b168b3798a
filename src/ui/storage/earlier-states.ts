/** The texts that a rule set had before. They get the room that the sets themselves leave. */
import { isStorageFull, keyOf, keysUnder, read } from "./local";

export interface EarlierState {
  savedAt: number;
  text: string;
}

const VERSION = 1;
const PREFIX = keyOf("earlier:");
const MOST_STATES = 30;
const MOST_CHARACTERS = 1_000_000;

/** The newest first. */
export function readEarlierStates(id: string): EarlierState[] {
  try {
    const { states } = JSON.parse(read(PREFIX + id) ?? "");
    return states.filter(
      ({ savedAt, text }: EarlierState) => Number.isFinite(savedAt) && typeof text === "string",
    );
  } catch {
    return [];
  }
}

export function addEarlierState(id: string, state: EarlierState): void {
  const older = readEarlierStates(id).filter(({ text }) => text !== state.text);
  writeWhatFits(id, [state, ...older]);
}

export const forgetEarlierStates = (id: string): void => localStorage.removeItem(PREFIX + id);

/** Where a write finds storage full, earlier states make way. If that does not help either, they all stay. */
export function withRoomFromEarlierStates(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!isStorageFull(error)) throw error;
    const setAside = keysUnder(PREFIX).map((id) => ({ id, states: readEarlierStates(id) }));
    for (const { id } of setAside) forgetEarlierStates(id);
    try {
      write();
    } finally {
      for (const { id, states } of setAside) writeWhatFits(id, states);
    }
  }
}

function writeWhatFits(id: string, all: EarlierState[]): void {
  for (let states = all; states.length > 0; states = thinned(states)) {
    const size = states.reduce((sum, { text }) => sum + text.length, 0);
    if (states.length > MOST_STATES || (size > MOST_CHARACTERS && states.length > 2)) continue;
    try {
      return localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, states }));
    } catch {
      // No room for so many: try with one fewer.
    }
  }
}

/** Drops the state whose neighbours are closest for their age, so recent states lie dense and old ones far apart. */
function thinned(states: EarlierState[]): EarlierState[] {
  if (states.length <= 2) return states.slice(0, -1);
  const ages = states.map(({ savedAt }) => Math.log1p(Math.max(0, Date.now() - savedAt)));
  const gaps = ages.slice(2).map((age, index) => age - (ages[index] ?? 0));
  return states.toSpliced(gaps.lastIndexOf(Math.min(...gaps)) + 1, 1);
}
