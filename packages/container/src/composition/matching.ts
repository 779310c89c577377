import type { ComponentConfig } from "../config/component-config";
import { addTo } from "./graphs";
import type { Member } from "./member";
import { asksForSettings } from "./needs";

const identityOf = ({ descriptor, type }: ComponentConfig) =>
  JSON.stringify([descriptor?.toString(), type?.toString()]);

/** Key order and empty values make no difference to a component. */
function settingsOf({ config }: ComponentConfig, prefix = ""): string {
  const keys = config.getKeys().filter((key) => key.startsWith(prefix) && config.get(key) !== null);
  return JSON.stringify(keys.sort().map((key) => [key, config.get(key)]));
}

export const haveSameSettings = (one: ComponentConfig, other: ComponentConfig, prefix = "") =>
  settingsOf(one, prefix) === settingsOf(other, prefix);

/** A component that takes new settings in place is not linked again, so its dependencies must be as they were. */
export function canReconfigure(member: Member, before: ComponentConfig, after: ComponentConfig): boolean {
  return (
    member.has("reconfigure") &&
    !member.wanted?.some(asksForSettings) &&
    ["dependencies.", "lifecycle."].every((key) => haveSameSettings(before, after, key))
  );
}

/** The old entry that a new one follows. */
export interface Match {
  before: ComponentConfig;
  isChanged: boolean;
}

/** Pairs each new entry with the old one of the same descriptor and type. Among several, an unchanged one comes first. */
export function matchEntries(
  before: Iterable<ComponentConfig>,
  after: readonly ComponentConfig[],
): Map<ComponentConfig, Match> {
  const pairs = new Map<ComponentConfig, Match>();
  const unpaired = new Set(before);
  for (const isChanged of [false, true]) {
    if (unpaired.size === 0) break;
    const keyOf = (entry: ComponentConfig) => identityOf(entry) + (isChanged ? "" : settingsOf(entry));
    const candidates = new Map<string, ComponentConfig[]>();
    for (const old of [...unpaired].reverse()) addTo(candidates, keyOf(old), old);
    for (const entry of after) {
      const old = pairs.has(entry) ? undefined : candidates.get(keyOf(entry))?.pop();
      if (!old) continue;
      pairs.set(entry, { before: old, isChanged });
      unpaired.delete(old);
    }
  }
  return pairs;
}
