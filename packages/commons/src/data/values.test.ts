import fc from "fast-check";
import { AnyValue, AnyValueArray, AnyValueMap, ConfigParams, StringValueMap, TypeCode } from "../index";

describe.each([
  ["AnyValue", (value) => new AnyValue(value), []],
  ["AnyValueArray", (value) => AnyValueArray.fromValues(value), [0]],
  ["AnyValueMap", (value) => AnyValueMap.fromTuples("key", value), ["key"]],
  ["StringValueMap", (value) => StringValueMap.fromTuples("key", value), ["key"]],
])("the getters of %s", (_name, hold, key) => {
  test.each([
    ["String", 12, "12", null],
    ["Boolean", "yes", true, false],
    ["Integer", "1.9", 1, 0],
    ["Long", "1.9", 1, 0],
    ["Float", "1.9", 1.9, 0],
    ["Double", "1.9", 1.9, 0],
  ])("convert to %s", (type, value, converted, empty) => {
    expect(hold(value)[`getAs${type}`](...key)).toBe(converted);
    expect(hold(value)[`getAsNullable${type}`](...key)).toBe(converted);
    expect(hold(value)[`getAs${type}WithDefault`](...key, "fallback")).toBe(converted);
    expect(hold(null)[`getAs${type}`](...key)).toBe(empty);
    expect(hold(null)[`getAsNullable${type}`](...key)).toBeNull();
    expect(hold(null)[`getAs${type}WithDefault`](...key, "fallback")).toBe("fallback");
  });

  test("convert to dates, types and collections", () => {
    expect(hold(new Date(5)).getAsDateTime(...key)).toEqual(new Date(5));
    expect(hold("5").getAsType(TypeCode.Long, ...key)).toBe(5);
    expect(hold("x").getAsNullableType(TypeCode.Long, ...key)).toBeNull();
    expect(hold("x").getAsTypeWithDefault(TypeCode.Long, ...key, 3)).toBe(3);
    expect(
      hold("5")
        .getAsArray(...key)
        .getAsInteger(0),
    ).toBe(5);
    expect(hold(null).getAsMap(...key)).toBeInstanceOf(AnyValueMap);
    expect(hold(null).getAsNullableArray(...key)).toBeNull();
  });
});

describe.each([AnyValueMap, StringValueMap, ConfigParams])("%p", (ValueMap) => {
  test("shows its entries as own properties, and nothing else", () => {
    const map = new ValueMap({ a: "1" });
    map.b = "2";
    const seen = [];
    for (const key in map) seen.push(key);
    expect([seen, { ...map }, JSON.stringify(map)]).toEqual([["a", "b"], { a: "1", b: "2" }, '{"a":"1","b":"2"}']);
    expect([map.get("b"), map.length(), map.toString()]).toEqual(["2", 2, "a=1;b=2"]);
  });

  test("behaves as a Map does for any key, method names included", () => {
    const key = fc.constantFrom("a", "b", "get", "put", "length", "constructor", "__proto__", "toJSON", "getAsString");
    fc.assert(
      fc.property(fc.array(fc.tuple(key, fc.option(fc.string({ minLength: 1 })))), (steps) => {
        const map = new ValueMap();
        const model = new Map();
        for (const [name, value] of steps) {
          if (value === null) map.remove(name);
          else map.put(name, value);
          if (value === null) model.delete(name);
          else model.set(name, value);
          expect(map.get(name)).toBe(value);
        }
        expect(map.clone().getKeys().sort()).toEqual([...model.keys()].sort());
        expect(new Map(Object.entries(JSON.parse(JSON.stringify(map))))).toEqual(model);
        expect(Object.getPrototypeOf(map)).toBe(ValueMap.prototype);
      }),
    );
  });

  test("is replaced, cleared and cloned", () => {
    const map = new ValueMap({ a: "1" });
    const copy = map.clone();
    map.setAsObject({ b: "2" });
    map.setAsObject("c", "3");
    expect(map.getAsObject()).toStrictEqual({ b: "2", c: "3" });
    expect(map.getAsValue("b").getAsInteger()).toBe(2);
    map.clear();
    expect([map.length(), copy.get("a"), copy.constructor]).toEqual([0, "1", ValueMap]);
  });
});

test("an AnyValueMap keeps 0, false and the empty string", () => {
  const map = AnyValueMap.fromMaps({ a: 1 }, { a: 0, b: false }, AnyValueMap.fromTuplesArray(["c", "", "odd"]));
  expect(map.getKeys().map((key) => map.get(key))).toEqual([0, false, ""]);
});

test("a StringValueMap reads an empty string as null", () => {
  expect(StringValueMap.fromValue({ port: "" }).getAsStringWithDefault("port", "80")).toBe("80");
});

test("a StringValueMap splits each pair at its first equals sign", () => {
  expect({ ...StringValueMap.fromString(" a = 1;b=x=y;;c") }).toEqual({ a: "1", b: "x=y", c: null });
});

test("an AnyValueArray is an array", () => {
  const array = AnyValueArray.fromValue({ a: 1, b: "2" });
  array.append(array);
  array.remove(0);
  array.put(0, "5");
  expect([Array.isArray(array), array.map(Number), array.toString()]).toEqual([true, [5, 1, 2], "5,1,2"]);
  expect([array.contains(5), array.contains(7), array.containsAsType(TypeCode.Long, 1.5)]).toEqual([true, false, true]);
  array.setAsObject([9]);
  expect(array.clone().getAsObject()).toStrictEqual([9]);
});

test("an AnyValueArray splits text", () => {
  expect([...AnyValueArray.fromString("a;;b;a", ";", false)]).toEqual(["a", "", "b", "a"]);
  expect([...AnyValueArray.fromString("a;;b;a", ";", true)]).toEqual(["a", "b"]);
});

test("an AnyValue equals what has the same text", () => {
  const one = new AnyValue(1);
  expect([one.equals("1"), one.equals(new AnyValue(1)), one.equals(2)]).toEqual([true, true, false]);
  expect(new AnyValue({ a: 1 }).equals({ b: 2 })).toBe(false);
  expect(one.equalsAsType(TypeCode.Boolean, "yes")).toBe(true);
  expect(new AnyValue("x").equalsAsType(TypeCode.Long, "y")).toBe(false);
  expect(one.hashCode()).toBe(new AnyValue("1").hashCode());
  expect(one.hashCode()).not.toBe(new AnyValue(2).hashCode());
  expect(one.clone().getTypeCode()).toBe(TypeCode.Long);
});
