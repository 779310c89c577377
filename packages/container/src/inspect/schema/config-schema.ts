import { SettingRules } from "@mortise/commons";
import type { Descriptor, Factory, IFactory } from "@mortise/components";
import type { Composition } from "../../composition/composition";
import { LIFECYCLE_RULES } from "../../config/entry-lifecycle";
import type { Assembly } from "../../modules/assembly";
import { fieldsOf } from "../../problems/nearest";
import { keysOf } from "./entry-keys";
import { type Json, Key } from "./key-tree";
import { type Subject, subjectsOf } from "./subjects";

/** A JSON Schema of a service's configs and overlays, and why any entries in it are left open. */
export interface ServiceSchema {
  readonly schema: Json;
  readonly warnings: string[];
}

const literal = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** With `orWildcard`, it also matches a descriptor that has `*` in a field. */
function patternOf({ descriptor, groups }: Subject, orWildcard = false): string {
  const [, ...others] = fieldsOf(descriptor as Descriptor);
  const choiceOf = (values: readonly (string | null)[]) =>
    values.includes(null)
      ? "[^:]*"
      : ` *(${[...(values as string[]), ...(orWildcard ? ["*"] : [])].map(literal).join("|")}) *`;
  return `^${[groups, ...others.map((field) => [field])].map(choiceOf).join(":")}$`;
}

const having = (key: string, json: Json = {}): Json => ({ required: [key], properties: { [key]: json } });

/** An overlay's entry has only the descriptor of one that the config names by `type`. */
function conditionOf(subject: Subject, earlier: readonly Subject[]): Json {
  const { descriptor, typeName } = subject;
  const byType = typeName === null ? [] : [having("type", { pattern: `^${literal(typeName)}$` })];
  if (descriptor === null) return { anyOf: byType };
  const winners = earlier.filter((other) => other.descriptor?.match(descriptor));
  const isTaken = winners.map((other) => having("descriptor", { pattern: patternOf(other) }));
  const byDescriptor = {
    ...having("descriptor", { pattern: patternOf(subject) }),
    not: { anyOf: [{ required: ["type"] }, ...isTaken] },
  };
  return { anyOf: [...byType, byDescriptor] };
}

/** As one would list it. Commands are left out, since they rarely have an entry. */
function suggestionsOf(subjects: readonly Subject[]): string[] {
  const listed = subjects.flatMap(({ descriptor, registration }) => (registration?.command ? [] : (descriptor ?? [])));
  const texts = listed.map((one) =>
    fieldsOf(one)
      .map((field, index) => field ?? (index === 4 ? "1.0" : "default"))
      .join(":"),
  );
  return [...new Set(texts)].sort();
}

function commonKeysOf(subjects: readonly Subject[]): Json {
  const common = new Key();
  common.addRules({
    remove: SettingRules.described(SettingRules.flag, "Leaves out an earlier entry, or a module's part", "false"),
  });
  const lifecycle = Object.assign(common.child("lifecycle"), {
    description: "How the container starts, heals and stops it",
  });
  lifecycle.addRules(LIFECYCLE_RULES);
  lifecycle.close();
  const typeNames = [...new Set(subjects.flatMap(({ typeName }) => typeName ?? []))];
  return {
    descriptor: {
      description: "What to create: group:type:kind:name:version",
      type: "string",
      examples: suggestionsOf(subjects),
    },
    type: { description: "A class or a module to load: Name,module", type: "string", examples: typeNames },
    ...(common.toJson().properties as Json),
  };
}

/** The descriptors in the sections that are off, whose factories may be in those sections too, and so have not been loaded. */
function descriptorsThatAreOff({ reading, allEntries }: Assembly): string[] {
  const present = new Set(allEntries.map(({ config }) => config.get("descriptor")));
  const written = reading.files.flatMap(({ source }) => [
    ...source.text.matchAll(/descriptor["']?: *["']?([^\s"',}]+)/g),
  ]);
  return written.flatMap(([, text = ""]) => (present.has(text) ? [] : text));
}

/** An item with only `x-` keys holds anchors, and is no entry. */
const NAMES_COMPONENT: Json = {
  if: { anyOf: [{ required: ["type"] }, { propertyNames: { pattern: "^(x-|\\$schema$)" } }] },
  else: { required: ["descriptor"] },
};

function knownDescriptorsOf(subjects: readonly Subject[], assembly: Assembly): Json {
  const patterns = subjects.filter(({ descriptor }) => descriptor).map((subject) => patternOf(subject, true));
  const descriptor = {
    pattern: ["\\{\\{", ...patterns, ...descriptorsThatAreOff(assembly).map((text) => `^${literal(text)}$`)].join("|"),
    patternErrorMessage: "No factory or module of this service has this descriptor",
  };
  return { if: { required: ["type"] }, else: { properties: { descriptor } } };
}

/** `entries` are those that a check has created. Of the factories, the first that can create a component does. */
export function schemaOf(
  entries: Composition["entries"],
  factories: readonly IFactory[],
  assembly: Assembly,
): ServiceSchema {
  const [subjects, warnings] = [subjectsOf(entries, factories), [] as string[]];
  /** By their text, since many components have the same keys. */
  const definitions = new Map<string, string>();
  const cases = subjects.map((subject, index) => {
    const name = subject.descriptor?.toString() ?? subject.typeName;
    const keys = keysOf(subject, (reason) => warnings.push(`the settings of "${name}" are left open, since ${reason}`));
    const { properties, patternProperties, additionalProperties } = keys.toJson();
    const text = JSON.stringify({ properties, patternProperties, additionalProperties });
    if (!definitions.has(text)) definitions.set(text, `keys${definitions.size + 1}`);
    return {
      if: conditionOf(subject, subjects.slice(0, index)),
      then: { $ref: `#/definitions/${definitions.get(text)}` },
    };
  });
  const areAllKnown = factories.every((factory) => (factory as Partial<Factory>).getAllLocators);
  const entry = {
    type: ["object", "null"],
    properties: commonKeysOf(subjects),
    allOf: [NAMES_COMPONENT, ...(areAllKnown ? [knownDescriptorsOf(subjects, assembly)] : []), ...cases],
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    type: ["array", "object", "null"],
    items: { $ref: "#/definitions/entry" },
    properties: { $schema: { type: "string" } },
    patternProperties: { "^x-": {} },
    additionalProperties: { $ref: "#/definitions/entry" },
    definitions: {
      entry,
      ...Object.fromEntries(Array.from(definitions, ([text, name]) => [name, JSON.parse(text) as Json])),
    },
  };
  return { schema, warnings };
}
