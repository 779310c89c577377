import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "test-support/processes";
import { programOf } from "test-support/typescript";
import ts from "typescript";

const PACKAGES = readdirSync(join(ROOT, "packages"));
const typesOf = (name) => join(ROOT, "packages", name, "dist/types/index.d.ts");
const program = programOf(PACKAGES.map(typesOf));
const checker = program.getTypeChecker();

const isHidden = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
const isOurs = (node) => !node.getSourceFile().fileName.includes("node_modules");

/** The parameters of the last overload, which is the most general one. */
function parametersOf(signatures) {
  const declaration = signatures.at(-1)?.declaration;
  if (!declaration || isHidden(declaration) || !isOurs(declaration)) return null;
  return declaration.parameters.map((parameter) => ({
    name: parameter.name.getText().replace(/^_/, ""),
    type: parameter.type?.getText() ?? "",
    isOptional: Boolean(parameter.questionToken),
    isRest: Boolean(parameter.dotDotDotToken),
  }));
}

const methodsOf = (type, kind) =>
  checker.getPropertiesOfType(type).map((property) => ({
    kind,
    member: property.name,
    parameters: parametersOf(checker.getTypeOfSymbol(property).getCallSignatures()),
  }));

function callablesOf(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const own = [
    { kind: "function", member: "", parameters: parametersOf(type.getCallSignatures()) },
    ...methodsOf(type, "static"),
  ];
  if (!(symbol.flags & ts.SymbolFlags.Class)) return own;
  return [
    ...own,
    { kind: "new", member: "constructor", parameters: parametersOf(type.getConstructSignatures()) },
    ...methodsOf(checker.getDeclaredTypeOfSymbol(symbol), "method"),
  ];
}

/** Every public function, constructor and method that the packages declare, inherited ones included. */
export function publicSignatures() {
  const found = new Map();
  for (const name of PACKAGES) {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(typesOf(name))),
    )) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (!(symbol.flags & ts.SymbolFlags.Value) || found.has(symbol)) continue;
      const owner = { owner: exported.name, value: jest.requireActual(`@mortise/${name}`)[exported.name] };
      const callables = callablesOf(symbol).filter(({ parameters }) => parameters);
      found.set(
        symbol,
        callables.map((callable) => ({ ...owner, ...callable })),
      );
    }
  }
  return [...found.values()].flat();
}
