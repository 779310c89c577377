import { type ConfigSchema, type SettingRule, SettingRules } from "@mortise/commons";
import type { Member } from "./member";

/** A class, as far as its settings go. */
export interface SchemaOwner {
  readonly name: string;
  readonly configSchema?: ConfigSchema;
  readonly prototype?: object;
}

/** The class whose `configSchema` applies to a member. A provider has one only if it constructs a class. */
export function classOf({ provider, component }: Member): SchemaOwner | null {
  if (provider) return provider.kind === "class" ? provider.type : null;
  return (component as object).constructor ?? null;
}

/** Whether a class beneath the one that declares the schema gets the settings too. */
export function overridesConfigure(type: SchemaOwner): boolean {
  if (Object.hasOwn(type, "configSchema")) return false;
  const overrides = ["configure", "reconfigure"].some((name) => Object.hasOwn(type.prototype ?? {}, name));
  return overrides || overridesConfigure(Object.getPrototypeOf(type) as SchemaOwner);
}

/** The rules of a class, if they are said to list all its keys. */
export function completeRulesOf(type: SchemaOwner): Readonly<Record<string, SettingRule<unknown>>> | null {
  const { configSchema } = type;
  const coverage = configSchema && SettingRules.coverageOf(configSchema);
  const applies = coverage === "subclasses" || (coverage === "class" && Object.hasOwn(type, "configSchema"));
  return configSchema && applies ? SettingRules.rulesOf(configSchema) : null;
}
