/** A validate file is a run of blocks between `---` lines. Each is YAML or rules in R. */

export interface FileBlock {
  text: string;
  /** The line of the file on which it starts. */
  line: number;
  /** Its offset in the file. */
  start: number;
  isYaml: boolean;
}

const FENCE = /^(?:---|\.\.\.)[ \t]*(?:#.*)?$|^%YAML /;

/** With a rule behind it, `rules:` would be that rule's name. */
const YAML_START =
  /^[ \t]*(?:["']?(?:rules|options|include)["']?[ \t]*:[ \t]*(?:$|[#[{&])|include:[ \t]+\S+[ \t]*$|-[ \t]+expr:)/m;

/** Text from a web page or a word processor has non-breaking spaces, which YAML takes for letters. */
const withPlainSpaces = (text: string) =>
  text.replace(/^[ \u00a0-]*(?:[\w.]+:[ \u00a0]*)?/gm, (start) => start.replaceAll("\u00a0", " "));

export const hasBlocks = (text: string): boolean =>
  /^---[ \t]*$/m.test(text) || YAML_START.test(withPlainSpaces(text));

/** The text must have Unix line ends. */
export function blocksOf(text: string): FileBlock[] {
  const lines = withPlainSpaces(text).split("\n");
  const blocks: FileBlock[] = [];
  let [first, start] = [0, 0];
  for (let index = 0; index <= lines.length; index++) {
    if (!FENCE.test(lines[index] ?? "---")) continue;
    const body = lines.slice(first, index).join("\n");
    if (body.trim()) blocks.push({ text: body, line: first + 1, start, isYaml: YAML_START.test(body) });
    start += (index > first ? body.length + 1 : 0) + (lines[index]?.length ?? 0) + 1;
    first = index + 1;
  }
  return blocks;
}
