import { useState } from "react";
import { haveSameContent } from "../../common/collections";

/** The same object from one render to the next, for as long as its content stays the same. */
export function useSteady<Value>(value: Value): Value {
  const [held, hold] = useState(value);
  if (haveSameContent(held, value)) return held;
  hold(value);
  return value;
}
