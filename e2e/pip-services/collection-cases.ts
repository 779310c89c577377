import fc from "fast-check";
import { holds, isFalsyValue, key, leaf, listOf, mapOf, oneOf, settings, tree } from "./inputs";

const isEmptyData = (value) => typeof value === "object" && value !== null && Object.keys(value).length === 0;
const hasPrivateKey = (value) => value?._a !== undefined;

export const COLLECTION_CASES = [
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
];
