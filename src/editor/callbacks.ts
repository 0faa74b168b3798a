/** Links in hovers and quick fixes name a command. Ours carry only a number, so no user's text enters an address. */
import { monaco } from "./monaco";

export const CALLBACK_COMMAND = "rulewright.callback";

/** More than one hover or menu ever shows. */
const MOST_KEPT = 400;

const callbacks = new Map<number, () => void>();
let lastId = 0;

monaco.editor.registerCommand(CALLBACK_COMMAND, (_, id: number) => callbacks.get(id)?.());

export function registerCallback(callback: () => void): number {
  callbacks.set(++lastId, callback);
  callbacks.delete(lastId - MOST_KEPT);
  return lastId;
}
