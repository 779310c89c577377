import { ConfigParams } from "@mortise/commons";

/** What stands under a name: a section, a `k=v;k=v` string, or both. */
function settingsUnder(config: ConfigParams, name: string): ConfigParams {
  return ConfigParams.fromString(config.get(name)).override(config.getSection(name));
}

/** The sections under `<name>s`, or else the one under `<name>`. `keys` are those that such a section may have. */
export function sectionsOf(config: ConfigParams, name: string, keys: readonly string[]): ConfigParams[] {
  const many = config.getSection(`${name}s`);
  // Most are read only in `open`. They are asked for now, so that a check can tell a misspelling of one.
  for (const section of [name, ...many.getSectionNames().map((item) => `${name}s.${item}`)])
    for (const key of keys) config.get(`${section}.${key}`);
  const sections = many.getSectionNames().map((item) => settingsUnder(many, item));
  return (sections.length > 0 ? sections : [settingsUnder(config, name)]).filter((section) => section.length() > 0);
}

/** The named items of a memory store's config. A list under a name gives several items. */
export function namedSections(config: ConfigParams): [name: string, settings: ConfigParams][] {
  const names = config.getSectionNames().filter((name) => !["descriptor", "type", "lifecycle"].includes(name));
  return names.flatMap((name) => {
    const section = config.getSection(name);
    const items = section.getSectionNames();
    const isList = items.length > 0 && items.every((item) => /^\d+$/.test(item));
    const all = isList ? items.map((item) => settingsUnder(section, item)) : [settingsUnder(config, name)];
    return all.filter((settings) => settings.length() > 0).map((settings): [string, ConfigParams] => [name, settings]);
  });
}
