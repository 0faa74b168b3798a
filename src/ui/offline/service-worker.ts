/** Keeps the page working offline. It holds the app's own files, never rules or records. */

// The build fills these in: a hash of the files, their paths, and the content security policy.
declare const BUILD: string;
declare const FILES: string[];
declare const POLICY: string;

const worker = self as unknown as ServiceWorkerGlobalScope;
const { scope } = worker.registration;
const PREFIX = `rulewright ${scope} `;
const ownFiles = new Set(FILES.map((file) => new URL(file, scope).href));

worker.addEventListener("install", (event) => event.waitUntil(keepFiles()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  if (request.method !== "GET") return;
  if (address === scope || address === `${scope}index.html`) event.respondWith(newestPage(request));
  else if (ownFiles.has(address) || address.startsWith(`${scope}assets/`))
    event.respondWith(keptFile(request));
});

async function keepFiles(): Promise<void> {
  const cache = await caches.open(PREFIX + BUILD);
  // An asset's name changes with its content, so only the other files can be stale in the browser's cache.
  const fresh = (file: string) =>
    new Request(file, { cache: file.startsWith("assets/") ? "default" : "reload" });
  await cache.addAll(FILES.map(fresh));
  await worker.skipWaiting();
}

/** The build before this one stays, since tabs that are still open fetch its parts as they need them. */
async function takeOver(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + BUILD);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The host goes first, so that an update arrives with the next reload. */
async function newestPage(request: Request): Promise<Response> {
  const response = await fetch(request).catch(() => undefined);
  if (response && response.status < 500) return response;
  return (await caches.match("./", { cacheName: PREFIX + BUILD, ignoreVary: true })) ?? Response.error();
}

/** A worker takes its policy from its own response, and a static host sends none. */
async function keptFile(request: Request): Promise<Response> {
  const response = (await caches.match(request, { ignoreVary: true })) ?? (await fetch(request));
  if (request.destination !== "worker" || !response.ok) return response;
  const headers = new Headers(response.headers);
  headers.set("Content-Security-Policy", POLICY);
  return new Response(response.body, { headers });
}
