/** validate's files with an options header, `include:` or rules in YAML. */
import { present } from "../../common/collections";
import { numbered } from "../../common/words";
import { decode, withUnixLineEnds } from "../decoding";
import { asComments, commentsOnly, hasMoreThanComments } from "../entries/entry";
import { closedOff, printEntries } from "../entries/to-text";
import { FileError, MissingFileError, withinPlace } from "../file-error";
import { type FindFile, formatOfName, type Reading, type SourceFile, type TextFile } from "../formats";
import { Allowance, INCLUDED_FILES, megabytes, RULE_FILE_LIMITS } from "../limits";
import { blocksOf } from "./blocks";
import { withNamesBeforeRules } from "./names";
import { optionComment } from "../../language/options";
import { type YamlContent, yamlReader } from "./yaml-reader";

/** One file, before its includes are followed. */
interface Content extends Pick<YamlContent, "includes"> {
  /** Its options and its rules as our text, a piece for each block. */
  options: string[];
  rules: string[];
  hasYamlRules: boolean;
  notes: string[];
}

const TOO_MANY_INCLUDES = `The includes pass the limit of ${INCLUDED_FILES} files or ${megabytes(RULE_FILE_LIMITS.bytes)}.`;

/** Included rules come first, and only the outermost file's options count, as in validate. */
export function readValidate(file: TextFile, findFile: FindFile, isYaml: boolean): Reading {
  const own = contentOf(file, isYaml);
  const includer = new Includer(findFile, RULE_FILE_LIMITS.bytes - file.bytes.length);
  const included = own.includes.map(({ path, line }) =>
    withinPlace(`Line ${line}`, () => includer.include(path, file, [file.name])),
  );
  return {
    text: `${joined([...own.options, ...included, ...own.rules])}\n`,
    format: isYaml || own.hasYamlRules ? "yaml" : "validate",
    notes: [...new Set([...includer.notes, ...own.notes])],
  };
}

/** A file that is named as YAML is read as such even where no block looks like it, so that it gets YAML's errors. */
function contentOf({ name, text }: TextFile, isYaml: boolean): Content {
  const blocks = blocksOf(withUnixLineEnds(text));
  const isAllYaml = isYaml && !blocks.some((block) => block.isYaml);
  const readYaml = yamlReader();
  const yaml: YamlContent[] = [];
  const rules = blocks.map((block) => {
    if (!block.isYaml && !(isAllYaml && hasMoreThanComments(block.text)))
      return closedOff(withNamesBeforeRules(block.text));
    const content = readYaml(block);
    yaml.push(content);
    return printEntries(content.entries);
  });
  const withoutRule = yaml.flatMap((content) => content.withoutRule);
  return {
    options: yaml.map(({ options }) => printEntries([commentsOnly(options.map(optionComment))])),
    includes: yaml.flatMap(({ includes }) => includes),
    rules,
    hasYamlRules: yaml.some(({ entries }) => entries.some(({ source }) => source)),
    notes: present([
      withoutRule.length > 0 &&
        `In ${name}, expr is missing on ${numbered("line", withoutRule)}. What stands there is kept as a comment.`,
    ]),
  };
}

const joined = (pieces: string[]) => present(pieces.map((piece) => piece.trim())).join("\n\n");

/** Follows the includes of one outermost file, within its limits. */
class Includer {
  readonly notes: string[] = [];
  private readonly files = new Allowance(INCLUDED_FILES, TOO_MANY_INCLUDES);
  private readonly bytes: Allowance;

  constructor(
    private readonly findFile: FindFile,
    bytesLeft: number,
  ) {
    this.bytes = new Allowance(bytesLeft, TOO_MANY_INCLUDES);
  }

  /** The rules of a file, between two comments that name it. `trail` names the files that lead to it. */
  include(path: string, from: SourceFile, trail: string[]): string {
    const file = this.findFile(path, from);
    if (!file) throw new MissingFileError(`It includes ${path}, which was not found.`);
    if (trail.includes(file.name))
      throw new FileError(`The files include each other in a circle: ${[...trail, file.name].join(" → ")}.`);
    this.files.spend(1);
    this.bytes.spend(file.bytes.length);
    const rules = withinPlace(path, () => this.rulesOf(file, path, [...trail, file.name]));
    return [...asComments(`From ${path}`), rules, ...asComments(`End of ${path}`)].join("\n");
  }

  private rulesOf(file: SourceFile, path: string, trail: string[]): string {
    const { text, notes } = decode(file.bytes);
    this.notes.push(
      `The rules of ${path} are included, and will be written into the same file.`,
      ...notes.map((note) => `${path}: ${note}`),
    );
    const content = contentOf({ ...file, text }, formatOfName(file.name) === "yaml");
    const included = content.includes.map((each) => this.include(each.path, file, trail));
    this.notes.push(...content.notes);
    return joined([...included, ...content.rules]);
  }
}
