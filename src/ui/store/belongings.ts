/** What a set has besides its text. A switch is saved in its entry, with each keystroke; all else is attached. */
import type { Settings } from "../../analysis/input";
import { attach, attached } from "../storage/attachments";
import type { Handles } from "../storage/disk";
import type { KeptReading } from "../storage/origin";
import type { SavedSet } from "../storage/saved-sets";

export interface Belongings extends Omit<Settings, "asRead"> {
  reading?: KeptReading;
  handles?: Handles;
}

type Holder = Pick<SavedSet, "settings" | "attachments">;

export const NO_BELONGINGS: Holder = { settings: {}, attachments: {} };

/** A change to undefined takes that away. */
export function withBelongings({ settings, attachments }: Holder, changes: Belongings): Holder {
  const unchanged = <Value>(all: Record<string, Value>) =>
    Object.entries(all).filter(([name]) => !(name in changes));
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const small = given.filter(([, value]) => typeof value !== "object");
  const large = given.filter(([, value]) => typeof value === "object");
  return {
    settings: Object.fromEntries([...unchanged({ ...settings }), ...small]),
    attachments: Object.fromEntries([
      ...unchanged(attachments),
      ...large.map(([name, value]) => [name, attach(value)]),
    ]),
  };
}

/** Without those that are not loaded. */
export function belongingsOf({ settings, attachments }: Holder) {
  const { reading, handles, ...large }: Belongings = Object.fromEntries(
    Object.entries(attachments)
      .map(([name, key]) => [name, attached(key)])
      .filter(([, value]) => value !== undefined),
  );
  return { reading, handles, settings: { ...settings, ...large } };
}
