import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { leanMonaco } from "./scripts/lean-monaco.ts";
import { contentSecurityPolicy, serviceWorker } from "./scripts/vite-plugins.ts";

export default defineConfig({
  base: "./",
  plugins: [react(), leanMonaco, contentSecurityPolicy, serviceWorker],
  // glpk.js imports Node's "module" only where it runs in Node.
  worker: { format: "es", rolldownOptions: { external: ["module"] } },
  optimizeDeps: { exclude: ["glpk.js"] },
  build: {
    outDir: "dist/app",
    reportCompressedSize: false,
    license: { fileName: "licences.txt" },
    // Monaco alone is several times the default limit; a browser test holds the first load to its budget.
    chunkSizeWarningLimit: 4000,
  },
  test: { include: ["{src,bench,docs}/**/*.test.{ts,tsx}"], testTimeout: 300_000, maxWorkers: "100%" },
});
