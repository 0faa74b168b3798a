import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A folder imports only from those before it. */
const LAYERS = [
  "common",
  "language",
  "functions",
  "logic",
  "solver",
  "analysis",
  "display",
  "report",
  "formats",
  "records",
  "worker",
  "editor",
  "ui",
  "cli",
];

/** The same holds within src/ui, where no feature imports from another either. */
const UI_LAYERS = ["examples", "storage", "store", "components", "features", "shell"];

/** Each of these is imported by one folder alone. */
const OWNERS = { solver: "^glpk\\.js", editor: "^monaco-editor", cli: "^node:" };

const TESTS = ["**/*.test.{ts,tsx}", "**/testing/**"];

const laterThan = (layer, layers) =>
  layers.slice(layers.indexOf(layer) + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `${layer}/ comes before ${later}/ and may not import from it.`,
  }));

const forbiddenTo = (layer) => [
  ...laterThan(layer, LAYERS),
  ...Object.entries(OWNERS)
    .filter(([owner]) => owner !== layer)
    .map(([owner, regex]) => ({ regex, message: `Only src/${owner} may import this.` })),
];

const OTHER_FEATURE = {
  regex: "^\\.\\./[^.]",
  message: "What two features share belongs in store/ or components/.",
};

const forbidding = (folder, patterns) => ({
  files: [`src/${folder}/**`],
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const layerRules = [
  ...LAYERS.map((layer) => forbidding(layer, forbiddenTo(layer))),
  ...UI_LAYERS.map((layer) =>
    forbidding(`ui/${layer}`, [
      ...forbiddenTo("ui"),
      ...laterThan(layer, UI_LAYERS),
      ...(layer === "features" ? [OTHER_FEATURE] : []),
    ]),
  ),
];

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["src/ui/**"],
    extends: [reactHooks.configs.flat.recommended],
    // That rule is about React's compiler, which is not in use.
    rules: { "react-hooks/incompatible-library": "off" },
  },
  { files: [...TESTS, "e2e/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  layerRules,
  {
    files: ["src/ui/{components,features,shell}/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["useStore", "useData"].map((object) => ({
          object,
          property: "setState",
          message: "Call an action in store/.",
        })),
      ],
    },
  },
);
