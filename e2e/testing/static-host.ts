import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const SUB_PATH = "/tools/rulewright/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** The built folder under a sub-path of a host that sends no header of ours and allows no caching. */
export async function startStaticHost() {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, host.url);
    const file = pathname.slice(SUB_PATH.length) || "index.html";
    const found = pathname.startsWith(SUB_PATH) && (await readFile(`dist/app/${file}`).catch(() => null));
    if (!found) return void response.writeHead(404).end();
    const content = host.rewrite?.(file, found) ?? found;
    host.sent.set(file, found);
    response.writeHead(200, {
      "Content-Type": TYPES[extname(file)] ?? "text/plain",
      "Cache-Control": "no-store",
    });
    response.end(content);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const host = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    sent: new Map<string, Buffer>(),
    rewrite: undefined as ((file: string, content: Buffer) => string | undefined) | undefined,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
