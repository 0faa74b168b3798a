/** The benchmark is bundled like the product: on-the-fly transforms add a call to every closure that is made. */
import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  build: {
    ssr: true,
    outDir: "node_modules/.cache/bench",
    target: "node20",
    rolldownOptions: {
      input: ["bench/engine/main.ts", "bench/engine/child.ts"],
      output: { entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
    },
  },
});
