import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { type Plugin, transformWithOxc } from "vite";
import { CONTENT_SECURITY_POLICY } from "../src/ui/content-security-policy.ts";

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
export const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: CONTENT_SECURITY_POLICY },
      injectTo: "head-prepend",
    },
  ],
};

/** Writes the service worker, with the list of this build's files. */
export const serviceWorker: Plugin = {
  name: "service-worker",
  apply: "build",
  enforce: "post",
  async generateBundle(_, bundle) {
    const assets = Object.keys(bundle).filter((file) => file.startsWith("assets/"));
    const FILES = ["./", ...readdirSync("public"), ...assets.sort()];
    const BUILD = createHash("sha256").update(FILES.join()).digest("hex").slice(0, 16);
    const constants = Object.entries({ BUILD, FILES, POLICY: CONTENT_SECURITY_POLICY }).map(
      ([name, value]) => `const ${name} = ${JSON.stringify(value)};\n`,
    );
    const file = "src/ui/offline/service-worker.ts";
    const { code } = await transformWithOxc(readFileSync(file, "utf8"), file);
    const source = constants.join("") + code;
    this.emitFile({ type: "asset", fileName: "service-worker.js", source });
  },
};
