import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  optimizeDeps: { exclude: ["glpk.js"] },
  build: { outDir: "dist/app" },
  test: { include: ["{src,bench,docs}/**/*.test.{ts,tsx}"], testTimeout: 120_000 },
});
