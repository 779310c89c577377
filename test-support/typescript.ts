import ts from "typescript";

const STRICT = {
  strict: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: ["node"],
};

export const programOf = (files, options = {}) => ts.createProgram(files, { ...STRICT, ...options });

export function errorsOf(program) {
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => ".", getNewLine: () => "\n" };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
