import { expect, test } from "vitest";
import { decode } from "./decoding";

const TEXT = "privé >= 0\r\ntotaal >= privé";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-8 with two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["UTF-16", utf16(`\ufeff${TEXT}`)],
  ["UTF-16, big end first", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16 without a mark", utf16(TEXT)],
  ["UTF-16 without a mark, big end first", utf16(TEXT).swap16()],
  ["a DOS file", Buffer.from(`${TEXT}\x1a`)],
])("reads %s", (_, bytes) => {
  expect(decode(bytes)).toMatchObject({ text: TEXT, notes: [] });
});

test("reads Windows-1252, and says that it guessed", () => {
  const { text, notes } = decode(Buffer.from("x >= 0\npriv\xe9 = \x93a\x94 \x96 \x80", "latin1"));
  expect(text).toBe("x >= 0\nprivé = “a” – €");
  expect(notes).toEqual([expect.stringContaining("“privé” on line 2")]);
});

test.each([
  [
    "Shift-JIS",
    "# 売上は費用より大きい\n売上 >= 費用",
    "232094848fe382cd94ef977082e682e891e582ab82a20a94848fe3203e3d2094ef9770",
  ],
  [
    "EUC-KR",
    "# 매출은 비용보다 크다\n매출 >= 비용",
    "2320b8c5c3e2c0ba20baf1bfebbab8b4d920c5a9b4d90ab8c5c3e2203e3d20baf1bfeb",
  ],
  [
    "EUC-JP",
    "# 売上は費用より大きい\n売上 >= 費用",
    "2320c7e4bee5a4cfc8f1cdd1a4e8a4eac2e7a4ada4a40ac7e4bee5203e3d20c8f1cdd1",
  ],
  ["GBK", "# 收入大于支出\n收入 >= 支出", "2320cad5c8ebb4f3d3dad6a7b3f60acad5c8eb203e3d20d6a7b3f6"],
  ["Big5", "# 收入大於支出\n收入 >= 支出", "2320a6aca44aa46aa9f3a4e4a5580aa6aca44a203e3d20a4e4a558"],
  [
    "Windows-1252",
    "# Größe, Änderung\nmaß >= année",
    "23204772f6df652c20c46e646572756e670a6d61df203e3d20616e6ee965",
  ],
])("recognises %s, and names it", (label, text, hex) => {
  expect(decode(Buffer.from(hex, "hex"))).toMatchObject({ text, notes: [expect.stringContaining(label)] });
});

test("takes the encoding that the user names", () => {
  expect(decode(Buffer.from([0xb3, 0xf3, 0x64, 0x9f]), "windows-1250")).toMatchObject({
    text: "łódź",
    notes: [],
  });
});

test.each([
  [
    Buffer.concat([Buffer.from("é\n"), Buffer.from("\né", "latin1")]),
    undefined,
    /Line 3 holds a character that is not UTF-8/,
  ],
  [Buffer.from("a\n\xe9", "latin1"), "utf-8", /Line 2 is not valid UTF-8/],
  [Buffer.from("a"), "klingon", /klingon is not known/],
  [Buffer.from("some text\nand\0 more"), undefined, /line 2 holds a zero byte/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1]), undefined, /old Office file/],
])("refuses what it can't read for certain (%#)", (bytes, encoding, message) => {
  expect(() => decode(bytes, encoding)).toThrow(message);
});
