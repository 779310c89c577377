import { describeLocator, Descriptor, type Registration } from "@mortise/components";
import type { Blueprint, Instance } from "../build/blueprint";
import type { Composition } from "../composition/composition";
import { addTo } from "../composition/graphs";
import type { Member } from "../composition/member";
import { isWhole } from "../modules/ways";
import { inBrackets, placeOfSite } from "../problems/code-place";
import { MAX_ADVICE, quoted } from "../problems/failures";
import { didYouMean, fieldsOf, isSlip, isTypo, nearest } from "../problems/nearest";
import type { Problem } from "../problems/problem";
import { placeOfMember, warning } from "./wiring-warnings";

const [KIND, NAME, VERSION] = [2, 3, 4];

/** Whether an entry was likely written for the component that was created on demand. They differ in the field of this index alone. */
function isMeantFor(listed: Member, demanded: Member, field: number): boolean {
  const [written, wanted] = [listed, demanded].map(
    ({ locator }) => fieldsOf(Descriptor.from(locator) as Descriptor)[field] ?? "",
  );
  const [one, other] = [listed.registration, demanded.registration];
  if (field === VERSION) return one === other || (listed.entry?.config.getKeys().length ?? 0) > 1;
  if (field === KIND && one?.module && one.module === other?.module) return true;
  // Two names that a factory has registered apart are two things, however alike they are.
  return (one === other || field === NAME) && isSlip(written as string, wanted as string);
}

/** The descriptor with each field in turn left out. */
const keysOf = (descriptor: Descriptor) =>
  fieldsOf(descriptor).map((_field, index, fields) => fields.with(index, "\0").join(":"));

/** The entries that nothing uses, while a component of nearly their descriptor is created on demand. */
export function unusedEntries(composition: Composition): Problem[] {
  const demanded = composition.additions
    .all()
    .filter(({ member }) => member.isOnDemand && Descriptor.from(member.locator));
  if (demanded.length === 0) return [];
  const unused = new Map<string, Member[]>();
  for (const { base, timesFound, locator } of composition.places.all()) {
    const descriptor = timesFound === 0 && base.entry?.isImplied === false ? Descriptor.from(locator) : null;
    for (const key of descriptor ? keysOf(descriptor) : []) addTo(unused, key, base);
  }
  return demanded.flatMap(({ member: { base: wanted }, owner }) =>
    keysOf(Descriptor.from(wanted.locator) as Descriptor).flatMap((key, field) => {
      const listed = unused.get(key)?.find((one) => isMeantFor(one, wanted, field));
      if (!listed) return [];
      const asker = owner ? `${quoted(owner)}${inBrackets(placeOfMember(owner))}` : "the application";
      const message = `nothing uses ${quoted(listed)}, while ${asker} needs "${wanted.name}", which is created on demand without these settings`;
      const forAnyKind =
        field === KIND && listed.registration?.module
          ? ", or make the need take any kind, with the module's anyKind"
          : "";
      return warning(
        "UNUSED_ENTRY",
        message,
        `Write: - descriptor: "${wanted.name}"${forAnyKind}`,
        placeOfMember(listed),
      );
    }),
  );
}

function isUsed(override: Instance, composition: Composition, { added, assembly }: Blueprint): boolean {
  const { locator } = override;
  const isMatch = (other: unknown) => other === locator || (Descriptor.from(other)?.equals(locator) ?? false);
  if (
    added.some((one) => isMatch(one.locator)) ||
    assembly.dormantFor(locator).length > 0 ||
    assembly.whyLeftOut(locator)
  )
    return true;
  if (assembly.entries.some(({ descriptor, type }) => isMatch(descriptor) || type?.equals(locator))) return true;
  // The container itself uses its loggers, its factories and its context.
  const isOfContainer = (member: Member) =>
    composition.observers.has(member) || composition.isFactory(member.component);
  if (Descriptor.from(locator)?.getType() === "context-info") return true;
  return composition.membersFound("many", locator).some((member) => member.timesFound > 0 || isOfContainer(member));
}

