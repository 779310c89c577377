import fc from "fast-check";
import { temporaryFile } from "test-support/files";
import { ObjectConfigurer } from "../index";

let constructed;
beforeEach(() => (constructed = 0));

class Part {
  constructor(args) {
    constructed++;
    this.args = args;
  }
}
class A extends Part {}
class B extends Part {}
class Broken {
  constructor() {
    throw new Error("no disk");
  }
}

const exported = Object.assign(Object.create({ Inherited: A }), { A, B, Broken, run() {}, Function, value: 5 });
const configurer = () =>
  new ObjectConfigurer({ modules: { "web.fetch": exported, other: { A: B } }, defaultModule: "web.fetch" });
const build = (text) => configurer().configure(text);

test("a text is a list of objects, each given its arguments as strings", () => {
  expect(build(" A , web.fetch#B?n=5&sum=1+1=2&empty=, other#A,")).toStrictEqual([
    new A({}),
    new B({ n: "5", sum: "1+1=2", empty: "" }),
    new B({}),
  ]);
  expect(configurer().configure("A", "other")[0]).toBeInstanceOf(B);
});

test.each([
  ["A?x=|B|", { x: new B({}) }],
  ["A?x=|B|+", { x: [new B({})] }],
  ["A?x=|B|+|A?n=3|&y=1", { x: [new B({}), new A({ n: "3" })], y: "1" }],
  ["A?x=|B?p=1,2&q=|A||", { x: new B({ p: "1,2", q: new A({}) }) }],
  ["A?x=|B?p=|A|+|+|B?q=|", { x: [new B({ p: [new A({})] }), new B({ q: "" })] }],
  ["A?x=%7C%26%2C%20%25", { x: "|&, %" }],
])("%s", (text, args) => {
  expect(build(text)).toStrictEqual([new A(args)]);
});

test("the same class with the same arguments is one instance, in any order and across calls", () => {
  const shared = configurer();
  const [first, different] = shared.configure("A?x=1&y=|B|, A?x=1&y=|B|+");
  expect(shared.configure("B?a=|web.fetch#A?y=|other#A|&x=%31|")[0].args.a).toBe(first);
  expect(different).not.toBe(first);
  shared.clear();
  expect(shared.configure("A?x=1&y=|B|")[0]).not.toBe(first);
});

test.each([
  ["A, B?x", 7, 'expected "="'],
  ["A, B?x=|A", 8, 'no closing "|"'],
  ["A?x=|B|y", 8, 'expected ","'],
  ["A?x=a|b", 6, 'expected ","'],
  ["A?x=1&x=2", 7, "given twice"],
  ["A?x=%41 100%", 12, "percent-encoding"],
  ["A, #B", 4, "expected a class name"],
  [`A${"?x=|A".repeat(5000)}`, 165, "deeper than 32"],
  ["A, node:fs#ReadStream", 4, "is not listed"],
  ["A, __proto__#A", 4, "is not listed"],
  ["A, B?x=|C|", 9, 'exports no class "C"; it has: A, B, Broken'],
  ...["run", "Function", "value", "Inherited", "constructor"].map((name) => [`A,${name}`, 3, "exports no class"]),
])("case %# is refused by column, and constructs nothing", (text, column, reason) => {
  expect(() => build(text)).toThrow(`column ${column}: `);
  expect(() => build(text)).toThrow(reason);
  expect(constructed).toBe(0);
});

test("a constructor's failure keeps its cause and column", () => {
  expect(() => build("A?x=|Broken|")).toThrow('column 6: creating "Broken" failed: no disk');
});

test("an argument named __proto__ is an ordinary one", () => {
  expect(Object.keys(build("A?__proto__=|B|")[0].args)).toEqual(["__proto__"]);
});

test("a module is loaded from its path when a text first names it", () => {
  const modules = { file: temporaryFile("parts.js", "exports.Wheel = class Wheel {};"), gone: "./no-such-file" };
  const loading = new ObjectConfigurer({ modules });
  expect(loading.configure("file#Wheel")[0].constructor.name).toBe("Wheel");
  expect(() => loading.configure("gone#Wheel")).toThrow('module "gone" did not load');
  expect(() => loading.configure("Wheel")).toThrow("there is no default");
});

test("any tree of objects, written out, reads back the same", () => {
  const { part } = fc.letrec((tie) => ({
    part: fc
      .tuple(
        fc.constantFrom(A, B),
        fc.dictionary(fc.string({ minLength: 1 }), tie("value"), { maxKeys: 3, noNullPrototype: true }),
      )
      .map(([Class, args]) => new Class(args)),
    value: fc.oneof({ maxDepth: 3 }, fc.string(), tie("part"), fc.array(tie("part"), { minLength: 1, maxLength: 2 })),
  }));
  const writeValue = (value) => {
    if (typeof value === "string") return encodeURIComponent(value);
    return Array.isArray(value) ? value.map(writeValue).join("+") + (value.length > 1 ? "" : "+") : `|${write(value)}|`;
  };
  const write = ({ constructor, args }) => {
    const pairs = Object.entries(args).map(([key, value]) => `${encodeURIComponent(key)}=${writeValue(value)}`);
    return `${constructor.name}${pairs.length > 0 ? "?" : ""}${pairs.join("&")}`;
  };
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), (parts) => {
      expect(build(parts.map(write).join(","))).toEqual(parts);
    }),
  );
});

test("any text either builds, or is refused by a column inside it with nothing constructed", () => {
  const pieces = fc.array(fc.constantFrom("A", "B?x=", "&y=", ..."|||+,#?&=% "), { size: "medium" });
  fc.assert(
    fc.property(pieces, (parts) => {
      const text = parts.join("");
      constructed = 0;
      try {
        build(text);
      } catch (error) {
        expect([error.category, constructed]).toEqual(["Misconfiguration", 0]);
        expect(error.details.getAsInteger("column")).toBeLessThanOrEqual(text.length + 1);
      }
    }),
  );
});
