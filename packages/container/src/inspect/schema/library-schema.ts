import type { ConfigSchema } from "@mortise/commons";
import { type Json, type Key, TEXT } from "./key-tree";

/** The part of Standard JSON Schema that is used here. */
interface Convertible {
  readonly vendor?: string;
  readonly jsonSchema?: { input(options: { target: string }): Json };
}

const isJson = (value: unknown): value is Json => typeof value === "object" && value !== null && !Array.isArray(value);

const NUMBER_IN_QUOTES: Json = { type: "string", pattern: "^\\s*[+-]?\\.?\\d" };
const LIMITS = ["type", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength"];

/**
 * The values that YAML may hold, or `{}` for any. The schema gets each as text, so a number does for a text, and a quoted
 * one for a number. A library's patterns are left out, since they have lost their flags.
 */
function valuesOf(json: Json): Json {
  const branches = (json.anyOf ?? json.oneOf) as Json[] | undefined;
  if (branches) return { anyOf: branches.map(valuesOf) };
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

function addJson(key: Key, json: Json): void {
  if (typeof json.description === "string") key.description = json.description;
  if ("default" in json) key.default = json.default;
  for (const [name, child] of Object.entries(isJson(json.properties) ? json.properties : {}))
    addJson(key.child(name), isJson(child) ? child : {});
  const each = [json.additionalProperties, json.items].find(isJson);
  if (each) addJson(key.child("*"), each);
  key.isClosed = json.additionalProperties === false;
  if (key.children.size === 0) key.values = valuesOf(json);
}

/** Adds the keys of a library's schema. It throws if the library cannot say what they are. */
export function addLibrarySchema(root: Key, schema: ConfigSchema): void {
  const { vendor = "its library", jsonSchema } = schema["~standard"] as Convertible;
  if (typeof jsonSchema?.input !== "function") throw new Error(`the schema of ${vendor} has no Standard JSON Schema`);
  const json = jsonSchema.input({ target: "draft-07" });
  if (json.type !== "object" && !json.properties) throw new Error("its JSON Schema is not that of one object");
  addJson(root, json);
}
