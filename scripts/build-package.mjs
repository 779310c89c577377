// Builds the package in the working directory: declarations, and CommonJS files.
// The files are few and have no comments, because finding and parsing source is most of a cold start.
import { existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { rollup } from "rollup";
import { loadLess } from "./load-less.mjs";

// A build is over before V8's optimizing compiler has repaid its work, which is a third of the processor's time.
setFlagsFromString("--no-opt");
setFlagsFromString("--always-sparkplug");
const ts = createRequire(import.meta.url)("typescript");

function exitOnErrors(diagnostics) {
  if (diagnostics.length === 0) return;
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

/** Does what tsc would, in this process, so that the compiler is loaded once. */
function checkAndWriteDeclarations() {
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(
    resolve("tsconfig.json"),
    { declaration: true, emitDeclarationOnly: true, outDir: resolve("dist/types") },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => exitOnErrors([diagnostic]) },
  );
  exitOnErrors(errors);
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors };
  const program = ts.createProgram(fileNames, options, host);
  exitOnErrors(ts.getPreEmitDiagnostics(program));
  exitOnErrors(program.emit().diagnostics);
}

rmSync("dist", { recursive: true, force: true });
checkAndWriteDeclarations();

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
