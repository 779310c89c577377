import fc from "fast-check";
import * as commons from "../index";

const { ArrayConverter, BooleanConverter, DateTimeConverter, DoubleConverter, IntegerConverter } = commons;
const { JsonConverter, MapConverter, RecursiveMapConverter, StringConverter, TypeCode, TypeConverter } = commons;

describe.each([
  ["Boolean", "yes", true, false],
  ["Integer", "123.456", 123, 0],
  ["Long", "123.456", 123, 0],
  ["Float", "123.456", 123.456, 0],
  ["Double", "123.456", 123.456, 0],
  ["String", 123.456, "123.456", ""],
  ["Array", 1, [1], []],
  ["Map", [1, 2], { 0: 1, 1: 2 }, {}],
])("%sConverter", (name, input, converted, empty) => {
  const converter = commons[`${name}Converter`];

  test("converts alike in all three forms", () => {
    expect(converter[`toNullable${name}`](input)).toEqual(converted);
    expect(converter[`to${name}`](input)).toEqual(converted);
    expect(converter[`to${name}WithDefault`](input, "fallback")).toEqual(converted);
  });

  test("gives null, the empty value or the default for null", () => {
    expect(converter[`toNullable${name}`](null)).toBeNull();
    expect(converter[`to${name}`](undefined)).toEqual(empty);
    expect(converter[`to${name}WithDefault`](null, "fallback")).toBe("fallback");
  });
});

test("booleans come from words, numbers and dates", () => {
  for (const value of [true, "true", "yes", "T", "Y", "1", 123, -1, new Date(5)]) {
    expect(BooleanConverter.toNullableBoolean(value)).toBe(true);
  }
  for (const value of [false, "FALSE", "no", "F", "N", "0", 0, new Date(0)]) {
    expect(BooleanConverter.toNullableBoolean(value)).toBe(false);
  }
  for (const value of [{}, "2", "", NaN]) expect(BooleanConverter.toNullableBoolean(value)).toBeNull();
});

test("numbers come from booleans and dates", () => {
  expect([true, false, new Date(77)].map((value) => DoubleConverter.toNullableDouble(value))).toEqual([1, 0, 77]);
});

test("integers truncate toward zero", () => {
  expect(["1.9", -1.9, "-0.5", " 1e3 "].map((value) => IntegerConverter.toInteger(value))).toEqual([1, -1, 0, 1000]);
  expect(IntegerConverter.toNullableInteger("Infinity")).toBeNull();
});

test.each(["ABC", "12abc", "5s", "", " ", "0x10", "1,5", [], {}, NaN])("%p is not a number", (value) => {
  expect(DoubleConverter.toNullableDouble(value)).toBeNull();
  expect(IntegerConverter.toIntegerWithDefault(value, 7)).toBe(7);
});

test("every number and date survives a trip through text", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), fc.date({ noInvalidDate: true }), (number, date) => {
      expect(DoubleConverter.toDouble(StringConverter.toString(number)) === number).toBe(true);
      expect(DateTimeConverter.toNullableDateTime(StringConverter.toString(date))).toEqual(date);
    }),
  );
});

test.each([
  ["2018-01-01T11:30:00.0", new Date(2018, 0, 1, 11, 30)],
  ["2021-11-09T17:24:50.750Z", new Date(Date.UTC(2021, 10, 9, 17, 24, 50, 750))],
  ["2021-11-09T17:24+02:00", new Date(Date.UTC(2021, 10, 9, 15, 24))],
  ["1975/04/08", new Date(1975, 3, 8)],
  ["Tue, 08 Apr 1975 10:00:00 GMT", new Date(Date.UTC(1975, 3, 8, 10))],
  [String(new Date(86_400_000)), new Date(86_400_000)],
  [123, new Date(123)],
])("%p is a date", (value, date) => {
  expect(DateTimeConverter.toNullableDateTime(value)).toEqual(date);
});

