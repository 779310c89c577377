import { ConfigParams, SettingRules } from "@mortise/commons";
import { type Problem, problem } from "../problems/problem";
import { ComponentConfig } from "./component-config";
import { type ContainerConfig, EntryCollector, readingOf } from "./container-config";
import type { Written } from "./entry-origin";
import type { RenderedText } from "./rendered-text";
import { Branch, type Child, pathsTo, sectionsOf } from "./tree";

/** Whether the overlay says nothing here, as when a parameter is not set. To clear a key it must say null. */
function isSilent({ node, rendered }: Pick<Written, "node" | "rendered">): boolean {
  if (!(node instanceof Branch))
    return node.written === "" && (node.style === "bare" || rendered.hasBlank(node.offset, node.offset));
  const isSilentItem = (item: Child) => !(item.node instanceof Branch) && isSilent({ node: item.node, rendered });
  return !node.isList || (node.children.length > 0 && node.children.every(isSilentItem));
}

/** How many items the list at a key has, or null if that is no list. In an entry from code, only the keys tell. */
function lengthOfList({ config, origin }: ComponentConfig, key: string): number | null {
  const node = origin?.keys.get(key)?.node;
  if (node) return node instanceof Branch && node.isList ? node.children.length : null;
  const names = config.getSection(key).getSectionNames();
  return names.length > 0 && names.every((name, index) => name === String(index)) ? names.length : null;
}

/** Such as `hosts.5` over three items, or over the text `a,b`. To apply it would lose the list. */
export function strayItems(base: ComponentConfig, change: ComponentConfig): Problem[] {
  return (change.origin ? change.config.getKeys() : []).flatMap((key) => {
    const [, holder = "", index] = /^(.+?)\.(\d+)(\.|$)/.exec(key) ?? [];
    const given = change.origin?.keys.get(holder)?.node;
    if (index === undefined || (given instanceof Branch && given.isList)) return [];
    const length = lengthOfList(base, holder);
    const fits = length === null ? base.config.get(holder) === null : Number(index) <= length;
    const message = `${key}: the earlier entry has no list with room for this item; give the whole list`;
    return fits ? [] : problem({ code: "BAD_SETTING", message, ...change.place(key) });
  });
}

/** The keys at which code, and no file, has given the entry a value or a whole list. */
function keysFromCode({ config, origin }: ComponentConfig): string[] {
  const unwritten = config.getKeys().filter((key) => !origin?.keys.has(key));
  return unwritten.map((key) => key.replace(/\.\d+(\..*)?$/, ""));
}

const isSetting = (key: string) => key !== "descriptor" && key !== "remove";

/** Sections merge by key. A value or a list takes the place of whatever stood under its key. */
export function merge(base: ComponentConfig, change: ComponentConfig): ComponentConfig {
  const { origin } = change;
  const given = [...(origin?.keys ?? [])].filter(([key]) => isSetting(key));
  const written = given.filter(([, one]) => !isSilent(one)).map(([key]) => key);
  const replaced = new Set([...written, ...keysFromCode(change).filter(isSetting)]);
  const sections = sectionsOf(replaced);
  const isList = (key: string) => key !== "" && lengthOfList(base, key) !== null;
  // A number picks one item of a list, and a name makes it a section.
  for (const path of [...replaced, ...sections]) {
    const holder = path.slice(0, Math.max(path.lastIndexOf("."), 0));
    if (isList(holder) && !/\.\d+$/.test(path)) replaced.add(holder);
  }
  const isReplaced = (key: string) => pathsTo(key).some((path) => replaced.has(path));

  const config = new ConfigParams();
  const [before, after] = [base.config.toJSON(), change.config.toJSON()];
  for (const key of base.config.getKeys()) {
    // A text such as "host=a;port=1" is a section too, and those that read it put the keys beside it on top.
    if (!isReplaced(key) && (!sections.has(key) || String(before[key]).includes("="))) config.put(key, before[key]);
    else if (Object.hasOwn(after, key) && isReplaced(key)) config.put(key, after[key]);
  }
  for (const key of change.config.getKeys()) if (isReplaced(key)) config.put(key, after[key]);

  const kept = [...(base.origin?.keys ?? [])].filter(
    ([key]) => !isReplaced(key) && (!sections.has(key) || isList(key)),
  );
  const keys = new Map([...kept, ...given.filter(([key]) => isReplaced(key) || (sections.has(key) && !isList(key)))]);
  const merged = new ComponentConfig(base.descriptor, isReplaced("type") ? change.type : base.type, config);
  return Object.assign(merged, { origin: (base.origin ?? origin)?.withKeys(keys) ?? null });
}

