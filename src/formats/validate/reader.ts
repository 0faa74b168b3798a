/** validate's files with an options header, `include:` or rules in YAML. */
import { present } from "../../common/collections";
import { numbered } from "../../common/words";
import { optionComment } from "../../language/options";
import { parse } from "../../language/parser";
import { shift } from "../../language/text";
import { asComments, commentsOnly, hasMoreThanComments } from "../entries/entry";
import { joinPassages, type Passage } from "../entries/passage";
import { closedOff, printEntries } from "../entries/to-text";
import { FileError, MissingFileError, withinPlace } from "../file-error";
import { type FindFile, formatOfName, type SourceFile } from "../formats";
import type { Opened } from "../handlers";
import { Allowance, INCLUDED_FILES, megabytes, RULE_FILE_LIMITS } from "../limits";
import { type TextFile, textFileOf } from "../text-file";
import { blocksOf, type FileBlock } from "./blocks";
import { passageOfRText, type RTextSlot } from "./r-text";
import { type ParsedBlock, type YamlContent, yamlReader, type YamlSlot } from "./yaml/reader";

export interface Block extends FileBlock {
  file: TextFile;
  /** Only for YAML. */
  parsed?: ParsedBlock;
  /** Only for rules in R: the block as our text. */
  asRead?: string;
}

export type BlockSlot = (YamlSlot | RTextSlot) & { block: Block };

/** One file, before its includes are followed. */
interface Content extends Pick<YamlContent, "includes"> {
  /** Its options and its rules as our text, a piece for each block. */
  options: string[];
  rules: Passage<BlockSlot>[];
  headers: ParsedBlock[];
  hasYamlRules: boolean;
  notes: string[];
}

const TOO_MANY_INCLUDES = `The includes pass the limit of ${INCLUDED_FILES} files or ${megabytes(RULE_FILE_LIMITS.bytes)}.`;

/** Included rules come first, and only the outermost file's options count, as in validate. */
export function readValidate(file: TextFile, findFile: FindFile, isYaml: boolean): Opened {
  const own = contentOf(file, isYaml);
  const includer = new Includer(findFile, RULE_FILE_LIMITS.bytes - file.bytes.length);
  const included = own.includes.map(({ path, line }) =>
    withinPlace(`Line ${line}`, () => includer.include(path, file, [file.name])),
  );
  const { text, slots } = joined([...own.options, ...included, ...own.rules]);
  const passage = { text: `${text}\n`, slots };
  const read = { file, passage, headers: own.headers, marks: includer.marks };
  return {
    ...passage,
    patch: async (edited) => (await import("./patcher")).patchValidate(read, edited),
    format: isYaml || own.hasYamlRules ? "yaml" : "validate",
    notes: [...new Set([...includer.notes, ...own.notes])],
  };
}

/** validate takes rules in free form whatever the file is called. A key or a list item is YAML's. */
const isFreeForm = (text: string) =>
  !/^\s*-\s/m.test(text) &&
  parse(text).statements.every(
    ({ kind, name }) => kind === "definition" || (kind === "rule" && name === undefined),
  );

/** Any other file that is named as YAML is read as such even where no block looks like it, so that it gets YAML's errors. */
function contentOf(file: TextFile, isYaml: boolean, isIncluded = false): Content {
  const { name, text } = file;
  const blocks = blocksOf(text.replace(/\n$/, ""));
  const within = ({ text, slots }: Passage<YamlSlot | RTextSlot>, block: Block): Passage<BlockSlot> => ({
    text,
    slots: slots.map(({ slot, ...span }) => {
      const source = { ...(isIncluded && { file: name }), ...slot.source };
      return { ...span, slot: { ...slot, source, block } };
    }),
  });
  const isAllYaml = isYaml && !blocks.some((block) => block.isYaml) && !isFreeForm(text);
  const readYaml = yamlReader();
  const yaml: YamlContent[] = [];
  const rules = blocks.map((block) => {
    if (!block.isYaml && !(isAllYaml && hasMoreThanComments(block.text))) {
      const passage = closed(passageOfRText(block.text, block.line));
      return within(passage, { ...block, file, asRead: passage.text.trim() });
    }
    const content = readYaml(block);
    yaml.push(content);
    return within(printEntries(content.entries), { ...block, file, parsed: content.parsed });
  });
  const withoutRule = yaml.flatMap((content) => content.withoutRule);
  return {
    options: yaml.map(({ options }) => printEntries([commentsOnly(options.map(optionComment))]).text),
    headers: yaml.map(({ parsed }) => parsed),
    includes: yaml.flatMap(({ includes }) => includes),
    rules,
    hasYamlRules: yaml.some(({ entries }) => entries.some(({ source }) => source)),
    notes: present([
      withoutRule.length > 0 &&
        `In ${name}, expr is missing on ${numbered("line", withoutRule)}. What stands there is kept as a comment.`,
    ]),
  };
}

/** Closing off may put a line before the text, and a sign after its last statement. */
function closed({ text, slots }: Passage<RTextSlot>): Passage<RTextSlot> {
  const whole = closedOff(text);
  const offset = whole.startsWith(";") && !text.startsWith(";") ? whole.indexOf("\n") + 1 : 0;
  return { text: whole, slots: slots.map((each) => ({ ...each, ...shift(each, offset) })) };
}

const joined = (pieces: (Passage<BlockSlot> | string)[]) => joinPassages(pieces, "\n\n");

/** Follows the includes of one outermost file, within its limits. */
class Includer {
  readonly notes: string[] = [];
  readonly marks = new Set<string>();
  private readonly files = new Allowance(INCLUDED_FILES, TOO_MANY_INCLUDES);
  private readonly bytes: Allowance;

  constructor(
    private readonly findFile: FindFile,
    bytesLeft: number,
  ) {
    this.bytes = new Allowance(bytesLeft, TOO_MANY_INCLUDES);
  }

  /** The rules of a file, between two comments that name it. `trail` names the files that lead to it. */
  include(path: string, from: SourceFile, trail: string[]): Passage<BlockSlot> {
    const file = this.findFile(path, from);
    if (!file) throw new MissingFileError(`It includes ${path}, which was not found.`);
    if (trail.includes(file.name))
      throw new FileError(`The files include each other in a circle: ${[...trail, file.name].join(" → ")}.`);
    this.files.spend(1);
    this.bytes.spend(file.bytes.length);
    const rules = withinPlace(path, () => this.rulesOf(file, path, [...trail, file.name]));
    const [opening, closing] = [asComments(`From ${path}`), asComments(`End of ${path}`)];
    for (const mark of [...opening, ...closing]) this.marks.add(mark);
    return joinPassages([...opening, rules, ...closing], "\n");
  }

  private rulesOf(source: SourceFile, path: string, trail: string[]): Passage<BlockSlot> {
    const file = textFileOf(source);
    this.notes.push(
      `The rules of ${path} are included.`,
      ...file.decoded.notes.map((note) => `${path}: ${note}`),
    );
    const content = contentOf(file, formatOfName(file.name) === "yaml", true);
    const included = content.includes.map((each) => this.include(each.path, file, trail));
    this.notes.push(...content.notes);
    return joined([...included, ...content.rules]);
  }
}
