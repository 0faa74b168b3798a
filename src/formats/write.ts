import { FileError } from "./file-error";
import { type Format, FORMATS, type WriteOptions, type Writing } from "./formats";
import { asWrittenTo } from "./from-r";
import { handlerOf } from "./handlers";

/** Writes nothing anywhere: the caller can show the losses and notes first. */
export async function writeRules(text: string, format: Format, options: WriteOptions = {}): Promise<Writing> {
  const { write } = handlerOf(format);
  if (!write) throw new FileError(`${FORMATS[format].label} can't be written anew.`);
  const writeOut = (rules: string) => write(asWrittenTo(format, rules), options, format);
  return FORMATS[format].holdsSteps
    ? writeOut(text)
    : (await import("./form-as-rules")).writeAsRules(text, writeOut);
}
