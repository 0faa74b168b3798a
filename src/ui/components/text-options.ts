/** What can be chosen about a text file, whether it holds rules or records. */
import type { Option } from "./select";

/** Leaves it to the guess. */
export const RECOGNISED: Option = ["", "Recognised"];

export const ENCODINGS: Option[] = Object.entries({
  "utf-8": "UTF-8",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  macintosh: "Mac Roman",
  shift_jis: "Japanese (Shift-JIS)",
  "euc-jp": "Japanese (EUC-JP)",
  "euc-kr": "Korean",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
});

export const SEPARATORS: Option[] = Object.entries({
  ",": "Comma",
  ";": "Semicolon",
  "\t": "Tab",
  "|": "Bar",
});
