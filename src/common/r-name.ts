/** What R's `read.csv` makes of a header, and so what rules written for R call it. */
export const asRName = (header: string): string =>
  header.replace(/^(?!\p{L}|\.(?!\d))/u, "X").replace(/[^\p{L}\p{N}._]/gu, ".");
