/** From bytes to text, for every format that is text. */
import { shorten } from "../common/words";
import { LINE_BREAK } from "../language/text";
import { type CodePage, likelyCodePages } from "./code-pages";
import { FileError } from "./file-error";

export interface Decoded {
  /** Without a byte-order mark, and with its own line ends. */
  text: string;
  /** As `TextDecoder` names it. */
  encoding: string;
  /** The marks that stood before the text, and after it. */
  head: string;
  tail: string;
  /** Says so where the encoding had to be guessed. */
  notes: string[];
}

export const BYTE_ORDER_MARK = "\ufeff";

const MARKS: [encoding: string, mark: number[]][] = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const OTHER_FILES: [start: number[], advice: string][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "This is an old Office file (.xls or .doc), or a workbook with a password. Save it as .xlsx or CSV, without a password.",
  ],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "This is a PDF file. Copy its text into a text file."],
  [[0x7b, 0x5c, 0x72, 0x74, 0x66], "This is a Rich Text file. Save it as plain text."],
  [[0x1f, 0x8b], "This file is compressed. Unpack it first."],
];

const WESTERN: CodePage = { encoding: "windows-1252", label: "Windows-1252" };

const SAMPLE_BYTES = 400;
const LONGEST_HALF_WORD = 20;

export const startsWith = (bytes: Uint8Array, start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

/** A byte-order mark decides, then `encoding`, then an XML declaration, then the bytes themselves. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const [, advice] = OTHER_FILES.find(([start]) => startsWith(bytes, start)) ?? [];
  if (advice) throw new FileError(advice);
  const known =
    MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ??
    encoding ??
    declaredInXml(bytes) ??
    unmarkedUtf16(bytes);
  if (known === "utf-32") throw new FileError("This text is saved as UTF-32. Save it as UTF-8.");
  const { text, ...how } = known
    ? { text: decodeAs(known, bytes), encoding: decoderFor(known).encoding, notes: [] }
    : guess(bytes);
  const zero = text.indexOf("\0");
  if (zero >= 0)
    throw new FileError(`This is not a text file: line ${lineAt(text, zero)} holds a zero byte.`);
  // Tools that add a mark twice exist, and DOS ends a file with Ctrl-Z.
  const [head, tail] = [/^\ufeff{0,2}/.exec(text)?.[0] ?? "", text.endsWith("\x1a") ? "\x1a" : ""];
  return { text: text.slice(head.length, text.length - tail.length), head, tail, ...how };
}

export const withUnixLineEnds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, "\n");

/** The forms of Unicode are told from the bytes. */
function declaredInXml(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  return /^<\?xml[^>]*encoding=["'](?!utf)([^"']+)/i.exec(start)?.[1];
}

/** In UTF-16, every other byte of ordinary text is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return "utf-16le";
  return zeros(0) > sample.length / 4 ? "utf-16be" : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = tryDecoding(encoding, bytes);
  if (text !== undefined) return text;
  const damaged = new TextDecoder(encoding).decode(bytes);
  const line = lineAt(damaged, damaged.indexOf("\ufffd"));
  throw new FileError(
    `Line ${line} is not valid ${encoding.toUpperCase()} text. Save the file again as UTF-8.`,
  );
}

export function tryDecoding(encoding: string, bytes: Uint8Array): string | undefined {
  const decoder = decoderFor(encoding);
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Some versions of Node read Windows-1252 as Latin-1, unless they are asked to stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch {
    throw new FileError(
      `The encoding ${shorten(encoding)} is not known. Try utf-8, windows-1252 or windows-1250.`,
    );
  }
}

function guess(bytes: Uint8Array): Omit<Decoded, "head" | "tail"> {
  const utf8 = tryDecoding("utf-8", bytes);
  if (utf8 !== undefined) return { text: utf8, encoding: "utf-8", notes: [] };
  const likely = likelyCodePages(bytes).find(({ encoding }) => tryDecoding(encoding, bytes) !== undefined);
  if (!likely) checkIsNotMixed(bytes);
  const { encoding, label } = likely ?? WESTERN;
  const text = decodeAs(encoding, bytes);
  const first = text.search(/[^\0-\x7f]/);
  const check = `If “${wordAround(text, first)}” on line ${lineAt(text, first)} looks wrong, choose another encoding.`;
  return { text, encoding, notes: [`The file is not UTF-8, and was read as ${label}. ${check}`] };
}

function wordAround(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - LONGEST_HALF_WORD), offset);
  const after = text.slice(offset, offset + LONGEST_HALF_WORD);
  return before.replace(/^.*[\s,;"]/s, "") + after.replace(/[\s,;"].*$/s, "");
}

/** Read in one encoding, a file pasted together from two would give one variable two names. */
function checkIsNotMixed(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  if (text.includes("\0")) return;
  const valid = text.search(/[\u00a0-\u017f\u2010-\u2265]/);
  if (valid < 0) return;
  const [utf8Line, otherLine] = [valid, text.indexOf("\ufffd")].map((offset) => lineAt(text, offset));
  throw new FileError(
    `Line ${otherLine} holds a character that is not UTF-8, though there is UTF-8 on line ${utf8Line}. Retype that character, or choose the encoding.`,
  );
}

const lineAt = (text: string, offset: number) => text.slice(0, offset).split(LINE_BREAK).length;
