/** Serves the built page to this computer alone. It takes no input but the path of a file. */
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { CONTENT_SECURITY_POLICY } from "../ui/content-security-policy";

const LOOPBACK = "127.0.0.1";

const MEDIA_TYPES = new Map(
  Object.entries({
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".txt": "text/plain; charset=utf-8",
    ".json": "application/json",
    ".webmanifest": "application/manifest+json",
    ".wasm": "application/wasm",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".ttf": "font/ttf",
  }),
);

/** Any other name means that a web site has pointed its own at this address. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** Rejects with the system's error where the port can't be had. Port 0 takes any free one. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const root = await realpath(folder);
  const server = createServer((request, response) => void answer(root, request, response));
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, LOOPBACK, () => resolve(server)),
  );
}

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  // A worker takes its policy from its own response, so every response carries it.
  response.setHeader("Content-Security-Policy", `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`);
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Referrer-Policy", "no-referrer");
  const refuse = (status: number, message: string, headers = {}) =>
    void response.writeHead(status, { "Content-Type": "text/plain", ...headers }).end(`${message}\n`);
  if (!OWN_HOST.test(request.headers.host ?? ""))
    return refuse(403, `Rulewright answers only at ${LOOPBACK} and localhost.`);
  if (request.method !== "GET" && request.method !== "HEAD")
    return refuse(405, "Rulewright only serves its page.", { Allow: "GET, HEAD" });
  const file = await fileAt(root, request.url ?? "/");
  if (!file) return refuse(404, "There is no such file.");
  // The names in assets/ change with their content.
  const caching = file.path.startsWith(join(root, "assets", sep))
    ? "max-age=31536000, immutable"
    : "no-cache";
  response.writeHead(200, {
    "Content-Type": file.type,
    "Content-Length": file.content.length,
    "Cache-Control": caching,
  });
  response.end(file.content);
}

async function fileAt(root: string, url: string) {
  try {
    const name = decodeURIComponent(url.replace(/\?.*/s, ""));
    const path = await realpath(join(root, name === "/" ? "index.html" : name));
    const type = MEDIA_TYPES.get(extname(path));
    return type && path.startsWith(root + sep) ? { path, type, content: await readFile(path) } : undefined;
  } catch {
    return undefined;
  }
}
