import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A folder imports only from those before it. */
const LAYERS = [
  "common",
  "language",
  "logic",
  "solver",
  "analysis",
  "formats",
  "records",
  "worker",
  "editor",
  "ui",
  "cli",
];

/** Each of these is imported by one folder alone. */
const OWNERS = { solver: "^glpk\\.js", editor: "^monaco-editor", cli: "^node:" };

const TESTS = ["**/*.test.{ts,tsx}", "**/testing/**"];

const layerRules = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  ignores: TESTS,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          ...LAYERS.slice(index + 1).map((later) => ({
            regex: `^(\\.\\./)+${later}/`,
            message: `src/${layer} comes before src/${later} and may not import from it.`,
          })),
          ...Object.entries(OWNERS)
            .filter(([owner]) => owner !== layer)
            .map(([owner, regex]) => ({ regex, message: `Only src/${owner} may import this.` })),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ["src/ui/**"], extends: [reactHooks.configs.flat.recommended] },
  { files: [...TESTS, "e2e/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  layerRules,
);
