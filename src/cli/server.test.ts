import { symlinkSync } from "node:fs";
import { type IncomingMessage, request } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { serveFolder } from "./server";
import { folderWith } from "./testing/run";

async function start() {
  const folder = folderWith({
    "app/index.html": "page",
    "app/assets/a.wasm": "",
    "app/.env": "",
    "app-2/a.txt": "",
    "a.txt": "",
  });
  symlinkSync(join(folder, "a.txt"), join(folder, "app/link.txt"));
  const server = await serveFolder(join(folder, "app"), 0);
  onTestFinished(() => void server.close());
  const { address, port } = server.address() as AddressInfo;
  const get = async (path: string, options = {}) => {
    const response = await new Promise<IncomingMessage>((resolve) =>
      request({ host: address, port, path, agent: false, ...options }, resolve).end(),
    );
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { address, get };
}

test("serves the page on the loopback address, under its security policy", async () => {
  const { address, get } = await start();
  expect(address).toBe("127.0.0.1");
  expect(await get("/?from=link")).toMatchObject({
    status: 200,
    body: "page",
    headers: {
      "content-security-policy": expect.stringContaining("default-src 'none'"),
      "cache-control": "no-cache",
    },
  });
  expect((await get("/assets/a.wasm")).headers).toMatchObject({
    "content-type": "application/wasm",
    "cache-control": expect.stringContaining("immutable"),
  });
});

test("serves nothing but the page's own files", async () => {
  const { get } = await start();
  for (const path of [
    "/../a.txt",
    "/..%2fa.txt",
    "/../app-2/a.txt",
    "/link.txt",
    "/.env",
    "/assets",
    "/%00",
    "/%",
  ]) {
    expect([path, (await get(path)).status]).toEqual([path, 404]);
  }
});

test("answers only to its own name, and takes nothing in", async () => {
  const { get } = await start();
  expect((await get("/", { headers: { host: "other.invalid" } })).status).toBe(403);
  expect((await get("/", { method: "POST" })).status).toBe(405);
});
