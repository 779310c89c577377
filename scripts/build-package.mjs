// Builds the package in the working directory: declarations, and one CommonJS file for each entry.
// One file, because resolving and loading a file a module would cost more than the rest of a cold start.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import { rollup } from "rollup";

const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const compile = (...flags) => execFileSync(process.execPath, [compiler, ...flags], { stdio: "inherit" });

for (const folder of ["dist", ".build"]) rmSync(folder, { recursive: true, force: true });
try {
  compile("--outDir", ".build", "--declaration", "--declarationDir", "dist/types");
} catch {
  // The compiler has printed its errors.
  process.exit(1);
}

const bundle = await rollup({
  input: [".build/index.js", ".build/cli.js"].filter((entry) => existsSync(entry)),
  external: (id, importer) => importer !== undefined && !id.startsWith(".") && !isAbsolute(id),
  onwarn(warning) {
    throw new Error(warning.message);
  },
});
await bundle.write({
  dir: "dist",
  chunkFileNames: "shared.js",
  format: "cjs",
  esModule: true,
  externalLiveBindings: false,
  // No arrow functions: Node finds the names that `import` may take by matching the text of the re-exports.
  generatedCode: { preset: "es2015", arrowFunctions: false },
});
rmSync(".build", { recursive: true });
