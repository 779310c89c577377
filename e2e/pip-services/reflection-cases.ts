import fc from "fast-check";
import { holds, leaf, listOf, oneOf, tree } from "./inputs";

const path = listOf(oneOf("a", "b", "A", "0", "_a"), 1).map((names) => names.join("."));
const hasBothCases = (value) => value?.a !== undefined && value?.A !== undefined;

function crossesScalar(holder, [name, ...rest]) {
  const found = Object.entries(holder).find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1];
  return found != null && rest.length > 0 && (typeof found !== "object" || crossesScalar(found, rest));
}

export const REFLECTION_CASES = [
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
];
