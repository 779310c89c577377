import type { ConfigSchema } from "@mortise/commons";
import { type Json, type Key, TEXT } from "./key-tree";

/** The part of Standard JSON Schema that is used here. */
interface Convertible {
  readonly vendor?: string;
  readonly jsonSchema?: { input(options: { target: string; libraryOptions?: Json }): Json };
}

const isJson = (value: unknown): value is Json => typeof value === "object" && value !== null && !Array.isArray(value);

/** Marks a schema whose JSON tells what the value is once it has been converted, and not what may be written. */
const CONVERTED = "x-converted";

interface ZodNode {
  readonly _zod: { readonly def: { readonly type: string; readonly in?: ZodNode } };
}

const ZOD_OPTIONS: Json = {
  // A type that JSON lacks, such as a date, leaves only its own key open.
  unrepresentable: "any",
  override({ zodSchema, jsonSchema }: { zodSchema: ZodNode; jsonSchema: Json }) {
    // `z.preprocess` is a pipe that begins with a transform.
    if (zodSchema._zod.def.in?._zod.def.type === "transform") jsonSchema[CONVERTED] = true;
  },
};

const NUMBER_IN_QUOTES: Json = { type: "string", pattern: "^\\s*[+-]?\\.?\\d" };
const LIMITS = ["type", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength"];

/**
 * The values that YAML may hold, or `{}` for any. The schema gets each as text, so a number does for a text, and a quoted
 * one for a number. A library's patterns are left out, since they have lost their flags.
 */
function valuesOf(json: Json): Json {
  const words = "const" in json ? [json.const] : (json.enum as unknown[] | undefined);
  if (words) return { enum: [...new Set(words.flatMap((word) => [word, String(word), ...bareFormsOf(word)]))] };
  const limits = Object.fromEntries(Object.entries(json).filter(([name]) => LIMITS.includes(name)));
  if (json.type === "number" || json.type === "integer") return { anyOf: [limits, NUMBER_IN_QUOTES] };
  if (json.type === "string") return { ...limits, ...TEXT };
  return json.type === "boolean" ? TEXT : json.type === "null" ? limits : {};
}

function bareFormsOf(word: unknown): unknown[] {
  if (word === "true" || word === "false") return [word === "true"];
  return typeof word === "string" && word !== "" && Number.isFinite(Number(word)) ? [Number(word)] : [];
}

const branchesOf = (json: Json) => (json.anyOf ?? json.oneOf) as Json[] | undefined;
/** The schema, and the branches of its unions at every level. */
const withBranches = (json: Json): Json[] => [json, ...(branchesOf(json) ?? []).flatMap(withBranches)];
const propertiesOf = (json: Json) => (isJson(json.properties) ? json.properties : {});
const eachOf = (json: Json) => [json.additionalProperties, json.items].find(isJson);
const isSection = (json: Json) => json.type === "object" || isJson(json.properties) || eachOf(json) !== undefined;

/** The key takes what any of the `choices` does. Beneath a conversion, keys and values are suggested, and none is refused. */
function addJson(key: Key, choices: readonly Json[], isInConverted: boolean): void {
  const all = choices.flatMap(withBranches);
  const isConverted = isInConverted || all.some((json) => json[CONVERTED] === true);
  const description = all.find((json) => typeof json.description === "string")?.description;
  if (typeof description === "string") key.description = description;
  const [first] = choices;
  if (first && "default" in first) key.default = first.default;

  const plain = all.filter((json) => !branchesOf(json));
  const sections = plain.filter(isSection);
  for (const name of new Set(sections.flatMap((json) => Object.keys(propertiesOf(json))))) {
    const ofName = sections.map((json) =>
      Object.hasOwn(propertiesOf(json), name) ? propertiesOf(json)[name] : eachOf(json),
    );
    addJson(
      key.child(name),
      ofName.flatMap((json) => (json ? [isJson(json) ? json : {}] : [])),
      isConverted,
    );
  }
  const each = sections.map(eachOf).filter(isJson);
  if (each.length > 0) addJson(key.child("*"), each, isConverted);
  // Which branch of a union applies, and so which default, depends on the entry.
  if (sections.length > 1) for (const child of key.children.values()) dropDefaults(child);

  const values = plain
    .filter((json) => key.children.size === 0 || !(isSection(json) || json.type === "null"))
    .map(valuesOf);
  const takesAnything = isConverted || (key.children.size > 0 && values.some((one) => Object.keys(one).length === 0));
  if (takesAnything) values.push({});
  if (values.length > 0) key.values = values.length > 1 ? { anyOf: values } : (values[0] ?? null);
  if (takesAnything && key.children.size > 0) key.child("**");
  key.isClosed = !takesAnything && sections.length > 0 && sections.every((json) => json.additionalProperties === false);
}

function dropDefaults(key: Key): void {
  key.default = undefined;
  for (const child of key.children.values()) dropDefaults(child);
}

/** Adds the keys of a library's schema. It throws if the library cannot say what they are. */
export function addLibrarySchema(root: Key, schema: ConfigSchema): void {
  const { vendor = "its library", jsonSchema } = schema["~standard"] as Convertible;
  if (typeof jsonSchema?.input !== "function") throw new Error(`the schema of ${vendor} has no Standard JSON Schema`);
  const json = jsonSchema.input({ target: "draft-07", ...(vendor === "zod" && { libraryOptions: ZOD_OPTIONS }) });
  if (!withBranches(json).some((one) => one.type === "object" || one.properties))
    throw new Error("its JSON Schema is not that of one object");
  addJson(root, [json], false);
}
