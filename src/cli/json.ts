/** Scripts rely on the JSON, so its fields are picked one by one and do not follow the engine's types. */
export const pick = <Item, Key extends keyof Item>(items: readonly Item[], keys: Key[]) =>
  items.map((item) => Object.fromEntries(keys.map((key) => [key, item[key]])));
