import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import * as commons from "../index";

const { AnyValue, AnyValueMap, MethodReflector, ObjectReader, ObjectWriter, PropertyReflector, TypeCode } = commons;
const { RecursiveObjectReader, RecursiveObjectWriter, TypeDescriptor, TypeMatcher, TypeReflector } = commons;

class Shape {
  _side = 2;
  get side() {
    return this._side;
  }
  set side(value) {
    this._side = value;
  }
  scale(factor) {
    return this._side * factor;
  }
  _helper() {}
}

class Square extends Shape {
  label = "lower";
  LABEL = "upper";
  get broken() {
    throw new Error("no");
  }
}

test("methods are found in any case, inherited ones too", () => {
  expect(MethodReflector.getMethodNames(new Square())).toEqual(["scale"]);
  expect(MethodReflector.invokeMethod(new Square(), "SCALE", 3)).toBe(6);
  expect(MethodReflector.invokeMethod(new Square(), "missing")).toBeNull();
  expect(["scale", "_helper", "toString", "label"].filter((n) => MethodReflector.hasMethod(new Square(), n))).toEqual([
    "scale",
  ]);
});

test("properties are fields and accessors, and an exact name wins", () => {
  const square = new Square();
  expect(PropertyReflector.getProperties(square)).toEqual({ label: "lower", LABEL: "upper", broken: null, side: 2 });
  expect(PropertyReflector.getPropertyNames(new Shape())).toEqual(["side"]);
  expect(["LABEL", "Label", "_side"].map((name) => PropertyReflector.getProperty(square, name))).toEqual([
    "upper",
    "lower",
    null,
  ]);
  expect(PropertyReflector.hasProperty(square, "SIDE")).toBe(true);
});

test("writing skips methods, private members and getters", () => {
  const square = new Square();
  PropertyReflector.setProperties(square, { SIDE: 5, _side: 9, scale: 1, broken: 1, added: 1 });
  expect([square.scale(1), square.added]).toEqual([5, 1]);
});

test("maps and arrays are read and written like objects", () => {
  for (const map of [{ key: 1 }, new Map([["key", 1]]), AnyValueMap.fromTuples("key", 1)]) {
    ObjectWriter.setProperties(map, { KEY: "XYZ", other: 0 });
    expect(ObjectReader.getProperties(map)).toEqual({ key: "XYZ", other: 0 });
    expect([ObjectReader.getProperty(map, "Key"), ObjectReader.hasProperty(map, "none")]).toEqual(["XYZ", false]);
  }
  const array = [1, 2];
  ObjectWriter.setProperties(array, { 0: 123, length: 0 });
  expect([array, ObjectReader.getPropertyNames(array)]).toEqual([
    [123, 2],
    ["0", "1"],
  ]);
  expect(["1", "2", "length"].map((name) => ObjectReader.getProperty(array, name))).toEqual([2, null, null]);
  expect(ObjectReader.getValue(new AnyValue(3))).toBe(3);
});

test("dotted paths reach through a graph that has a cycle", () => {
  const shared = { n: 1 };
  const graph = { a: shared, list: [shared, new Date(0)], empty: {} };
  graph.self = graph;
  expect(RecursiveObjectReader.getProperties(graph)).toEqual({
    "a.n": 1,
    "list.0.n": 1,
    "list.1": new Date(0),
    empty: {},
  });
  expect(RecursiveObjectReader.getPropertyNames({ a: { b: null } })).toEqual(["a.b"]);
  expect(RecursiveObjectReader.getProperty(graph, "self.LIST.0.n")).toBe(1);
  expect(["a.n", "a.n.x", "b.n"].map((path) => RecursiveObjectReader.hasProperty(graph, path))).toEqual([
    true,
    false,
    false,
  ]);
});

test("writing a path creates what it lacks, and copying merges", () => {
  const target = { a: { kept: 1 } };
  RecursiveObjectWriter.setProperties(target, { "list.0.n": 1 });
  RecursiveObjectWriter.copyProperties(target, { a: { added: 2 }, list: [] });
  expect(target).toEqual({ a: { kept: 1, added: 2 }, list: [{ n: 1 }] });
});

test.each(["__proto__.polluted", "constructor.prototype.polluted"])("writing %s reaches no prototype", (path) => {
  for (const target of [{}, new Square(), [], new AnyValueMap()]) {
    RecursiveObjectWriter.setProperty(target, path, true);
    expect([target.polluted, {}.polluted]).toEqual([undefined, undefined]);
  }
});

test("a type descriptor is a name and a library", () => {
  const descriptor = TypeDescriptor.fromString("Store, ./store");
  expect([descriptor.getName(), descriptor.getLibrary(), `${descriptor}`]).toEqual([
    "Store",
    "./store",
    "Store,./store",
  ]);
  expect(descriptor.equals(new TypeDescriptor("Store"))).toBe(true);
  expect(descriptor.equals(new TypeDescriptor("Store", "other"))).toBe(false);
  expect(TypeDescriptor.fromString("")).toBeNull();
  expect(() => TypeDescriptor.fromString("a,b,c")).toThrow('"a,b,c" is not of the form');
});

test("types match by code, name and class", () => {
  expect(TypeMatcher.matchValueType(TypeCode.Integer, 1.5)).toBe(true);
  expect(TypeMatcher.matchValueType(TypeCode.DateTime, "2020-01-02")).toBe(true);
  expect(TypeMatcher.matchValueType(Shape, new Square())).toBe(true);
  expect(TypeMatcher.matchValueType(Square, new Shape())).toBe(false);
  expect(TypeMatcher.matchValueTypeByName("INT", 1.5)).toBe(false);
  expect(TypeMatcher.matchTypeByName("string[]", TypeCode.Array)).toBe(true);
  expect(TypeMatcher.matchType(null, TypeCode.Map)).toBe(true);
  expect(TypeMatcher.matchType("dict", TypeCode.String)).toBe(false);
});

test("a class is loaded from a module and created with arguments", () => {
  const folder = temporaryFolder({
    "named.js": "exports.Pair = class { constructor(a, b) { this.both = [a, b]; } };",
    "whole.js": "module.exports = class Whole {};",
    "broken.js": "require('./absent');",
  });
  const pair = new TypeDescriptor("pair", join(folder, "named"));
  expect(TypeReflector.createInstanceByDescriptor(pair, 1, 2).both).toEqual([1, 2]);
  expect(TypeReflector.createInstanceByType(TypeReflector.getTypeByDescriptor(pair), 3).both[0]).toBe(3);
  expect(TypeReflector.getType("Whole", join(folder, "whole.js")).name).toBe("Whole");
  expect(TypeReflector.getType("Pair", join(folder, "absent"))).toBeNull();
  expect(() => TypeReflector.createInstance("Other", join(folder, "named"))).toThrow("was not found");
  expect(() => TypeReflector.getType("Any", join(folder, "broken"))).toThrow("./absent");
  expect([123, "", new Date(), {}, []].map(TypeReflector.isPrimitive)).toEqual([true, true, true, false, false]);
});
