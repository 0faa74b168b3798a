/** Banff's edits as text and as the processor's XML. Its sheets are met by the reader of tables. */
import type { Handler } from "../handlers";
import { banffTraits, readBanffText } from "./text-reader";

export const isXml = (text: string): boolean => /^\s{0,10000}<[?!\p{L}]/u.test(text);

export const handler: Handler = {
  claimsText: ({ text }) => banffTraits(text).isCertain,
  readText: async (file, options, findFile) =>
    isXml(file.text)
      ? (await import("./xml-reader")).readBanffXml(file, findFile, options)
      : readBanffText(file, options),
  write: async (text) => (await import("./writer")).writeBanff(text),
};
