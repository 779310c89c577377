import { ConfigParams, TypeDescriptor } from "@mortise/commons";
import { Descriptor } from "@mortise/components";
import { ComponentConfig } from "./component-config";

/**
 * Settings are text, so what has no text, such as a function or a socket, is refused instead of being lost. A descriptor
 * gives its text, and a key that is undefined says nothing, as an unset parameter does.
 */
function settingsOf(settings: object, owner: string): ConfigParams {
  const seen = new Set<unknown>();
  const texts = new Map<string, string | undefined>();
  function check(value: unknown, key: string): void {
    if ((value === undefined && !/\.\d+$/.test(key)) || Descriptor.from(value))
      return void texts.set(key, value?.toString());
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (!["object", "function"].includes(typeof value) || ["Null", "Date"].includes(kind) || seen.has(value)) return;
    if (!["Object", "Array", "Map"].includes(kind))
      throw new TypeError(`The setting "${key}" of "${owner}" is a ${kind}, but settings are text; pass it with add`);
    seen.add(value);
    const entries = kind === "Map" ? [...(value as Map<string, unknown>)] : Object.entries(value as object);
    for (const [name, item] of entries) check(item, key ? `${key}.${name}` : name);
  }
  check(settings, "");
  const config = ConfigParams.fromValue(settings);
  for (const [key, text] of texts) {
    for (const one of config.getKeys()) if (`${one}.`.startsWith(`${key}.`)) config.remove(one);
    if (text !== undefined) config.put(key, text);
  }
  return config;
}

export function entryFromCode(given: Descriptor<unknown> | string, settings: object | null): ComponentConfig {
  const config = settings === null ? new ConfigParams() : settingsOf(settings, String(given));
  config.put("descriptor", given?.toString());
  const descriptor = Descriptor.from(given);
  if (descriptor === null) return ComponentConfig.fromConfig(config);
  return new ComponentConfig(descriptor, TypeDescriptor.fromString(config.get("type")), config);
}
