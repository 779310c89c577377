import type { ComponentConfig } from "../config/component-config";

const identityOf = ({ descriptor, type }: ComponentConfig) =>
  JSON.stringify([descriptor?.toString(), type?.toString()]);

/** Key order and empty values make no difference to a component. */
export function settingsOf({ config }: ComponentConfig, prefix = ""): string {
  const keys = config.getKeys().filter((key) => key.startsWith(prefix) && config.get(key) !== null);
  return JSON.stringify(keys.sort().map((key) => [key, config.get(key)]));
}

/** Pairs each new entry with the old one of the same descriptor and type. Among several, an unchanged one comes first. */
export function matchEntries(
  before: Iterable<ComponentConfig>,
  after: readonly ComponentConfig[],
): Map<ComponentConfig, ComponentConfig> {
  const pairs = new Map<ComponentConfig, ComponentConfig>();
  const unpaired = new Set(before);
  for (const keyOf of [(entry: ComponentConfig) => identityOf(entry) + settingsOf(entry), identityOf]) {
    const candidates = new Map<string, ComponentConfig[]>();
    for (const old of [...unpaired].reverse()) {
      const key = keyOf(old);
      if (!candidates.get(key)?.push(old)) candidates.set(key, [old]);
    }
    for (const entry of after) {
      const old = pairs.has(entry) ? undefined : candidates.get(keyOf(entry))?.pop();
      if (!old) continue;
      pairs.set(entry, old);
      unpaired.delete(old);
    }
  }
  return pairs;
}
