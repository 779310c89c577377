import { ComponentConfig } from "../config/component-config";
import { ContainerConfig, flawsOf } from "../config/container-config";
import { problem, problemError } from "../problems/problem";

/** The entries of a config in any form. An empty one is far likelier an accident than a wish to run nothing. */
export function entriesOf(config: unknown): ContainerConfig {
  const isEntries = Array.isArray(config) && config.every((entry) => entry instanceof ComponentConfig);
  let entries = config instanceof ContainerConfig ? config : null;
  entries ??= isEntries ? new ContainerConfig(config) : ContainerConfig.fromValue(config);
  const { isTotal, problems } = flawsOf(entries);
  if (isTotal) throw problemError(problems);
  if (entries.length + problems.length > 0) return entries;
  throw problemError([
    problem({ code: "EMPTY_CONFIG", message: "the config has no entries; to stop the service, close it" }),
  ]);
}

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
