import { useState } from "react";
import { count } from "../../common/words";
import { LinkButton } from "./button";

/** Thousands of items at once would freeze the page, so a click adds this many, or as many as there are already. */
const LEAST_STEP = 100;

/** The items to show, and a link to more of them for as long as there are any. */
export function useFirstFew<Item>(items: readonly Item[], atFirst: number) {
  const [most, setMost] = useState(atFirst);
  const left = items.length - most;
  const step = Math.max(LEAST_STEP, most);
  const more = left > 0 && (
    <LinkButton onClick={() => setMost(most + step)}>
      Show {left > step && `${count(step)} of `}
      {count(left)} more
    </LinkButton>
  );
  return [items.slice(0, most), more] as const;
}
