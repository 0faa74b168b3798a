import { parse } from "../../language/parser";
import { printInFull } from "../../language/printer";
import { rulesOf } from "../../language/rules";
import type { Format, ReadOptions, WriteOptions } from "../formats";
import { patchRules } from "../patch";
import { readRules } from "../read";
import { writeRules } from "../write";

type Content = string | Uint8Array;

const bytesOf = (content: Content) => (typeof content === "string" ? Buffer.from(content) : content);

export function read(
  name: string,
  content: Content,
  options: ReadOptions = {},
  beside: Record<string, Content> = {},
) {
  const files = new Map(Object.entries({ ...beside, [name]: content }));
  const find = (wanted: string) =>
    files.has(wanted) ? { name: wanted, bytes: bytesOf(files.get(wanted)!) } : undefined;
  return readRules(find(name)!, options, find);
}

export const textIn = async (...call: Parameters<typeof read>) => (await read(...call)).text;

/** The file after these edits to its text. It throws the reason of a refusal. */
export async function patched(
  name: string,
  content: Content,
  edit: (text: string) => string,
  options?: ReadOptions,
  beside?: Record<string, Content>,
) {
  const { original, text } = await read(name, content, options, beside);
  const patch = await patchRules(original, edit(text));
  if (patch.kind === "refused") throw new Error(patch.reason);
  const bytes = patch.files.map((file) => Buffer.from(file.bytes));
  return { ...patch, bytes: bytes[0], texts: bytes.map(String) };
}

export const written = async (text: string, format: Format, options?: WriteOptions) =>
  (await writeRules(text, format, options)).content;

/** Each rule in R's spelling, or `error` for one that can't be read. */
export const rulesIn = (text: string) =>
  rulesOf(parse(text)).map(({ expression }) => (expression ? printInFull(expression) : "error"));

export const lines = (...each: string[]) => `${each.join("\n")}\n`;
