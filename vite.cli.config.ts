/** Bundles the command line with all that it imports, so that the package has no dependencies. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Plugin } from "vite";

/** glpk.js looks for its WebAssembly beside its own code. */
const solverBinary: Plugin = {
  name: "solver-binary",
  generateBundle() {
    const binary = createRequire(import.meta.url)
      .resolve("glpk.js/node")
      .replace(/\.js$/, ".wasm");
    this.emitFile({ type: "asset", fileName: "glpk.wasm", source: readFileSync(binary) });
  },
};

export default defineConfig({
  plugins: [solverBinary],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: "src/cli/rulewright.ts",
    outDir: "dist/cli",
    target: "node20",
    emitAssets: true,
    rolldownOptions: { output: { chunkFileNames: "[name]-[hash].js" } },
  },
});
