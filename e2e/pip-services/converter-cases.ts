import { anyValue, DATE, holds, isText, oneOf } from "./inputs";

const converting = (type, differences, name = type) => ({
  name: `${name}Converter`,
  inputs: [anyValue],
  run: (library, value) => {
    const converter = library[`${name}Converter`];
    return [converter[`toNullable${type}`](value), converter[`to${type}WithDefault`](value, "default")];
  },
  differences,
});

const refused = ({ ours }) => ours[0] === null;
const isDate = (_, value) => value instanceof Date;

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

export const CONVERTER_CASES = [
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
];
