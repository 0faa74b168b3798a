import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { FileError } from "../../formats/file-error";
import { defineCommand } from "../command";
import { UsageError, wholeNumber } from "../flags";

/** A browser saves work by address, port included, so this must never change. */
const USUAL_PORT = 7853;
const FURTHER_PORTS = 20;
const HIGHEST_PORT = 65_535;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

export const serve = defineCommand({
  name: "serve",
  summary: "Serve the editor on this computer (the default command)",
  operands: [],
  flags: {
    port: { value: "N", help: `The port, or 0 for any free one (usually ${USUAL_PORT})` },
    "no-open": { help: "Do not open a browser" },
  },
  details: "The page does all the work in the browser. No rule or record reaches the server.",
  async run(_, flags, terminal) {
    const asked = flags.port === undefined ? undefined : wholeNumber("port", flags.port, HIGHEST_PORT);
    // The bundle is in dist/cli, and the page in dist/app.
    const page = join(dirname(fileURLToPath(import.meta.url)), "..", "app");
    if (!existsSync(join(page, "index.html")))
      throw new FileError("The page is not built. Run npm run build.");
    const ports =
      asked === undefined ? Array.from({ length: FURTHER_PORTS }, (_, step) => USUAL_PORT + step) : [asked];
    const { address, port } = await listen(page, ports);
    const url = `http://${address}:${port}/`;
    terminal.out(`Rulewright is at ${url}`);
    if (asked === undefined && port !== USUAL_PORT) {
      const caution = "The browser saves work by port, so rule sets saved there do not show here.";
      terminal.say(
        "warning",
        `The usual port, ${USUAL_PORT}, is taken, perhaps by Rulewright itself. ${caution}`,
      );
    }
    terminal.err("Press Ctrl+C to stop.");
    if (!flags["no-open"]) {
      spawn(OPENERS[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
        .on("error", () => terminal.err("No browser could be started. Open the address in one."))
        .unref();
    }
    return { hasErrors: false };
  },
});

async function listen(folder: string, ports: number[]): Promise<AddressInfo> {
  const { serveFolder } = await import("../server");
  for (const port of ports) {
    try {
      return (await serveFolder(folder, port)).address() as AddressInfo;
    } catch (error) {
      if (!["EADDRINUSE", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
  }
  throw new UsageError(`Port ${ports[0]} is taken or not allowed. Choose another with --port.`);
}
