import fc from "fast-check";
import { oneOf } from "./inputs";

const field = oneOf("a", "a", "b", "*", "", null);
const fields = fc.tuple(field, field, field, field, field);

export const DESCRIPTOR_CASES = [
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
];
