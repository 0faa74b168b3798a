/** Some browsers read a download's address only once the user has picked a folder. */
const ADDRESS_KEPT_MS = 60_000;

/** A rule set's name may hold signs that a file's name may not. */
export const asFileName = (name: string): string =>
  name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, " ").trim() || "rules";

/** Hands the user a file. Nothing leaves the browser. */
export function download(fileName: string, content: string | Uint8Array, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = asFileName(fileName);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_KEPT_MS);
}

export function downloadRules({ name, text }: { name: string; text: string }): void {
  download(`${name.replace(/\.rules$/, "")}.rules`, text);
}
