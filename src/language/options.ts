/** validate's options belong to no rule. Our text keeps them as lines `#@ options.raise: none` that stand apart. */
import { present } from "../common/collections";
import { Rational } from "../common/rational";
import { OPTION_PREFIX, readAnnotation, writeAnnotation } from "./annotations";
import type { Tolerance } from "./tolerance";
import type { Document } from "./tree";

/** Those options that change what rules mean. Each is absent unless the text sets it to something that it can be. */
export interface Options {
  /** `lin.eq.eps` and `lin.ineq.eps`. */
  tolerance: Partial<Tolerance>;
  /** `na.value`: the verdict of a rule that is neither true nor false. */
  naValue?: boolean;
}

export const optionComment = ([key, value]: [string, string]): string =>
  writeAnnotation(OPTION_PREFIX + key, value);

export function optionIn(comment: string): [key: string, value: string] | undefined {
  const annotation = readAnnotation({ start: 0, end: 0, text: comment });
  return annotation?.key.startsWith(OPTION_PREFIX)
    ? [annotation.key.slice(OPTION_PREFIX.length), annotation.value]
    : undefined;
}

/** They hold for all rules, wherever they stand. Of two lines for one option, the later counts. */
export const optionsIn = ({ comments }: Pick<Document, "comments">): Map<string, string> =>
  new Map(present(comments.map(({ text }) => text.includes(OPTION_PREFIX) && optionIn(text))));

export function optionsOf(document: Pick<Document, "comments">): Options {
  const written = optionsIn(document);
  return {
    tolerance: {
      equality: amountIn(written.get("lin.eq.eps")),
      inequality: amountIn(written.get("lin.ineq.eps")),
    },
    naValue: truthIn(written.get("na.value")),
  };
}

const amountIn = (value = "") =>
  /^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$/i.test(value) ? Rational.parse(value) : undefined;

/** As R's YAML reader has them. */
function truthIn(value = ""): boolean | undefined {
  if (/^(true|yes|y|on)$/i.test(value)) return true;
  return /^(false|no|n|off)$/i.test(value) ? false : undefined;
}
