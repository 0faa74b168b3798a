/** Text back to bytes. The platform encodes only UTF-8, so other encodings are found by turning its decoder round. */
import { tryDecoding } from "../decoding";
import { FileError } from "../file-error";
import type { TextFile } from "../text-file";

const [CARRIAGE_RETURN, LINE_FEED, FIRST_NOT_ASCII, BYTES] = [0x0d, 0x0a, 0x80, 0x100];

/** `text` in the encoding of `file`, with the same marks at its ends. */
export function encodeLike(file: TextFile, text: string): Uint8Array {
  const { encoding, head, tail } = file.decoded;
  const whole = head + text + tail;
  if (encoding === "utf-8") return new TextEncoder().encode(whole);
  return encoding.startsWith("utf-16") ? inUtf16(whole, encoding === "utf-16le") : inCodePage(whole, file);
}

function inUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Some code pages have two codes for one character, so a line that the file already has is copied from it. */
function inCodePage(text: string, { bytes, decoded }: TextFile): Uint8Array {
  const known = linesOf(bytes, decoded.encoding);
  let codes: Map<string, number[]> | undefined;
  const codeOf = (character: string) => {
    if (character.charCodeAt(0) < FIRST_NOT_ASCII) return [character.charCodeAt(0)];
    const code = (codes ??= codesOf(decoded.encoding)).get(character);
    if (!code) throw new FileError(`It is saved as ${decoded.encoding}, which has no ${character}.`);
    return code;
  };
  const lines = text.split(/([\r\n])/);
  return Uint8Array.from(lines.flatMap((line) => [...(known.get(line) ?? [...line].flatMap(codeOf))]));
}

function linesOf(bytes: Uint8Array, encoding: string): Map<string | undefined, Uint8Array> {
  const lines = new Map<string | undefined, Uint8Array>();
  for (let start = 0, end = 0; end <= bytes.length; end++) {
    if (end < bytes.length && bytes[end] !== CARRIAGE_RETURN && bytes[end] !== LINE_FEED) continue;
    const line = bytes.subarray(start, end);
    if (line.some((byte) => byte >= FIRST_NOT_ASCII)) lines.set(tryDecoding(encoding, line), line);
    start = end + 1;
  }
  return lines;
}

/** Every character of one or two bytes. */
function codesOf(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, number[]>();
  const add = (character: string | undefined, code: number[]) => {
    if (character && !character.includes("\ufffd") && !codes.has(character)) codes.set(character, code);
  };
  for (let first = FIRST_NOT_ASCII; first < BYTES; first++) {
    const alone = tryDecoding(encoding, Uint8Array.of(first));
    add(alone, [first]);
    for (let second = 0; alone === undefined && second < BYTES; second++)
      add(decoder.decode(Uint8Array.of(first, second)), [first, second]);
  }
  return codes;
}