test.each(["ABC", "service 1", "1", "2023-02-30", "2023-13-01", true, new Date(NaN)])("%p is not a date", (value) => {
  expect(DateTimeConverter.toNullableDateTime(value)).toBeNull();
  expect(DateTimeConverter.toDateTimeWithDefault(value, new Date(1))).toEqual(new Date(1));
});

test("a date that does not convert is now", () => {
  const before = Date.now();
  expect(DateTimeConverter.toDateTime("ABC").getTime()).toBeGreaterThanOrEqual(before);
});

test("text comes from anything", () => {
  const values = [true, [1, 2, 3], new Date(0), Object.create(null), { toString: 1 }];
  expect(values.map((value) => StringConverter.toString(value))).toEqual([
    "true",
    "1,2,3",
    "1970-01-01T00:00:00.000Z",
    "[object Object]",
    "[object Object]",
  ]);
});

test("arrays come from objects, sets and comma lists", () => {
  expect(ArrayConverter.toArray({ a: 1, b: 2 })).toEqual([1, 2]);
  expect(ArrayConverter.toArray(new Set([1]))).toEqual([1]);
  expect(ArrayConverter.toArray("1,2")).toEqual(["1,2"]);
  expect(ArrayConverter.listToArray("1,2,3")).toEqual(["1", "2", "3"]);
  expect(ArrayConverter.listToArray(null)).toEqual([]);
});

test("maps come from objects, and not from text", () => {
  expect(MapConverter.toNullableMap("ABC")).toBeNull();
  expect(MapConverter.toMap(new Map([["key", 123]]))).toEqual({ key: 123 });
  expect(RecursiveMapConverter.toNullableMap("ABC")).toBeNull();
  expect(RecursiveMapConverter.toMap([1, [2, 3]])).toEqual({ 0: 1, 1: { 0: 2, 1: 3 } });
  expect(RecursiveMapConverter.toMapWithDefault(5, { a: 1 })).toEqual({ a: 1 });
});

test("a recursive map keeps cycles, and reaches no prototype", () => {
  const source = JSON.parse('{"__proto__": {"polluted": true}}');
  source.self = source;
  const map = RecursiveMapConverter.toMap(source);
  expect(map.self).toBe(map);
  expect(map.polluted).toBeUndefined();
});

test("JSON converts both ways", () => {
  expect(JsonConverter.fromJson(TypeCode.Map, '{"key":123}')).toEqual({ key: 123 });
  expect(JsonConverter.fromJson(TypeCode.Integer, '"12.5"')).toBe(12);
  expect(JsonConverter.fromJson(null, null)).toBeNull();
  expect(JsonConverter.toJson({ key: 123 })).toBe('{"key":123}');
  expect(JsonConverter.toJson(null)).toBeNull();
  expect(JsonConverter.toNullableMap("{")).toBeNull();
  expect(JsonConverter.toMap("{")).toEqual({});
  expect(JsonConverter.toMapWithDefault("5", { a: 1 })).toEqual({ a: 1 });
});

test("type codes have their portable numbers and names", () => {
  const names = "unknown string boolean integer long float double datetime duration object enum array map";
  expect(names.split(" ").map((_, code) => TypeConverter.toString(code))).toEqual(names.split(" "));
});

test("a value has a type code", () => {
  const values = [null, "", true, 1, 1.5, new Date(), [], {}, () => 1];
  expect(values.map((value) => TypeConverter.toTypeCode(value))).toEqual([0, 1, 2, 4, 6, 7, 11, 12, 9]);
});

test("a value converts to the type of a code", () => {
  expect(TypeConverter.toType(TypeCode.Integer, "123.456")).toBe(123);
  expect(TypeConverter.toType(TypeCode.DateTime, 123)).toEqual(new Date(123));
  expect(TypeConverter.toType(TypeCode.Boolean, "F")).toBe(false);
  expect(TypeConverter.toType(TypeCode.Double, "x")).toBe(0);
  expect(TypeConverter.toNullableType(TypeCode.Double, "x")).toBeNull();
  expect(TypeConverter.toTypeWithDefault(TypeCode.Double, "x", 4)).toBe(4);
  expect(TypeConverter.toType(TypeCode.Object, "x")).toBe("x");
});
