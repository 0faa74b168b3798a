/** Tells the code pages of East Asia apart, by where each keeps its everyday characters. */

export interface CodePage {
  /** As `TextDecoder` names it. */
  encoding: string;
  label: string;
}

/** Each with a pattern for the two bytes of an everyday character. Their ranges overlap, so the narrower comes first. */
const CODE_PAGES: (CodePage & { everyday: RegExp; needs?: RegExp })[] = [
  { encoding: "shift_jis", label: "Shift-JIS (Japanese)", everyday: /[\x81-\x83\x88-\x98][^]/ },
  { encoding: "euc-kr", label: "EUC-KR (Korean)", everyday: /[\xa1\xa3\xb0-\xc8][\xa1-\xfe]/ },
  {
    encoding: "euc-jp",
    label: "EUC-JP (Japanese)",
    everyday: /[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]/,
    needs: /^[\xa4\xa5]/,
  },
  { encoding: "gbk", label: "GBK (Chinese)", everyday: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/ },
  { encoding: "big5", label: "Big5 (Chinese)", everyday: /[\xa1\xa4-\xc6][^]/ },
];

const SAMPLE_BYTES = 200_000;

/** The least share of everyday characters among those of two bytes. */
const LEAST_SHARE = 0.9;

/** The likeliest first. In European text a letter with an accent stands among plain ones, and here most words have none of those. */
export function likelyCodePages(bytes: Uint8Array): CodePage[] {
  const first = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const sample = Array.from(bytes.subarray(first, first + SAMPLE_BYTES), (byte) =>
    String.fromCharCode(byte),
  ).join("");
  const words = sample.match(/(?:[\x81-\xfe][\x40-\xfe])+/g) ?? [];
  const characters = words.flatMap((word) => word.match(/[^]{2}/g) ?? []);
  if (characters.length < 1.5 * words.length) return [];
  const shareOf = (pattern: RegExp) =>
    characters.filter((each) => pattern.test(each)).length / characters.length;
  return CODE_PAGES.filter(({ needs }) => !needs || shareOf(needs) > 0)
    .map((page) => ({ ...page, share: shareOf(page.everyday) }))
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((a, b) => b.share - a.share);
}
