/** Functions of one record's text. */
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Family } from "../entry";
import type { Matched } from "../signature";
import { compared } from "../values/comparisons";
import { toFloat } from "../values/exact";
import { listed, type Numbers } from "../values/numbers";
import { itemAt } from "../values/recycling";
import { joined, NA, truthOf, truths } from "../values/truths";
import { asTexts, isCells, lengthOf, texts, type Vector } from "../values/vectors";

const TEST = { returns: "truth", reach: "record" } as const;
const TO_TEXT = { returns: "text", reach: "record" } as const;

const mapped = (map: (text: string) => string) => (call: Call) => {
  const values = call.texts();
  return texts(values.length, (record) => {
    const text = itemAt(values, record);
    return text === null ? null : map(text);
  });
};

function lengths(call: Call): Numbers {
  const inBytes = call.choice("type", "chars", "bytes") === "bytes";
  const measure = (text: string) => (inBytes ? new TextEncoder().encode(text) : [...text]).length;
  return listed(call.texts().map((text) => (text === null ? NaN : Rational.of(measure(text)))));
}

function hasLength(call: Call): Vector {
  const is = (relation: "==" | ">=" | "<=", limit: string) =>
    compared(lengths(call), relation, call.numbers(limit));
  if (!call.has("n")) return joined("and", is(">=", "min"), is("<=", "max"));
  return call.has("min") || call.has("max") ? call.refuse() : is("==", "n");
}

/** R reads an empty cell among texts as an empty text, and takes NA for a text that is not empty. */
function isFilled(call: Call): Vector {
  const x = call.vector();
  const { values } = isCells(x) && x.kind !== "number" ? x.read("written") : asTexts(x);
  return truths(values.length, (record) => truthOf(values[record] !== ""));
}

const tested = (parameter: string, test: (text: string, part: string) => boolean) => (call: Call) => {
  const [a, b] = [asTexts(call.vector()), asTexts(call.vector(parameter))];
  return truths(lengthOf(a, b), (record) => {
    const [text, part] = [itemAt(a.values, record), itemAt(b.values, record)];
    return text === null || part === null ? NA : truthOf(test(text, part));
  });
};

const piece = (subject: string, start: string, stop: string) => (call: Call) => {
  const [x, from, to] = [asTexts(call.vector(subject)), call.numbers(start), call.numbers(stop)];
  return texts(lengthOf(x, from, to), (record) => {
    const [text, first, last] = [
      itemAt(x.values, record),
      toFloat(from.exact(record)),
      toFloat(to.exact(record)),
    ];
    if (text === null || Number.isNaN(first + last)) return null;
    return [...text].slice(Math.max(0, first - 1), Math.max(0, last)).join("");
  });
};

function paste(parts: Vector[], separator: string): Vector {
  const columns = parts.map((part) => asTexts(part).values);
  return texts(lengthOf(...parts), (record) =>
    columns.map((each) => itemAt(each, record) ?? "NA").join(separator),
  );
}

function asLength({ named }: Matched): string | undefined {
  const type = named.get("type");
  if (
    type?.kind !== "text" ||
    type.value !== "chars" ||
    (named.has("n") && (named.has("min") || named.has("max")))
  )
    return undefined;
  return named.has("n") ? "nchar(x) == n" : "nchar(x) >= min & nchar(x) <= max";
}

export const TEXT: Family = {
  title: "Text",
  entries: [
    {
      signature: 'nchar(x, type = "chars")',
      returns: "number",
      reach: "record",
      analysis: { domain: "TRUE", extent: "range", facts: ["result >= 0", "result %% 1 == 0"] },
      doc: "Its length",
      run: lengths,
    },
    {
      signature: 'field_length(x, n = NULL, min = NULL, max = NULL, type = "chars")',
      ...TEST,
      analysis: { isStrict: true, means: asLength },
      doc: "Its length is n, or from min to max",
      run: hasLength,
    },
    { signature: "nzchar(x)", ...TEST, doc: "Not empty. As in R, NA passes", run: isFilled },
    {
      signature: "toupper(x)",
      ...TO_TEXT,
      analysis: { domain: "TRUE" },
      doc: "In capitals",
      run: mapped((text) => text.toUpperCase()),
    },
    {
      signature: "tolower(x)",
      ...TO_TEXT,
      analysis: { domain: "TRUE" },
      doc: "In small letters",
      run: mapped((text) => text.toLowerCase()),
    },
    {
      signature: "trimws(x)",
      ...TO_TEXT,
      analysis: { domain: "TRUE" },
      doc: "Without spaces around it",
      run: mapped((text) => text.trim()),
    },
    {
      signature: "substr(x, start, stop)",
      ...TO_TEXT,
      analysis: { domain: "TRUE" },
      doc: "A part of it",
      run: piece("x", "start", "stop"),
    },
    {
      signature: "substring(text, first, last = 1000000)",
      ...TO_TEXT,
      analysis: { domain: "TRUE" },
      doc: "The same",
      run: piece("text", "first", "last"),
    },
    {
      signature: "startsWith(x, prefix)",
      ...TEST,
      doc: "It starts so",
      run: tested("prefix", (text, part) => text.startsWith(part)),
    },
    {
      signature: "endsWith(x, suffix)",
      ...TEST,
      doc: "It ends so",
      run: tested("suffix", (text, part) => text.endsWith(part)),
    },
    {
      signature: 'paste(..., sep = " ")',
      ...TO_TEXT,
      doc: "Joined",
      run: (call) => paste(call.rest(), call.text("sep")),
    },
    {
      signature: "paste0(...)",
      ...TO_TEXT,
      doc: "Joined with nothing between",
      run: (call) => paste(call.rest(), ""),
    },
    {
      signature: "as.character(x)",
      ...TO_TEXT,
      analysis: { domain: "TRUE" },
      doc: "As text",
      run: (call) => asTexts(call.vector()),
    },
  ],
};
