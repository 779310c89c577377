// An ESLint rule. That of eslint-plugin-import skips imports of types, which tie two files together as much as any.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** The files that a source imports or exports from by a relative path, each with where it does so. */
function importsIn(file, source) {
  return ts
    .preProcessFile(source)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName, pos }) => {
      const path = resolve(dirname(file), fileName.replace(/\.js$/, ""));
      const target = [`${path}.ts`, `${path}/index.ts`].find((one) => existsSync(one));
      return target ? { target, start: pos } : [];
    });
}

/** By file. The time tells an editor's long-lived ESLint when to read a file again. */
const known = new Map();

function targetsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs)
    known.set(file, { mtimeMs, targets: importsIn(file, readFileSync(file, "utf8")).map(({ target }) => target) });
  return known.get(file).targets;
}

/** The shortest chain of imports from one file to another, or null. */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const target of targetsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target]);
  }
  return null;
}

export const noImportCycle = {
  meta: { type: "problem", schema: [], messages: { cycle: "These files import each other: {{files}}" } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, start } of importsIn(filename, sourceCode.text)) {
        const chain = chainBetween(target, filename);
        if (chain === null) continue;
        const files = [filename, ...chain].map((file) => relative(dirname(filename), file)).join(" -> ");
        context.report({ loc: sourceCode.getLocFromIndex(start), messageId: "cycle", data: { files } });
      }
    },
  }),
};
