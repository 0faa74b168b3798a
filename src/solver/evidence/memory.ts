/** Long enough for an undo to find its answers still there. */
const ROUNDS_KEPT = 8;

/** A cache that lets go of what was not asked for in its last few rounds. */
export class Memory<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; round: number }>();
  private round = 0;

  recall(key: Key, create: () => Value): Value {
    let entry = this.entries.get(key);
    if (!entry) this.entries.set(key, (entry = { value: create(), round: 0 }));
    entry.round = this.round;
    return entry.value;
  }

  peek(key: Key): Value | undefined {
    return this.entries.get(key)?.value;
  }

  age(): void {
    if (++this.round % ROUNDS_KEPT !== 0) return;
    for (const [key, { round }] of this.entries)
      if (round < this.round - ROUNDS_KEPT) this.entries.delete(key);
  }
}
