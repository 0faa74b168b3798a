/** Which words R's YAML reader takes for something else than text, and how to write text so that it does not. */
import { unicodeEscapeOf } from "../../../common/words";

/** Without quotes, R reads these as numbers, logicals or missing values. */
export const TYPED =
  /^(?:[-+]?\.?\d[\d._]*(?:e[-+]?\d+)?|0x[\da-f]+|true|false|yes|no|on|off|y|n|null|~|[-+]?\.(?:inf|nan|na[.\w-]*))$/i;

/** Those of them that come back from R as they were written. The others, such as `01` and `no`, are codes and words. */
export const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?|true|false|TRUE|FALSE|~|\.na)$/;

/** Text that needs no quotes in any version of YAML. */
const PLAIN = /^[\p{L}(.](?:[^\p{C}\p{Z}:#]| (?=\S)|:(?=\S))*$/u;

/** A longer value gets quotes anyway, so that the pattern above is never slow. */
const LONGEST_PLAIN = 1000;

/** validate cuts a file at every `---`, even inside quotes, so none is written as such. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /(?<=-)-(?=-)|[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    unicodeEscapeOf,
  );
}

/** A value that every YAML reader takes as this text. */
export function yamlText(text: string): string {
  if (text.includes("---") || /[\p{C}\u2028\u2029]/u.test(text)) return quoted(text);
  const isPlain = text.length < LONGEST_PLAIN && PLAIN.test(text) && !TYPED.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
