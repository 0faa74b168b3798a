/** Functions of the keys that records have, or must have. */
import { occurrencesOf } from "../../common/collections";
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Family } from "../entry";
import { matchKeys } from "../values/membership";
import { constant } from "../values/numbers";
import { itemAt } from "../values/recycling";
import { keysOf, picked } from "../values/selection";
import { NO, opposite, singleTruth, truthOf, truths, type Truths, YES } from "../values/truths";
import { asTexts, columnsOf, lengthOf, type PatternKind, type Vector } from "../values/vectors";
import { anyMatcher } from "./patterns";

const AMONG = { returns: "truth", reach: "among-others" } as const;
const ON_KEYS = { ...AMONG, takesTable: "keys" } as const;

function uniqueness(columns: Vector[]): Truths {
  const keys = keysOf(columns);
  const counts = occurrencesOf(keys);
  return truths(keys.length, (record) => truthOf(counts.get(itemAt(keys, record)) === 1));
}

function repeats(call: Call): Truths {
  const keys = keysOf(columnsOf(call.value("x")));
  const places = keys.map((key, record) => [key, record] as const);
  const kept = new Map(call.flag("fromLast") ? places : places.reverse());
  return truths(keys.length, (record) => truthOf(kept.get(itemAt(keys, record)) !== record));
}

/** The keys in the rule's table, and those that the records have in the columns of the same names. */
function keysIn(call: Call): { given: string[]; found: string[]; pattern?: PatternKind } {
  const { columns, pattern } = call.frame("keys");
  const pairs = columns.map(([name, column]) => [column, call.variable(name)] as const);
  const pasted = (parts: (string | null)[][]) => {
    const length = lengthOf(...parts.map((values) => ({ kind: "category", values }) as const));
    return Array.from({ length }, (_, record) => parts.map((part) => itemAt(part, record) ?? "NA").join(" "));
  };
  const labels = pairs.map(([given, found]) =>
    pattern ? [asTexts(given).values, asTexts(found).values] : matchKeys(given, found),
  );
  const given = labels.map(([keys = []], at) =>
    pattern === "regex" ? keys.map(unanchored(at, labels.length)) : keys,
  );
  return { given: pasted(given), found: pasted(labels.map(([, keys = []]) => keys)), pattern };
}

/** validate pastes the columns of a key together, so only the outer ones keep their ^ and $. */
const unanchored = (place: number, columns: number) => (key: string | null) => {
  const started = place === 0 ? key : key?.replace(/^\^?/, (anchor) => (anchor ? "" : ".*"));
  return (
    (place === columns - 1 ? started : started?.replace(/\$?$/, (anchor) => (anchor ? "" : ".*"))) ?? null
  );
};

function coverage(call: Call, isEnough: (given: Set<string>, found: string[]) => boolean): Vector {
  const { given, found } = keysIn(call);
  const wanted = new Set(given);
  return call.byGroup((records) => {
    const own = records.map((record) => itemAt(found, record));
    const had = new Set(own);
    return singleTruth(
      had.size >= wanted.size && given.every((key) => had.has(key)) && isEnough(wanted, own),
    );
  });
}

function isListed(call: Call): Truths {
  const { given, found, pattern } = keysIn(call);
  const matches = anyMatcher(given, pattern);
  return truths(found.length, (record) => truthOf(matches(itemAt(found, record))));
}

export const KEYS: Family = {
  title: "Keys",
  entries: [
    {
      signature: "is_unique(...)",
      ...AMONG,
      doc: "No other record has these values",
      run: (call) => uniqueness(call.rest()),
    },
    {
      signature: "all_unique(...)",
      returns: "truth",
      reach: "table",
      doc: "No two records have the same",
      run: (call) => singleTruth(!uniqueness(call.rest()).values.includes(NO)),
    },
    {
      signature: "duplicated(x, fromLast = FALSE)",
      ...AMONG,
      doc: "An earlier record has this value",
      run: repeats,
    },
    {
      signature: "anyDuplicated(x, fromLast = FALSE)",
      returns: "number",
      reach: "table",
      doc: "The first such row, or 0",
      run(call) {
        const { values } = repeats(call);
        return constant(Rational.of(values[call.flag("fromLast") ? "lastIndexOf" : "indexOf"](YES) + 1));
      },
    },
    {
      signature: "contains_at_least(keys, by = NULL)",
      ...ON_KEYS,
      doc: "The group has each key of a table",
      run: (call) => coverage(call, () => true),
    },
    {
      signature: "contains_exactly(keys, by = NULL, allow_duplicates = FALSE)",
      ...ON_KEYS,
      doc: "It has each once, and no other",
      run(call) {
        const mayRepeat = call.flag("allow_duplicates");
        return coverage(
          call,
          (given, found) => (mayRepeat ? new Set(found).size : found.length) === given.size,
        );
      },
    },
    {
      signature: "contains_at_most(keys, by = NULL)",
      ...ON_KEYS,
      doc: "The record's key is in the table",
      run(call) {
        const isKnown = isListed(call);
        return call.byGroup((records) => picked(isKnown, records));
      },
    },
    {
      signature: "does_not_contain(keys)",
      ...ON_KEYS,
      doc: "It is not",
      run: (call) => opposite(isListed(call)),
    },
  ],
};
