import { parse } from "../../language/parser";
import { print } from "../../language/printer";
import { rulesOf } from "../../language/rules";
import type { Format, ReadOptions, WriteOptions } from "../formats";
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

export const written = async (text: string, format: Format, options?: WriteOptions) =>
  (await writeRules(text, format, options)).content;

/** Each rule in R's spelling, or `error` for one that can't be read. */
export const rulesIn = (text: string) =>
  rulesOf(parse(text)).map(({ expression }) =>
    expression ? print(expression, { expand: true, tidy: true }) : "error",
  );

export const lines = (...each: string[]) => `${each.join("\n")}\n`;
