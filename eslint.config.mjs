import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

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
};

function layerRule([name, allowed]) {
  const message = `${name} may import only: ${allowed.join(", ") || "Node's own modules"}.`;
  const patterns = [
    { regex: `^(mortise(/|$)|@mortise/(?!(${allowed.join("|")})$))`, message },
    { regex: `^(\\.\\./)+(packages/)?(${Object.keys(layers).join("|")})/(src|dist)(/|$)`, message },
  ];
  if (name === "commons") patterns.push({ regex: "^(?!\\.|node:|fast-check$|test-support/)", message });
  return { files: [`packages/${name}/src/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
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
  Object.entries(layers).map(layerRule),
);
