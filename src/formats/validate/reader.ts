/** validate's files with an options header, `include:` or rules in YAML. */
import { numbered } from "../../common/words";
import { LINE_BREAK } from "../../language/text";
import { decode, withUnixLineEnds } from "../decoding";
import { asComments, closedOff, commentsOnly, textOf } from "../entries";
import { FileError, locate, MissingFileError } from "../file-error";
import { type FindFile, formatOfName, type Reading, type SourceFile } from "../formats";
import { INCLUDED_FILES, megabytes, RULE_FILE_LIMITS } from "../limits";
import { type Block, blocksOf } from "./blocks";
import { optionComment } from "./options";
import { withNamesBeforeRules } from "./names";
import { YamlReader } from "./yaml-reader";

/** Included rules come first, and only the outermost file's options count, as in validate. */
export function readValidate(file: SourceFile, text: string, findFile: FindFile, isYaml: boolean): Reading {
  const notes: string[] = [];
  let [files, bytes] = [0, file.bytes.length];
  let hasYamlRules = isYaml;

  function include(path: string, trail: SourceFile[], from: SourceFile): string {
    const found = findFile(path, from);
    if (!found) throw new MissingFileError(`It includes ${path}, which was not found.`);
    if (trail.some(({ name }) => name === found.name)) {
      throw new FileError(
        `The files include each other in a circle: ${[...trail, found].map(({ name }) => name).join(" → ")}.`,
      );
    }
    if (++files > INCLUDED_FILES || (bytes += found.bytes.length) > RULE_FILE_LIMITS.bytes) {
      throw new FileError(
        `The includes pass the limit of ${INCLUDED_FILES} files or ${megabytes(RULE_FILE_LIMITS.bytes)}.`,
      );
    }
    try {
      const decoded = decode(found.bytes);
      notes.push(`The rules of ${path} are included, and will be written into the same file.`);
      notes.push(...decoded.notes.map((note) => `${path}: ${note}`));
      const rules = read(found, decoded.text, [...trail, found], formatOfName(found.name) === "yaml");
      return `${asComments(`From ${path}`).join("\n")}\n${rules}\n${asComments(`End of ${path}`).join("\n")}`;
    } catch (error) {
      throw locate(path, error);
    }
  }

  function read(current: SourceFile, source: string, trail: SourceFile[], mustBeYaml: boolean): string {
    const blocks = blocksOf(withUnixLineEnds(source));
    const yaml = new YamlReader();
    const [header, included, own]: [string[], string[], string[]] = [[], [], []];
    const isAllYaml = mustBeYaml && !blocks.some((block) => block.isYaml);
    for (const block of blocks) {
      if (!block.isYaml && !(isAllYaml && hasMoreThanComments(block))) {
        own.push(closedOff(withNamesBeforeRules(block.text)));
        continue;
      }
      const { entries, options, includes, withoutRule } = yaml.read(block);
      if (trail.length === 1) {
        header.push(textOf([commentsOnly(options.map(optionComment))]));
        hasYamlRules ||= entries.some((entry) => entry.source);
      }
      if (withoutRule.length > 0) {
        notes.push(
          `In ${current.name}, expr is missing on ${numbered("line", withoutRule)}. What stands there is kept as a comment.`,
        );
      }
      for (const { path, line } of includes) {
        try {
          included.push(include(path, trail, current));
        } catch (error) {
          throw trail.length === 1 ? locate(`Line ${line}`, error) : error;
        }
      }
      own.push(textOf(entries));
    }
    return [...header, ...included, ...own]
      .map((part) => part.trim())
      .filter(Boolean)
      .join("\n\n");
  }

  const rules = read(file, text, [file], isYaml);
  return { text: `${rules}\n`, format: hasYamlRules ? "yaml" : "validate", notes: [...new Set(notes)] };
}

const hasMoreThanComments = ({ text }: Block) =>
  text.split(LINE_BREAK).some((line) => !/^\s*(#|$)/.test(line));
