import { useState } from "react";
import type { Citable } from "../../../analysis/citing";
import { cheapest } from "../../../common/collections";
import type { DiffLine } from "../../components/beside-diff";
import { sidesOf } from "../../components/file-changes";
import { useStore } from "../../store/store";
import { usePatch } from "../../store/use-patch";

/** A rule to scroll to, in the rules before or after cleaning. */
export type Sought = Omit<Citable, "name"> & { side: "before" | "after" };

const ENOUGH_TO_KNOW_A_RULE = 24;

/** What the review's diff shows: the user's own file where that changes, unless they ask for the rules. */
export function useSides(text: string, cleaned: string) {
  const [wantsFile, setWantsFile] = useState(true);
  const patch = usePatch(cleaned).latest;
  const changesFile = patch?.kind === "patched" && patch.files.some(({ isChanged }) => isChanged);
  const isFile = changesFile && wantsFile;
  const isNumbered = useStore(({ reading }) => !reading || reading.isVerbatim === true) || isFile;
  const name = changesFile ? patch.files[0]?.name : undefined;
  const sides = isFile ? sidesOf(patch.files) : { before: text, after: cleaned };
  const captions: [string, string] = isFile
    ? [`${name} as it is`, `${name} after cleaning`]
    : ["Before", "After"];
  const lineOf = (sought: Sought): DiffLine => ({
    side: sought.side,
    line: isFile ? lineIn(sides[sought.side], sought) : sought.line,
  });
  return { diff: { ...sides, isFile, isNumbered, captions }, lineOf, patch, name, wantsFile, setWantsFile };
}

/** A row can take several lines, and edits move rules, so this is the nearest line that starts to quote the rule. */
function lineIn(file: string, { text, line, source }: Sought): number {
  const near = source?.row ?? source?.line ?? line;
  const start = text
    .split(/["'\r\n]/, 1)
    .join()
    .slice(0, ENOUGH_TO_KNOW_A_RULE);
  const quoting = file.split(/\r\n?|\n/).flatMap((each, index) => (each.includes(start) ? index + 1 : []));
  return cheapest(quoting, (each) => Math.abs(each - near)) ?? near;
}
