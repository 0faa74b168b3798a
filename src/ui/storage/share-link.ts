/** A share link holds the rules in its fragment, which browsers send to no server. docs/workspace.md gives the format. */
import type { Settings } from "../../analysis/input";
import { count } from "../../common/words";
import { LIMITS } from "../../language/limits";
import { switchesIn } from "./settings";

export interface Shared {
  name: string;
  text: string;
  settings: Settings;
}

/** A reader of the first would pass over settings, and give other answers. A link without any still opens there. */
const VERSIONS = { plain: "1", withSettings: "2" };

/** Half of what the strictest browser takes in an address. */
export const MOST_LINK_CHARACTERS = 500_000;

export async function writeFragment({ name, text, ...shared }: Shared): Promise<string> {
  const settings = switchesIn(shared.settings);
  const isPlain = Object.keys(settings).length === 0;
  const version = isPlain ? VERSIONS.plain : VERSIONS.withSettings;
  const json = new Blob([JSON.stringify(isPlain ? { name, text } : { name, text, settings })]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `#rules=${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length <= MOST_LINK_CHARACTERS && json.size <= LIMITS.textLength) return fragment;
  throw new Error("These rules are too long for a link. Download them and send the file instead.");
}

/** Rejects with a message for the user. */
export async function readFragment(fragment: string): Promise<Shared> {
  if (fragment.length > MOST_LINK_CHARACTERS)
    throw new Error(`It is longer than the limit of ${count(MOST_LINK_CHARACTERS)} characters.`);
  const [, version, payload = ""] = /^#rules=(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (version && !Object.values(VERSIONS).includes(version))
    throw new Error("It was made by a newer version of Rulewright.");
  try {
    const { name, text, settings } = JSON.parse(await unpack(payload));
    if (typeof name === "string" && typeof text === "string")
      return { name, text, settings: switchesIn(settings) };
  } catch (error) {
    if (error instanceof TooLarge) throw error;
  }
  throw new Error(
    "It is damaged or cut short, as mail programs do to long links. Ask for the rules as a file.",
  );
}

class TooLarge extends Error {}

/** Stops at the limit, since a short link can unpack to a thousand times its length. */
async function unpack(payload: string): Promise<string> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value);
    size += chunk.value.length;
    if (size <= LIMITS.textLength) continue;
    await reader.cancel();
    throw new TooLarge(`Its rules are past the limit of ${count(LIMITS.textLength)} bytes.`);
  }
  return new Blob(chunks).text();
}
