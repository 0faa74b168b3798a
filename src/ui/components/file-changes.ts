import type { PatchedFile } from "../../formats/formats";

/** The two sides of a patch, for one diff. A file that the opened one includes comes after it, under its name. */
export function sidesOf(files: PatchedFile[]): { before: string; after: string } {
  const side = (which: "before" | "after") =>
    files
      .flatMap((file, index) =>
        file.isChanged ? (index > 0 ? `━━ ${file.name} ━━\n` : "") + file[which] : [],
      )
      .join("\n");
  return { before: side("before"), after: side("after") };
}
