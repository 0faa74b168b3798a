/** Gives equal things one object, so that `===` compares them. What nobody uses any more is let go. */
export class Interner<Thing extends object> {
  private readonly things = new Map<string, WeakRef<Thing>>();
  private readonly registry = new FinalizationRegistry<string>((key) => {
    if (!this.things.get(key)?.deref()) this.things.delete(key);
  });
  private count = 0;

  /** `create` gets an id for use in other keys. Ids depend on history, so nothing may be ordered by them. */
  get(key: string, create: (id: number) => Thing): Thing {
    const known = this.things.get(key)?.deref();
    if (known) return known;
    const thing = create(++this.count);
    this.things.set(key, new WeakRef(thing));
    this.registry.register(thing, key);
    return thing;
  }
}
