import type { Patched } from "../store/use-patch";
import { Callout } from "./callout";
import { DiffView } from "./diff-view";
import { sidesOf } from "./file-changes";
import "./file-preview.css";
import { Losses } from "./losses";
import { Notes } from "./notes";

/** All that a patch does to the user's file. */
export function PatchPreview({ patch, isCleaned = false }: { patch: Patched; isCleaned?: boolean }) {
  const { files, losses, warnings, notes } = patch;
  return (
    <>
      <Losses losses={losses} isCleaned={isCleaned} />
      <Notes notes={warnings} isWarning />
      <Notes notes={notes} />
      {files.some(({ isChanged }) => isChanged) ? (
        <div className="file-preview changes-to-file" role="region" aria-label="Changes to the file">
          <DiffView {...sidesOf(files)} isFile />
        </div>
      ) : (
        <Callout tone="success">No rule has changed, so the file is the same, byte for byte.</Callout>
      )}
    </>
  );
}
