import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, start } from "test-support/processes";
import { errorsOf, programOf } from "test-support/typescript";
import ts from "typescript";

const PACKAGES = readdirSync(join(ROOT, "packages"));
const typesOf = (name) => join(ROOT, "packages", name, "dist/types");
const program = programOf([
  ...PACKAGES.map((name) => join(typesOf(name), "index.d.ts")),
  join(__dirname, "fixtures/typed-program.ts"),
]);
const checker = program.getTypeChecker();

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (name) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(typesOf(name), "index.d.ts"))));

/** The exported names, and the declarations behind them, with those that they use but the package does not export. */
function recordOf(name) {
  const printer = ts.createPrinter({ removeComments: true });
  const isOwn = (node) =>
    node.getSourceFile().fileName.startsWith(typesOf(name)) && ts.isSourceFile(node.parent ?? node);
  const declarationsOf = (symbol) => resolved(symbol).declarations?.filter(isOwn) ?? [];
  const declarations = new Set(exportsOf(name).flatMap(declarationsOf));
  const addUsed = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const used of declarationsOf(symbol)) declarations.add(used);
    ts.forEachChild(node, addUsed);
  };
  for (const declaration of declarations) addUsed(declaration);

  const printed = [...declarations]
    .sort((a, b) => (a.name.text < b.name.text ? -1 : 1))
    .map((node) =>
      printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, ""),
    );
  const names = exportsOf(name).map((symbol) => `export ${symbol.name}`);
  return `${[names.sort().join("\n"), ...printed].join("\n\n")}\n`;
}

test("a typed program compiles, and its mistakes do not", () => {
  expect(errorsOf(program)).toBe("");
});

describe.each(PACKAGES)("%s", (name) => {
  // After a deliberate change: UPDATE_API=1 pnpm test public-api
  test("has the public API on record", () => {
    const path = join(__dirname, "public-api", `${name}.txt`);
    if (process.env.UPDATE_API) writeFileSync(path, recordOf(name));
    expect(recordOf(name)).toBe(readFileSync(path, "utf8"));
  });

  test("exports at run time just the values that it declares", () => {
    const isValue = (symbol) => resolved(symbol).flags & ts.SymbolFlags.Value;
    const declared = exportsOf(name).flatMap((symbol) => (isValue(symbol) ? symbol.name : []));
    expect(Object.keys(jest.requireActual(`@mortise/${name}`)).sort()).toEqual(declared.sort());
  });

  test("gives import the same values as require", async () => {
    const source = `import("@mortise/${name}").then((imported) =>
      console.log(Object.entries(require("@mortise/${name}")).filter(([key, value]) => imported[key] !== value).length))`;
    expect((await start(["-e", source], { cwd: __dirname }).ended).stdout).toBe("0\n");
  });

  test("has a doc comment on every export of its own", () => {
    const own = exportsOf(name).filter((symbol) =>
      resolved(symbol).declarations[0].getSourceFile().fileName.startsWith(typesOf(name)),
    );
    const bare = own.filter((symbol) => resolved(symbol).getDocumentationComment(checker).length === 0);
    expect(bare.map((symbol) => symbol.name)).toEqual([]);
  });
});
