import { type ContextInfo, Descriptor, type IFactory, References } from "@mortise/components";
import type { Composition } from "../composition/composition";
import type { Member, Source } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import type { Flaws } from "../config/container-config";
import { aliasOf, type EntryBuilder } from "./entry-builder";
import type { Steps } from "./steps";

export interface Instance {
  locator: unknown;
  component: unknown;
}

/** All that a container's composition is made from. */
export interface Blueprint {
  /** The container's own `setReferences` and `unsetReferences`. It is a member, but is not in the store. */
  hook: object | null;
  factories: IFactory;
  info: ContextInfo;
  added: readonly Instance[];
  /** The last that matches wins. */
  overrides: readonly Instance[];
  entries: readonly ComponentConfig[];
  flaws: Flaws;
}

export const CONTEXT_INFO = new Descriptor<ContextInfo>("*", "context-info", "*", "*", "*");
const OWN_INFO = new Descriptor("pip-services", "context-info", "default", "default", "1.0");
const OWN_FACTORIES = new Descriptor("pip-services", "factory", "container", "default", "1.0");

const isInfo = ({ descriptor }: ComponentConfig) => /^(context|container)-info$/.test(descriptor?.getType() ?? "");

/** Stores a blueprint's components in an empty composition, unlinked. What goes wrong is in the builder's problems. */
export function* fill(
  composition: Composition,
  { hook, factories, info, added, overrides, entries, flaws }: Blueprint,
  builder: EntryBuilder,
  memberFor: (entry: ComponentConfig) => Steps<Member | null>,
): Steps {
  const standIns = new References(overrides.flatMap(({ locator, component }) => [locator, component]));
  const standInFor = (locator: unknown) => (overrides.length > 0 ? standIns.getOneOptional<unknown>(locator) : null);
  const seat = (locator: unknown, component: unknown, source: Source = "code") => {
    composition.store.put(locator as object, component);
    composition.enroll(locator, component, source);
    const alias = aliasOf(locator);
    if (alias) seat(alias, component);
  };
  for (const problem of flaws.problems) builder.problems.push(problem);
  for (const entry of flaws.entries) builder.leaveOut(entry);

  if (hook) composition.enroll("the container", hook, "builtin");
  if (!entries.some(isInfo)) seat(OWN_INFO, info, "builtin");
  seat(OWN_FACTORIES, factories, "builtin");
  added.forEach(({ locator, component }) => seat(locator, standInFor(locator) ?? component));
  for (const entry of entries) {
    const standIn = standInFor(entry.descriptor) ?? standInFor(entry.type);
    if (standIn !== null) seat(entry.descriptor ?? entry.type, standIn);
    const member = standIn === null ? yield* memberFor(entry) : null;
    if (member === null) continue;
    composition.entries.set(entry, member);
    const locator = builder.locatorOf(entry, member.factory);
    seat(locator, composition.add(locator, member).component);
  }
  for (const { locator, component } of overrides)
    if (!composition.members.has(component)) seat(locator, standInFor(locator) ?? component);

  // An entry that describes the service falls back on what the container was given.
  const described = composition.store.getOneOptional(CONTEXT_INFO) ?? info;
  if (described !== info && described.name === "unknown") described.name = info.name;
  if (described !== info && described.description === null) described.description = info.description;
}
