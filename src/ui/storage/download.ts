/** Hands the user a file. Nothing leaves the browser. */
export function download(fileName: string, content: string | Uint8Array, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = fileName;
  link.click();
  // Some browsers read the address only once the user has picked a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
