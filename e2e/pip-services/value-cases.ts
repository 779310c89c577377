import fc from "fast-check";
import { anyValue, DATE, holds, isFalsyValue, isText, key, leaf, listOf, mapOf, oneOf, settings, tree } from "./inputs";

const converting = (type, differences, name = type) => ({
  name: `${name}Converter`,
  inputs: [anyValue],
  run: (library, value) => {
    const converter = library[`${name}Converter`];
    return [converter[`toNullable${type}`](value), converter[`to${type}WithDefault`](value, "default")];
  },
  differences,
});
const path = listOf(oneOf("a", "b", "A", "0", "_a"), 1).map((names) => names.join("."));
const field = oneOf("a", "a", "b", "*", "", null);
const fields = fc.tuple(field, field, field, field, field);
const text = oneOf(null, "", "a");

const refused = ({ ours }) => ours[0] === null;
const isDate = (_, value) => value instanceof Date;
const hasBothCases = (value) => value?.a !== undefined && value?.A !== undefined;
const isEmptyData = (value) => typeof value === "object" && value !== null && Object.keys(value).length === 0;
const hasPrivateKey = (value) => value?._a !== undefined;

function isWellFormed(projection) {
  const simpler = projection.replace(/\w\([^()]*\w[^()]*\)(?=[,)]|$)/, "x");
  return simpler === projection ? !/[()]/.test(projection) : isWellFormed(simpler);
}

function crossesScalar(holder, [name, ...rest]) {
  const found = Object.entries(holder).find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1];
  return found != null && rest.length > 0 && (typeof found !== "object" || crossesScalar(found, rest));
}

const NUMBER_DIFFERENCES = {
  "Not finite": (results, value) => refused(results) && Number.isNaN(value),
  "Partly a number": (results, value) =>
    refused(results) && (Array.isArray(value) || (isText(value) && /^\d+[^\d.e ]/.test(value))),
};
const INTEGER_DIFFERENCES = {
  ...NUMBER_DIFFERENCES,
  Fractions: ({ ours }, value) => Number(value) % 1 !== 0 && ours[0] === Math.trunc(Number(value)),
  "Not finite": (results, value) => refused(results) && (Number.isNaN(value) || value === Infinity),
};

