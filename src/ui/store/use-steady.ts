import { useState } from "react";

/** The same object from one render to the next, for as long as its content stays the same. */
export function useSteady<Value>(value: Value): Value {
  const [held, hold] = useState(value);
  if (haveSameContent(held, value)) return held;
  hold(value);
  return value;
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || value?.constructor === Object;

/** Only lists and plain objects are looked into: a file's bytes are the same only as themselves. */
function haveSameContent(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => key in b && haveSameContent(a[key], b[key]))
  );
}