export const removes = ({ config }: ComponentConfig) => SettingRules.flag.parse(config.get("remove") ?? "false");

export function refusalOf(change: ComponentConfig): Problem | null {
  const refusal = (message: string) => problem({ code: "BAD_SETTING", message, ...change.place("remove") });
  if (removes(change) === null || change.config.getSection("remove").length() > 0)
    return refusal("remove: expected true or false");
  return removes(change) && !change.descriptor ? refusal("only an entry with a descriptor can be removed") : null;
}

function withoutRemove(change: ComponentConfig): ComponentConfig {
  const entry = ComponentConfig.copyOf(change);
  entry.config.remove("remove");
  return entry;
}

/** The entries after the changes, and the changes that met no earlier entry. Those are added, unless they remove. */
function applyChanges(entries: readonly ComponentConfig[], changes: readonly ComponentConfig[]) {
  const result: (ComponentConfig | null)[] = [...entries];
  const places = new Map<string, number[]>();
  const enlist = ({ descriptor }: ComponentConfig, place: number) =>
    descriptor && places.set(descriptor.toString(), [...(places.get(descriptor.toString()) ?? []), place]);
  entries.forEach(enlist);

  const unmet: ComponentConfig[] = [];
  const problems: Problem[] = [];
  for (const change of changes) {
    const name = change.descriptor?.toString() ?? "";
    const found = places.get(name) ?? [];
    problems.push(...found.slice(0, 1).flatMap((place) => strayItems(result[place] as ComponentConfig, change)));
    for (const place of found) result[place] = removes(change) ? null : merge(result[place] as ComponentConfig, change);
    if (found.length === 0) unmet.push(change);
    if (removes(change)) places.delete(name);
    else if (found.length === 0) enlist(change, result.push(withoutRemove(change)) - 1);
  }
  return { entries: result.filter((entry) => entry !== null), unmet, problems };
}

/** The problems of the required parameters that these entries lack. */
export const missingIn = (entries: readonly ComponentConfig[]) =>
  new Set(entries.flatMap(({ origin }) => [...(origin?.missing().values() ?? [])].flat()));

/** A config with an overlay that was read from a file. A required parameter whose every use is gone is not missed. */
export function withOverlay(config: ContainerConfig, overlay: ContainerConfig): ContainerConfig {
  const [base, over] = [readingOf(config), readingOf(overlay)];
  const refusals = new Map(overlay.map((change) => [change, refusalOf(change)]));
  const changes = overlay.filter((change) => !refusals.get(change));
  const { entries, problems: strays } = applyChanges(config, changes);

  const leftOut = [...base.entries, ...over.entries];
  const [wasMissed, isMissed] = [missingIn([...config, ...overlay]), missingIn([...entries, ...leftOut])];
  const problems = [...base.problems, ...over.problems].filter((one) => isMissed.has(one) || !wasMissed.has(one));
  const collector = new EntryCollector([
    ...problems,
    ...strays,
    ...[...refusals.values()].filter((one) => one !== null),
  ]);
  for (const entry of entries) collector.config.push(entry);
  Object.assign(collector.reading, {
    entries: leftOut,
    isTotal: base.isTotal || over.isTotal,
    files: [...base.files, ...over.files],
    listed: base.listed ?? new Set(config.map(({ descriptor }) => descriptor?.toString())),
    changes: [...base.changes, ...changes],
  });
  return collector.config;
}

/** All that a container is to create. */
export interface Listing {
  entries: ComponentConfig[];
  files: readonly RenderedText[];
  /** The overlays' entries whose descriptor no earlier entry has. */
  unmet: { change: ComponentConfig; removes: boolean }[];
}

/** The entries of `addEntry` and then the config's. The overlays' changes apply to the former as well. */
export function withEntriesFromCode(own: readonly ComponentConfig[], config: readonly ComponentConfig[]): Listing {
  const { listed, changes, files } = readingOf(config);
  if (!listed) return { entries: [...own, ...config], files, unmet: [] };
  const nameOf = ({ descriptor }: ComponentConfig) => descriptor?.toString();
  const ownNames = new Set(own.map(nameOf).filter((name) => !listed.has(name)));
  const unlisted = changes.filter((change) => change.descriptor && !listed.has(nameOf(change)));
  const changed = applyChanges(
    own,
    unlisted.filter((change) => ownNames.has(nameOf(change))),
  ).entries;
  return {
    entries: [...changed, ...config.filter((entry) => !ownNames.has(nameOf(entry)))],
    files,
    unmet: applyChanges(own, unlisted).unmet.map((change) => ({ change, removes: removes(change) === true })),
  };
}
