import { addTo } from "../composition/graphs";
import type { Member } from "../composition/member";
import { asksForSettings } from "../composition/needs";
import type { ComponentConfig } from "../config/component-config";
import { haveSameSettings } from "../config/same-settings";

const namesOf = ({ descriptor, type }: ComponentConfig) => `${descriptor?.toString() ?? ""}\0${type?.toString() ?? ""}`;

/** A text that two entries share if they have the same settings. */
function settingsOf({ config }: ComponentConfig): string {
  const keys = config.getKeys().filter((key) => config.get(key) !== null);
  return JSON.stringify(keys.sort().map((key) => [key, config.get(key)]));
}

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
  // A restart has the very same entries, of which some may be twins.
  for (const entry of after) if (unpaired.delete(entry)) pairs.set(entry, { before: entry, isChanged: false });
  if (unpaired.size === 0) return pairs;
  const olds = new Map<string, ComponentConfig[]>();
  for (const old of [...unpaired].reverse()) addTo(olds, namesOf(old), old);
  // Only entries that share their descriptor and type are filed by their settings, since to compare each pair would be quadratic.
  const bySettings = new Map<string, ComponentConfig[]>();
  olds.forEach((group, names) => {
    if (group.length > 1) for (const old of group) addTo(bySettings, names + settingsOf(old), old);
  });

  for (const entry of after) {
    if (pairs.has(entry)) continue;
    const names = namesOf(entry);
    const group = olds.get(names) ?? [];
    const old = group.length > 1 ? bySettings.get(names + settingsOf(entry))?.pop() : group[0];
    if (old && haveSameSettings(old, entry) && unpaired.delete(old))
      pairs.set(entry, { before: old, isChanged: false });
  }
  for (const entry of after) {
    const group = pairs.has(entry) ? [] : (olds.get(namesOf(entry)) ?? []);
    let old = group.pop();
    while (old && !unpaired.has(old)) old = group.pop();
    if (old) pairs.set(entry, { before: old, isChanged: true });
  }
  return pairs;
}