/** One that a factory could create may stand in for a look-up that comes after the linking, unless it looks like a slip. */
export function unusedOverrides(composition: Composition, blueprint: Blueprint): Problem[] {
  // What uses it may be outside the role or the slice.
  if (!isWhole(blueprint.assembly.way)) return [];
  const unused = blueprint.overrides.filter((override) => !isUsed(override, composition, blueprint));
  return unused.slice(0, MAX_ADVICE).flatMap(({ locator, site }) => {
    const [meant] = nearest(locator, composition.store.getAllLocators(), 1);
    const registration = composition.findFactory(locator)?.registrationOf?.(locator);
    const isTwin = !!registration && !!meant && composition.places.newest(meant)?.base.registration === registration;
    const isSuspect = isTwin || (meant && isTypo(Descriptor.from(locator) as Descriptor, meant));
    if (composition.findFactory(locator) && !isSuspect) return [];
    const component = describeLocator(locator);
    const message = `the override of "${component}" replaces nothing, and nothing uses it${meant ? `, so the real "${meant.toString()}" runs` : ""}`;
    const hint = meant
      ? `Write: override("${meant.toString()}", …)`
      : "Delete it, or to add an instance that replaces nothing, call add.";
    return warning("UNUSED_OVERRIDE", message, hint, { component, ...placeOfSite(site) });
  });
}

/** Nothing needs these, so two of one type are far likelier meant to run side by side than to be alternatives. */
const SELF_STARTING = /^(controller|job|plugin)$/;

/** The controllers, jobs and plugins that do not run, since their module has another kind of that type before them. */
export function kindsPassedOver({ assembly }: Blueprint): Problem[] {
  return [...assembly.kindsPassedOver].flatMap(([{ descriptor, registration }, chosen]) => {
    if (!SELF_STARTING.test(descriptor.getType() ?? "")) return [];
    const [component, type, kind] = [descriptor.toString(), descriptor.getType(), descriptor.getKind()];
    const message = `"${component}" does not run, since of several kinds of one type only the first does, which is "${chosen.descriptor.toString()}"`;
    const hint = `If both should run, give this one a type of its own, such as "${kind}-${type}". If not, list the one that should.`;
    return warning("UNCHOSEN_KIND", message, hint, { component, ...placeOfSite(registration.site) });
  });
}

function shadowedIn(registrations: readonly Registration[]): Problem[] {
  const firstByName = new Map<string, Registration>();
  return registrations.flatMap((registration) => {
    const component = registration.site && Descriptor.from(registration.locator)?.toString();
    const first = component ? firstByName.get(component) : undefined;
    if (component && !first) firstByName.set(component, registration);
    if (!component || !first) return [];
    const message = `one factory has "${component}" twice. This is never used, since the first${inBrackets(placeOfSite(first.site))} wins`;
    const renamed = fieldsOf(Descriptor.fromString(component))
      .with(KIND, "other")
      .map((field) => field ?? "*")
      .join(":");
    const hint = `Delete one, or give this one a descriptor of its own, such as "${renamed}".`;
    return warning("SHADOWED_PROVIDER", message, hint, { component, ...placeOfSite(registration.site) });
  });
}

export function shadowedProviders({ factories }: Composition): Problem[] {
  const outlines = new Map(factories.flatMap((factory) => [...(factory.getOutlines?.() ?? [])]));
  return [...outlines.values()].flatMap(({ registrations }) => shadowedIn(registrations));
}

/** The decorators that match nothing, and the components that one matches and cannot wrap. */
export function idleDecorators(composition: Composition, { assembly }: Blueprint): Problem[] {
  return composition.decorations.flatMap(({ target, site }) => {
    const [component, matches] = [target.toString(), composition.membersFound("many", target)];
    const put = matches.find(({ source }) => source === "put");
    if (put) {
      const message = `${quoted(put)} matches the decorator of "${component}", but is not wrapped, since it was put`;
      return warning("UNDECORATED_COMPONENT", message, "List it, or give it to add.", {
        component: put.name,
        ...placeOfSite(site),
      });
    }
    // What does not run here may run with another config, or after a look-up.
    if (matches.length > 0 || !isWhole(assembly.way) || composition.findFactory(target) || assembly.whyLeftOut(target))
      return [];
    const hint =
      didYouMean(nearest(target, composition.store.getAllLocators(), 1)) ??
      "List what it wraps, or use the module that provides that.";
    return warning("UNUSED_DECORATOR", `the decorator of "${component}" matches no component`, hint, {
      component,
      ...placeOfSite(site),
    });
  });
}
