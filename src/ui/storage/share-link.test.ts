import fc from "fast-check";
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { LIMITS } from "../../language/limits";
import { MOST_LINK_CHARACTERS, readFragment, writeFragment } from "./share-link";

const fragmentOf = (content: string) => `#rules=1.${deflateSync(content).toString("base64url")}`;

test("any name and text survive a link, which needs no escaping", async () => {
  const text = fc.string({ unit: "binary" });
  const survives = async (name: string, text: string) => {
    const fragment = await writeFragment({ name, text, settings: {} });
    expect(fragment).toMatch(/^#rules=1\.[\w-]+$/);
    expect(await readFragment(fragment)).toEqual({ name, text, settings: {} });
  };
  await fc.assert(fc.asyncProperty(text, text, survives), { seed: 1, numRuns: 40 });
});

test("settings travel in a link of version 2, and only well-formed ones arrive", async () => {
  const shared = { name: "A", text: "x > 0", settings: { gaps: true } };
  const fragment = await writeFragment(shared);
  expect(fragment).toMatch(/^#rules=2\./);
  expect(await readFragment(fragment)).toEqual(shared);
  const odd = fragmentOf('{"name":"A","text":"","settings":{"gaps":"yes","text":"y > 0"}}');
  expect((await readFragment(odd)).settings).toEqual({});
});

test("a link cut short anywhere is refused", async () => {
  const fragment = await writeFragment({ name: "A", text: "x >= 100", settings: {} });
  for (let end = 7; end < fragment.length; end++)
    await expect(readFragment(fragment.slice(0, end))).rejects.toThrow("cut short");
});

test.each([
  ["other content", fragmentOf('{"name":"A","text":5}'), "damaged"],
  ["a newer version", "#rules=3.abc", "newer version"],
  ["too long a link", "#rules=1.".padEnd(MOST_LINK_CHARACTERS + 1, "A"), "500,000 characters"],
  ["a short link to a huge text", fragmentOf(" ".repeat(2 * LIMITS.textLength)), "5,000,000 bytes"],
])("%s is refused with the cause", async (_, fragment, cause) => {
  await expect(readFragment(fragment)).rejects.toThrow(cause);
});

test("no link is made that could not be opened", async () => {
  const noise = createHash("shake256", { outputLength: MOST_LINK_CHARACTERS }).digest("base64");
  for (const text of [noise, " ".repeat(LIMITS.textLength)])
    await expect(writeFragment({ name: "A", text, settings: {} })).rejects.toThrow("too long for a link");
});
