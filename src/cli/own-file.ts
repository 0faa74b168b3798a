/** Writing the user's own file back, with the files that were read with it. */
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { extensionOf, formatOfName, type PatchedFile, withoutExtension } from "../formats/formats";
import { holds, isSameFile, isTaken, makeFolder, STANDARD_STREAM, writeBytes } from "./disk";

/** `-o` with the input's extension, and no `--to`. With `--group`, another file gets that group alone where it can. */
export function asksForOwnFile(
  path: string,
  { to, output, group }: { to?: string; output?: string; group?: string },
): boolean {
  if (to !== undefined || output === undefined || output === STANDARD_STREAM) return false;
  if (isSameFile(path, output)) return true;
  if (group !== undefined && formatOfName(output)) return false;
  return extensionOf(path) !== "" && extensionOf(path) === extensionOf(output);
}

export interface Delivery {
  target: string;
  bytes: Uint8Array;
  remark?: { severity: "info" | "warning"; message: string };
}

/**
 * Only writing over the input changes the files that go with it. Otherwise they are put beside OUT, as they stood
 * beside the input. One that would overwrite another file there gets a name after OUT instead.
 */
export function deliveriesOf([main, ...others]: PatchedFile[], output: string): Delivery[] {
  if (!main) return [];
  const isInPlace = isSameFile(main.name, output);
  const beside = others.flatMap(({ name, bytes, isChanged }): Delivery[] => {
    const said = (target: string, severity: "info" | "warning", message: string) => [
      { target, bytes, remark: { severity, message } },
    ];
    if (isInPlace) return isChanged ? said(name, "info", `${name} is changed too.`) : [];
    const reference = relative(dirname(main.name), name);
    const target = join(dirname(output), reference);
    if (holds(target, bytes)) return [];
    if (!reference.startsWith("..") && !isAbsolute(reference) && !isTaken(target))
      return said(target, "info", `${target} is written too, since ${output} goes with it.`);
    if (!isChanged) return [];
    const aside = `${withoutExtension(output)}.${basename(name)}`;
    return said(
      aside,
      "warning",
      `${name} must change too. It is written as ${aside}: put that in its place, or ${output} will not give these rules.`,
    );
  });
  return [{ target: output, bytes: main.bytes }, ...beside];
}

export function writeAll(deliveries: Delivery[]): void {
  deliveries.forEach(({ target, bytes }, index) => {
    if (index > 0) makeFolder(dirname(target));
    writeBytes(target, bytes);
  });
}
