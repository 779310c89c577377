import { type ConfigSchema, Secrets, SettingRules } from "@mortise/commons";
import type { Descriptor } from "@mortise/components";
import { completeRulesOf, overridesConfigure } from "../../composition/schemas";
import { entryFromCode } from "../../config/entry-from-code";
import { messageOf } from "../../problems/problem";
import { Key } from "./key-tree";
import { addLibrarySchema } from "./library-schema";
import type { Subject } from "./subjects";

/** The keys that every entry has are described once, for all. */
const CONTAINER_KEYS = ["descriptor", "type", "remove", "lifecycle"];

function addNeeds(root: Key, { provider }: Subject): void {
  if (provider === null) return;
  const section = root.child("dependencies");
  if (provider.kind === "class") return void section.child("**");
  section.description = "The components that its needs get, in place of those that the code names";
  for (const { name, need } of provider.needs.filter((one) => one.need.descriptor)) {
    const [rule, what] = need.kind === "all" ? [SettingRules.list, "descriptors"] : [SettingRules.text, "descriptor"];
    section.addRules({ [name]: SettingRules.described(rule, `The ${what} to find for this need`) });
    section.child(name).default = need.descriptor?.toString();
  }
  section.isClosed = true;
}

/** An item of a list is no key to complete. */
function addModuleDefaults(root: Key, { descriptor, registration }: Subject): void {
  for (const { settings } of registration?.module?.defaults.get(String(registration.locator)) ?? []) {
    const { config } = entryFromCode(descriptor as Descriptor, settings);
    for (const key of config.getKeys().filter((one) => !/^(descriptor$|lifecycle\.)|\.\d+(\.|$)/.test(one)))
      root.at(key).default = config.get(key) ?? undefined;
  }
}

/** The schema is a file that gets committed. */
function dropSecretDefaults(key: Key, path: string): void {
  const text = typeof key.default === "string" ? key.default : JSON.stringify(key.default);
  const isSection = typeof key.default === "object" && !Array.isArray(key.default);
  if (text !== undefined && (isSection || Secrets.isSecretKey(path) || Secrets.maskText(text) !== text))
    key.default = undefined;
  for (const [name, child] of key.children) dropSecretDefaults(child, `${path}.${name}`);
}

/** The keys of a subject's entries. `warn` hears why a schema has left them open. */
export function keysOf(subject: Subject, warn: (reason: string) => void): Key {
  const [{ type, provider }, root] = [subject, new Key()];
  const ofNeeds = (provider?.needs ?? []).flatMap(({ need }) => need.schema ?? []);
  const schemas: ConfigSchema[] = [...(type?.configSchema ? [type.configSchema] : []), ...ofNeeds];
  for (const schema of schemas) {
    const rules = SettingRules.rulesOf(schema);
    try {
      if (rules) root.addRules(rules);
      else addLibrarySchema(root, schema);
    } catch (error) {
      warn(messageOf(error));
    }
  }

  const [only] = ofNeeds;
  const hasOneReader = schemas.length === 1;
  const isComplete = type ? completeRulesOf(type) && !overridesConfigure(type) : only && SettingRules.coverageOf(only);
  const readsNothing = provider !== null && provider.kind !== "class" && schemas.length === 0;
  if ((hasOneReader && isComplete) || readsNothing) root.close();
  else if (!hasOneReader) root.isClosed = false;
  addNeeds(root, subject);
  addModuleDefaults(root, subject);
  dropSecretDefaults(root, "");
  for (const name of CONTAINER_KEYS) root.children.set(name, new Key());
  return root;
}
