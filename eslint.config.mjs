import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCycle } from "./scripts/no-import-cycle.mjs";

/** The packages that each package may import. */
const layers = {
  commons: [],
  components: ["commons"],
  observability: ["commons", "components"],
  logic: ["commons", "components"],
  connect: ["commons", "components"],
  container: ["commons", "components", "observability", "logic", "connect"],
  http: ["commons", "components", "observability", "connect"],
  redis: ["commons", "components", "logic", "connect"],
  pino: ["commons", "components", "observability"],
  prometheus: ["commons", "components", "observability", "http"],
  admin: ["commons", "components", "observability", "http"],
  opentelemetry: ["commons", "components", "observability"],
  jobs: ["commons", "components", "observability", "logic"],
};

/** The container's floors, from the ground up. A file imports from its own floor and from those beneath. */
const floors = [
  ["problems/"],
  ["config/"],
  ["modules/"],
  ["composition/"],
  ["calls/"],
  ["build/"],
  ["change/"],
  ["edits/"],
  ["service/"],
  ["refer/"],
  [
    "inspect/",
    "command-run",
    "container",
    "container-log",
    "container-wiring",
    "default-container-factory",
    "shutdown",
  ],
  ["process/"],
  ["index", "cli", "init", "init/"],
];

function layerPatterns(name) {
  const allowed = layers[name];
  const message = `${name} may import only: ${allowed.join(", ") || "Node's own modules"}.`;
  const patterns = [
    { regex: `^(mortise(/|$)|@mortise/(?!(${allowed.join("|")})$))`, message },
    { regex: `^(\\.\\./)+(packages/)?(${Object.keys(layers).join("|")})/(src|dist)(/|$)`, message },
  ];
  if (name === "commons") patterns.push({ regex: "^(?!\\.|node:|fast-check$|test-support/)", message });
  return patterns;
}

const refusing = (patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

const layerRule = (name) => ({ files: [`packages/${name}/src/**/*.ts`], rules: refusing(layerPatterns(name)) });

function floorRule(floor, level) {
  const above = floors.slice(level + 1).flat();
  const names = above.map((name) => (name.endsWith("/") ? `${name.slice(0, -1)}(/|$)` : `${name}$`));
  const upwards = { regex: `^(\\.\\.?/)+(${names.join("|")})`, message: "That is on a floor above this file's." };
  return {
    files: floor.map((name) => `packages/container/src/${name}${name.endsWith("/") ? "**/*" : ""}.ts`),
    ignores: ["**/*.test.ts"],
    rules: refusing([...layerPatterns("container"), upwards]),
  };
}

export default defineConfig(
  globalIgnores(["**/dist", "bundle", "docs/api", "coverage", "e2e/released/*/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: ["error", "always", { null: "ignore" }] } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["{packages,examples}/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      // A method that promises a result is async even without an await, so that it rejects and never throws.
      "@typescript-eslint/require-await": "off",
      // A method keeps the parameters of its interface, so that callers can pass them.
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts", "packages/commons/src/timers.ts"],
    rules: {
      "no-restricted-globals": ["error", { name: "setTimeout", message: "Use Timers, which clamps a long wait." }],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    plugins: { mortise: { rules: { "no-import-cycle": noImportCycle } } },
    rules: {
      "mortise/no-import-cycle": "error",
      // A type that is written as import("…") would pass the rules for layers and floors unseen.
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: true }],
    },
  },
  Object.keys(layers).map(layerRule),
  floors.slice(0, -1).map(floorRule),
  {
    files: ["packages/container/src/init.ts", "packages/container/src/init/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: refusing([
      {
        regex: "^(?!node:|\\./|\\.\\./config/slips$)",
        message: "An install from git gets init.js as it is, so it can import no package.",
      },
    ]),
  },
  {
    files: ["packages/container/src/composition/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: ":function:matches([async=true], [generator=true])", message: "Deciding is synchronous." },
      ],
    },
  },
);
