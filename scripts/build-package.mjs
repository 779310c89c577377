// Builds the package in the working directory: declarations, and CommonJS files.
// The files are few and have no comments, because finding and parsing source is most of a cold start.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { rollup } from "rollup";
import { loadLess } from "./load-less.mjs";

const require = createRequire(import.meta.url);
const ts = require("typescript");

rmSync("dist", { recursive: true, force: true });
try {
  const flags = ["--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), ...flags], { stdio: "inherit" });
} catch {
  // The compiler has printed its errors.
  process.exit(1);
}

const compilerOptions = { target: "es2022", module: "esnext", removeComments: true };
const typescript = {
  name: "typescript",
  resolveId(id, importer) {
    if (importer === undefined) return resolve(id);
    // The command takes the container's classes from the main file, so that there is one copy of them.
    if (id === "./index") return { id: "./index.js", external: true };
    return id.startsWith(".") ? resolve(dirname(importer), `${id}.ts`) : { id, external: true };
  },
  transform: (source, fileName) => ts.transpileModule(source, { fileName, compilerOptions }).outputText,
};

for (const input of ["src/index.ts", "src/cli.ts", "src/init.ts"].filter((entry) => existsSync(entry))) {
  const bundle = await rollup({
    input,
    plugins: [typescript, input === "src/index.ts" && loadLess(basename(resolve()))],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: "dist",
    format: "cjs",
    esModule: true,
    externalLiveBindings: false,
    // No arrow functions: Node finds the names that `import` may take by matching the text of the re-exports.
    generatedCode: { preset: "es2015", arrowFunctions: false },
  });
}
