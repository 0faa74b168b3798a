/**
 * The Mersenne Twister (Matsumoto and Nishimura, 1998), seeded and drawn from as Python's `random` is.
 * So a seed gives the same numbers on every machine, and in a script in Python.
 */
const SIZE = 624;
const SHIFT = 397;

export class Random {
  private readonly state = new Uint32Array(SIZE);
  private index = 0;

  constructor(seed: number) {
    const { state } = this;
    const stirred = (at: number, factor: number) => Math.imul(this.word(at) ^ (this.word(at) >>> 30), factor);
    state[0] = 19_650_218;
    for (let at = 1; at < SIZE; at++) state[at] = stirred(at - 1, 1_812_433_253) + at;
    for (let step = 0; step < 2 * SIZE - 1; step++) {
      const at = 1 + (step % (SIZE - 1));
      const [factor, added] = step < SIZE ? [1_664_525, seed] : [1_566_083_941, -at];
      state[at] = (this.word(at) ^ stirred(at - 1, factor)) + added;
      if (at === SIZE - 1) state[0] = this.word(at);
    }
    state[0] = 2 ** 31;
  }

  /** From 0 up to 1. */
  fraction(): number {
    return ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 53;
  }

  below(limit: number): number {
    for (;;) {
      const drawn = this.next() >>> Math.clz32(limit);
      if (drawn < limit) return drawn;
    }
  }

  /** Both ends included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new Error("There is nothing to pick from.");
    return items[this.below(items.length)] as Item;
  }

  pickByWeight<Item>(items: readonly [weight: number, item: Item][]): Item {
    let left = this.fraction() * items.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, item] of items) if ((left -= weight) < 0) return item;
    throw new Error("There is nothing to pick from.");
  }

  private word(at: number): number {
    return this.state[at % SIZE] ?? 0;
  }

  private next(): number {
    const at = this.index++ % SIZE;
    const joined = (this.word(at) & 0x8000_0000) | (this.word(at + 1) & 0x7fff_ffff);
    let word = (this.state[at] = this.word(at + SHIFT) ^ (joined >>> 1) ^ (joined & 1 ? 0x9908_b0df : 0));
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c_5680;
    word ^= (word << 15) & 0xefc6_0000;
    return (word ^ (word >>> 18)) >>> 0;
  }
}
