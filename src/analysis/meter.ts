/** Tells how far a piece of work is. It never goes back. */
export class Meter {
  stage = "Reading the rules";
  fraction = 0;
  private from = 0;
  private to = 0;

  /** The stage takes this share of what is left. */
  begin(stage: string, share: number): void {
    this.stage = stage;
    this.fraction = this.from = this.to;
    this.to += (1 - this.to) * share;
  }

  *over<Item>(items: readonly Item[]): Generator<Item> {
    for (const [index, item] of items.entries()) {
      this.fraction = Math.max(this.fraction, this.from + ((this.to - this.from) * index) / items.length);
      yield item;
    }
  }
}
