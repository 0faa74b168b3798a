/** The candidate that the word is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.floor(word.length / 3) + 1;
  const plain = (text: string) =>
    text
      .trim()
      .toLowerCase()
      .replace(/^0+(?=\d)/, "");
  for (const candidate of candidates) {
    if (Math.abs(plain(candidate).length - plain(word).length) >= least) continue;
    const distance = slipsBetween(plain(word), plain(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Letters added, left out, changed, or swapped with their neighbour. Only the first 100 are compared. */
function slipsBetween(first: string, second: string): number {
  const [a, b] = [first.slice(0, 100), second.slice(0, 100)];
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1] : undefined;
      const costs = [row[j], last[j + 1], swapped].map((cost) => (cost ?? Infinity) + 1);
      row.push(Math.min(...costs, (last[j] ?? 0) + (a[i] === b[j] ? 0 : 1)));
    }
    [before, last] = [last, row];
  }
  return last[b.length] ?? 0;
}