export const VALUE_CASES = [
  converting("Boolean", {
    Booleans: (_, value) => value instanceof Date || String(value) === " true ",
    "Not finite": (results, value) => refused(results) && Number.isNaN(value),
  }),
  converting("Integer", INTEGER_DIFFERENCES),
  converting("Long", INTEGER_DIFFERENCES),
  converting("Float", NUMBER_DIFFERENCES),
  converting("Double", NUMBER_DIFFERENCES),
  converting("String", { "Zero, false and empty": ({ ours }) => ours[1] === "" }),
  converting("DateTime", {
    "Partly a date": (results, value) =>
      refused(results) && (Array.isArray(value) || (isText(value) && value !== "1975-04-08T00:00:00Z")),
    "Not finite": (results, value) => refused(results) && typeof value === "number" && !Number.isFinite(value),
  }),
  converting("Array", { "A date as a collection": isDate }),
  converting("Map", { "A date as a collection": isDate }),
  converting(
    "Map",
    {
      "Recursive maps": (_, value) => Array.isArray(value) || typeof value !== "object",
      "A date as a collection": (_, value) => holds(value, (item) => item instanceof Date),
    },
    "RecursiveMap",
  ),
  {
    name: "listToArray",
    differences: { "A date as a collection": isDate },
    inputs: [anyValue],
    run: ({ ArrayConverter }, value) => ArrayConverter.listToArray(value),
  },
  {
    name: "JsonConverter",
    inputs: [oneOf(null, "", "null", "1", '"a"', "[1]", '{"a":{"b":[0]}}', "{")],
    run: ({ JsonConverter }, json) => [
      JsonConverter.toNullableMap(json),
      JsonConverter.toMap(json),
      JsonConverter.toJson(json),
    ],
  },
  { name: "type codes", inputs: [anyValue], run: ({ TypeConverter }, value) => TypeConverter.toTypeCode(value) },
  {
    name: "TypeConverter",
    inputs: [oneOf(null, 0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12), oneOf(null, "a", "1", 1, true)],
    run: ({ TypeConverter }, type, value) => [
      TypeConverter.toNullableType(type, value),
      TypeConverter.toType(type, value),
    ],
  },
  {
    name: "TypeMatcher",
    differences: {
      "Dates as text": (_, type, value) => [7, "date"].includes(type) && value === "1975-04-08T00:00:00Z",
    },
    inputs: [
      oneOf(null, 0, 1, 3, 4, 6, 7, 9, 11, 12, "int", "double", "String", "date", "map", "x[]", "object", ""),
      oneOf(null, "", "a", "1975-04-08T00:00:00Z", 0, 1.5, false, DATE, [], {}),
    ],
    run: ({ TypeMatcher }, type, value) => TypeMatcher.matchValueType(type, value),
  },
  ...["AnyValueMap", "StringValueMap", "FilterParams"].map((name) => ({
    name,
    differences:
      name === "AnyValueMap" ? { "Zero, false and empty": (_, values, wanted) => isFalsyValue(values?.[wanted]) } : {},
    inputs: [fc.option(mapOf(key, leaf)), key],
    run: (library, values, wanted) => {
      const map = library[name].fromValue(values);
      return [
        map.getKeys(),
        map.length(),
        `${map}`,
        map.get(wanted),
        map.getAsString(wanted),
        map.getAsLong(wanted),
        map.clone(),
      ];
    },
  })),
  {
    name: "StringValueMap.fromString",
    differences: { "Empty keys": (_, line) => line.split(";").some((pair) => /^( +$| *=)/.test(pair)) },
    inputs: [fc.option(fc.string({ unit: oneOf("a", "b", "=", ";", " "), maxLength: 6 }))],
    run: ({ StringValueMap }, line) => StringValueMap.fromString(line),
  },
  {
    name: "AnyValueArray",
    differences: {
      Contains: ({ ours, theirs }) =>
        ours.at(-1) !== theirs.at(-1) && JSON.stringify(ours.slice(0, -1)) === JSON.stringify(theirs.slice(0, -1)),
    },
    inputs: [fc.option(listOf(leaf)), fc.nat(3), leaf],
    run: ({ AnyValueArray }, values, index, wanted) => {
      const array = AnyValueArray.fromValue(values);
      return [array, `${array}`, array.get(index), array.getAsLong(index), array.contains(wanted)];
    },
  },
  {
    name: "AnyValueArray.fromString",
    differences: {
      "Lists from text": ({ ours, theirs }) =>
        `${[...new Set(ours)]}` === `${[...new Set(theirs.map((item) => item.value))]}`,
    },
    inputs: [oneOf(null, "", "a", "a,b", "a,,a"), fc.boolean()],
    run: ({ AnyValueArray }, line, unique) => AnyValueArray.fromString(line, ",", unique),
  },
  {
    name: "AnyValue",
    differences: { "Zero, false and empty": (_, value) => value === "" },
    inputs: [leaf, leaf],
    run: ({ AnyValue }, one, other) => {
      const value = new AnyValue(one);
      return [value.getTypeCode(), value.getAsString(), value.getAsLong(), value.equals(other), `${value}`];
    },
  },
  {
    name: "ConfigParams.fromValue",
    differences: {
      "Private names": (_, value) => holds(value, hasPrivateKey),
      "Empty sections": (_, value) => holds(value, isEmptyData),
    },
    inputs: [fc.option(tree)],
    run: ({ ConfigParams }, value) => ConfigParams.fromValue(value),
  },
  {
    name: "ConfigParams sections",
    inputs: [settings, fc.option(settings), oneOf("a", "c.d", "", "z")],
    run: ({ ConfigParams }, first, second, section) => {
      const [one, other] = [new ConfigParams(first), second && new ConfigParams(second)];
      const results = [one.getSectionNames(), one.getSection(section), one.override(other)];
      one.addSection(section, other);
      return [results, one];
    },
  },
  {
    name: "ConfigParams.setDefaults",
    differences: { Defaults: (_, own, defaults) => Object.keys(defaults).some((name) => name in own && !own[name]) },
    inputs: [settings, settings],
    run: ({ ConfigParams }, own, defaults) => new ConfigParams(own).setDefaults(new ConfigParams(defaults)),
  },
  {
    name: "ObjectReader",
    differences: { "Exact names": (_, value) => hasBothCases(value) },
    inputs: [fc.oneof(tree, listOf(leaf), oneOf(null)), oneOf("a", "A", "_a", "0", "", null)],
    run: ({ ObjectReader }, value, name) => [
      ObjectReader.hasProperty(value, name),
      ObjectReader.getProperty(value, name),
      ObjectReader.getProperties(value),
    ],
  },
  {
    name: "RecursiveObjectReader",
    differences: { "Exact names": (_, value) => holds(value, hasBothCases) },
    inputs: [tree, path],
    run: ({ RecursiveObjectReader: reader }, value, name) => [
      reader.hasProperty(value, name),
      reader.getProperty(value, name),
      reader.getProperties(value),
    ],
  },
  {
    name: "RecursiveObjectWriter",
    differences: {
      "Private names": (_, target, name) => name.includes("_a"),
      "Paths through values": (_, target, name) => crossesScalar(target, name.split(".")),
      "Exact names": (_, target) => holds(target, hasBothCases),
    },
    inputs: [tree, path, leaf],
    run: ({ RecursiveObjectWriter }, target, name, value) => (
      RecursiveObjectWriter.setProperty(target, name, value),
      target
    ),
  },
  {
    name: "Parameters",
    differences: {
      "Zero, false and empty": (_, name, value) => isFalsyValue(value),
      "Null arguments": ({ theirs }, name) => name === null && theirs === "throws",
    },
    inputs: [oneOf(null, "", "a", "a.b", "c.d"), leaf],
    run: ({ Parameters }, name, value) => {
      const parameters = Parameters.fromValue({ a: { b: 1 } });
      parameters.put(name, value);
      return [parameters, parameters.get(name), parameters.containsKey(name)];
    },
  },
  {
    name: "TypeDescriptor",
    differences: { "Type descriptors": (_, line) => /^,|,$/.test(line) },
    inputs: [oneOf(null, "", "A", "A,lib", " A , lib ", "A,", ",lib", "A,b,c")],
    run: ({ TypeDescriptor }, line) => {
      const type = TypeDescriptor.fromString(line);
      return type && [type.getName(), type.getLibrary(), `${type}`];
    },
  },
  {
    name: "Descriptor",
    differences: {
      "Empty fields": ({ ours, theirs }, first) => first.includes("") && `${ours.slice(1)}` === `${theirs.slice(1)}`,
    },
    inputs: [fields, fields],
    run: ({ Descriptor }, first, second) => {
      const [one, other] = [new Descriptor(...first), new Descriptor(...second)];
      return [`${one}`, one.isComplete(), one.match(other), one.exactMatch(other), one.equals(other)];
    },
  },
  {
    name: "Descriptor.equals",
    differences: { "Null arguments": ({ theirs }, other) => other === null && theirs === "throws" },
    inputs: [oneOf(null, "a:b:c:d:e", 1, {})],
    run: ({ Descriptor }, other) => new Descriptor("a", "b", "c", "d", "e").equals(other),
  },
  {
    name: "Descriptor.fromString",
    inputs: [oneOf(null, "", " ", "a", "a:b:c:d", "a:b:c:d:e:f", " a : * :c:d:1.0", "*:*:*:*:*")],
    run: ({ Descriptor }, line) => Descriptor.fromString(line)?.toString(),
  },
  {
    name: "exceptions",
    differences: { "No message": ({ ours }) => ours[4] === "Unknown error" },
    inputs: [
      oneOf(
        ...[
          "Application",
          "BadRequest",
          "Unauthorized",
          "NotFound",
          "Conflict",
          "Unknown",
          "Internal",
          "InvalidState",
          "Unsupported",
          "Config",
          "Connection",
          "Invocation",
          "File",
        ],
      ),
      text,
      text,
      text,
      leaf,
    ],
    run: (library, kind, traceId, code, message, detail) => {
      const error = new library[`${kind}Exception`](traceId, code, message).withDetails("id", detail);
      return [error.category, error.status, error.code, error.name, error.message, error.trace_id, error.details];
    },
  },
  {
    name: "causes",
    differences: { Causes: ({ ours, theirs }) => ours[0] === "object" && ours[1] === theirs[1] },
    inputs: [oneOf(null, "disk full")],
    run: ({ FileException }, reason) => {
      const error = new FileException().withCause(reason && new Error(reason));
      return [typeof (error.cause ?? null), error.getCauseString()];
    },
  },
  {
    name: "ApplicationExceptionFactory",
    differences: {
      "No message": ({ ours }) => ours[3] === "Unknown error",
      "Rebuilt errors": ({ ours, theirs }, category, status) =>
        !["NotFound", "Misconfiguration"].includes(category) || (ours[1] === status && theirs[1] !== status),
      "Plain details": (_, category, status, word, kind) => kind === "plain",
    },
    inputs: [
      oneOf(null, "", "NotFound", "Misconfiguration", "Other"),
      oneOf(null, 404, 418),
      text,
      oneOf("none", "map", "plain"),
    ],
    run: ({ ApplicationExceptionFactory, StringValueMap }, category, status, word, kind) => {
      const details = { none: null, map: StringValueMap.fromTuples("id", 7), plain: { id: "7" } }[kind];
      const error = ApplicationExceptionFactory.create({
        category,
        status,
        code: word,
        message: word,
        trace_id: word,
        details,
      });
      return [
        error.category,
        error.status,
        error.code,
        error.message,
        error.trace_id,
        error.details,
        error.details === details,
      ];
    },
  },
  ...["PagingParams", "TokenizedPagingParams"].flatMap((name) => {
    const number = oneOf(null, undefined, 0, -1, 5, 500, "5", "");
    const inputs = [number, number, oneOf(null, true, false, "true", "false")];
    const read = (paging) => [paging, paging.getSkip?.(2), paging.getTake(100)];
    return [
      {
        name: `new ${name}`,
        inputs,
        differences: {
          Paging: (_, start, take, total) =>
            [start, take].some(isText) || total === "false" || (name !== "PagingParams" && typeof start === "number"),
        },
        run: (library, ...args) => read(new library[name](...args)),
      },
      {
        name: `${name}.fromValue`,
        inputs,
        differences: { "Zero, false and empty": (_, start) => isFalsyValue(start) },
        run: (library, start, take, total) => read(library[name].fromValue({ skip: start, token: start, take, total })),
      },
    ];
  }),
  {
    name: "pages and sorting",
    inputs: [oneOf(null, undefined, [], [1]), oneOf(null, undefined, 0, 5), text, oneOf(undefined, true, false)],
    run: ({ DataPage, TokenizedDataPage, SortField, SortParams }, data, total, word, ascending) => [
      new DataPage(data, total),
      new TokenizedDataPage(data, word, total),
      new SortParams(new SortField(word, ascending), new SortField()),
    ],
  },
  {
    name: "ProjectionParams.fromString",
    differences: { "Stray brackets": (_, line) => !isWellFormed(line) },
    inputs: [
      fc.oneof(
        fc.string({ unit: oneOf("a", "b", ",", "(", ")"), maxLength: 7 }),
        fc.letrec((tie) => ({
          list: listOf(
            fc.oneof(
              { maxDepth: 3 },
              oneOf("a", " b"),
              tie("list").map((inner) => `c(${inner})`),
            ),
            1,
          ).map(String),
        })).list,
      ),
    ],
    run: ({ ProjectionParams }, line) => `${ProjectionParams.fromString(line)}`,
  },
  {
    name: "ProjectionParams.fromValue",
    inputs: [fc.oneof(leaf, listOf(leaf))],
    run: ({ ProjectionParams }, value) => ProjectionParams.fromValue(value),
  },
  {
    name: "IdGenerator",
    inputs: [],
    run: ({ IdGenerator }) => [
      IdGenerator.nextShort().replace(/\d/g, "0"),
      IdGenerator.nextLong().replace(/[\da-f]/g, "0"),
    ],
  },
];
