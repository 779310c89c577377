import {
  type ContextInfo,
  Descriptor,
  type IFactory,
  type NamedCalls,
  References,
  type Site,
} from "@mortise/components";
import type { Steps } from "../calls/steps";
import type { Composition } from "../composition/composition";
import { providerOf } from "../composition/factories";
import { isObject } from "../composition/instances";
import { Member, type Source } from "../composition/member";
import { methodsFor } from "../composition/named-calls";
import type { ComponentConfig } from "../config/component-config";
import type { Assembly } from "../modules/assembly";
import { isModule } from "../modules/used-modules";
import type { Problem } from "../problems/problem";
import { wrapListed } from "./decorating";
import { locatorsFor, type EntryBuilder } from "./entry-builder";

export interface Instance {
  locator: unknown;
  component: unknown;
  /** Null for a component with the usual lifecycle methods. */
  calls: NamedCalls<unknown> | null;
  /** For an override, where it was given. */
  site?: Site;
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
  /** The entries, those of the modules' parts among them. */
  assembly: Assembly;
  /** Looks over a composition that has been linked. The problems that it gives refuse it. */
  review(composition: Composition): Problem[];
}

export const CONTEXT_INFO = new Descriptor<ContextInfo>("*", "context-info", "*", "*", "*");
const HOOK = "the container";
const OWN_INFO = new Descriptor("pip-services", "context-info", "default", "default", "1.0");
const OWN_FACTORIES = new Descriptor("pip-services", "factory", "container", "default", "1.0");
const OWN_MODULE = new Descriptor("pip-services", "factory", "module", "default", "1.0");

const isInfo = ({ descriptor }: ComponentConfig) => /^(context|container)-info$/.test(descriptor?.getType() ?? "");

/** An object stands for itself. A number or a text is known by the `add` or `override` that gave it. */
const identityOfGiven = (given: Instance) => (isObject(given.component) ? given.component : given);

/** The member of an instance from code: the one that it has, or else a new one. */
function memberGiven(
  composition: Composition,
  given: Instance,
  locator: unknown,
  source: Source,
  calls: Instance["calls"],
): Member {
  const { component } = given;
  const known = composition.memberOf(identityOfGiven(given));
  if (known) return known;
  const member = new Member(component, locator, source);
  if (calls) member.methods = methodsFor(component, calls);
  if (!isObject(component)) member.givenAs = given;
  return member;
}

/** Stores a blueprint's components in an empty composition, unlinked. What goes wrong is in the builder's problems. */
export function* fill(
  composition: Composition,
  { hook, factories, info, added, overrides, assembly }: Blueprint,
  builder: EntryBuilder,
  memberFor: (entry: ComponentConfig) => Steps<Member | null>,
): Steps {
  const { withdrawals } = composition;
  const standIns = new References(overrides.flatMap((override) => [override.locator, override]));
  const standInFor = (locator: unknown) => (overrides.length > 0 ? standIns.getOneOptional<Instance>(locator) : null);
  const seat = (locator: unknown, given: Instance, source: Source, calls = given.calls) => {
    if (withdrawals.excludes(identityOfGiven(given))) return null;
    const member = memberGiven(composition, given, locator, source, calls);
    for (const one of locatorsFor(locator)) composition.seat(one, member);
    return member;
  };
  const seatedStandIns = new Set<Member | null>();
  /** Nothing is called on what stands in for a foreign object, unless its calls are named. */
  const seatStandIn = (locator: unknown, standIn: Instance, isForeign: boolean) =>
    seatedStandIns.add(seat(locator, standIn, "code", standIn.calls ?? (isForeign ? {} : null)));
  /** A module that is used only for another's sake comes after the container's factories, so that those win. */
  const seatModules = () => {
    for (const { factory, isDirect } of assembly.modules)
      if (!isDirect && !composition.hasObject(factory))
        seat(OWN_MODULE, { locator: OWN_MODULE, component: factory, calls: null }, "builtin");
  };
  const isProvided = (locator: unknown) =>
    locator != null && providerOf(composition.findFactory(locator), locator) !== null;
  composition.reserve = assembly;
  builder.takeProblemsOf(assembly);
  for (const entry of assembly.reading.entries) builder.leaveOut(entry);

  if (hook) composition.add(HOOK, composition.memberOf(hook) ?? new Member(hook, HOOK, "builtin"));
  if (!assembly.entries.some(isInfo)) seat(OWN_INFO, { locator: OWN_INFO, component: info, calls: null }, "builtin");
  seat(OWN_FACTORIES, { locator: OWN_FACTORIES, component: factories, calls: null }, "builtin");
  seatModules();
  added.forEach((given) => {
    const standIn = standInFor(given.locator);
    if (standIn) seatStandIn(given.locator, standIn, given.calls !== null);
    else seat(given.locator, given, "code");
  });
  for (const entry of assembly.eachEntry()) {
    if (withdrawals.excludes(entry)) continue;
    const { descriptor, type } = entry;
    const standIn = standInFor(descriptor) ?? standInFor(type);
    if (standIn) seatStandIn(descriptor ?? type, standIn, !type && isProvided(descriptor));
    const member = standIn ? null : yield* memberFor(entry);
    if (member === null) continue;
    composition.entries.set(entry, member);
    const locator = member.entry === entry ? member.locator : builder.locatorOf(entry, member.factory);
    for (const one of locatorsFor(locator)) composition.seat(one, member);
    if (!type || !composition.isFactory(member.component) || !isModule(member.component)) continue;
    assembly.noteModule(entry, member.component);
    builder.takeProblemsOf(assembly);
    seatModules();
  }
  for (const override of overrides) {
    const { locator } = override;
    const standIn = standInFor(locator) ?? override;
    const member = composition.memberOf(identityOfGiven(standIn));
    if (!member || !composition.membersFound("many", locator).includes(member))
      seatStandIn(locator, standIn, isProvided(locator));
  }
  wrapListed(composition, seatedStandIns as Set<Member>, builder.problems);

  // An entry that describes the service falls back on what the container was given.
  const describing = composition.places.newest(CONTEXT_INFO)?.base;
  const described = describing && !describing.isPlanned ? (describing.component as ContextInfo) : info;
  if (described !== info && described.name === "unknown") described.name = info.name;
  if (described !== info && described.description === null) described.description = info.description;
}
