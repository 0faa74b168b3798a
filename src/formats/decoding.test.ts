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
