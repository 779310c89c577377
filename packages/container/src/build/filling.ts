import { type ContextInfo, describeLocator, Descriptor, References } from "@mortise/components";
import { type Steps, wait } from "../calls/steps";
import type { Composition } from "../composition/composition";
import { providerOf } from "../composition/factories";
import { isObject } from "../composition/instances";
import { Member, type Source } from "../composition/member";
import { methodsFor } from "../composition/named-calls";
import type { ComponentConfig } from "../config/component-config";
import { isInEverySlice, locatorOfEntry } from "../modules/lineup";
import { bringsModules } from "../modules/used-modules";
import { isSlice } from "../modules/ways";
import { missingHint } from "../problems/failures";
import { problem } from "../problems/problem";
import { type Blueprint, CONTEXT_INFO, type Instance } from "./blueprint";
import { wrapListed } from "./decorating";
import { type BuildHost, type EntryBuilder, locatorsFor } from "./entry-builder";
import { namesFactory } from "./type-loader";
import { Waker } from "./waker";

const HOOK = "the container";
const OWN_INFO = new Descriptor("pip-services", "context-info", "default", "default", "1.0");
const OWN_FACTORIES = new Descriptor("pip-services", "factory", "container", "default", "1.0");
const OWN_MODULE = new Descriptor("pip-services", "factory", "module", "default", "1.0");

const isInfo = ({ descriptor }: ComponentConfig) => /^(context|container)-info$/.test(descriptor?.getType() ?? "");

/** An object stands for itself. A number or a text is known by the `add` or `override` that gave it. */
const identityOfGiven = (given: Instance) => (isObject(given.component) ? given.component : given);

/** Stores a blueprint's components in an empty composition, unlinked. What goes wrong is in the builder's problems. */
export class Filling {
  readonly waker: Waker;

  readonly #host: BuildHost;
  readonly #composition: Composition;
  readonly #blueprint: Blueprint;
  readonly #builder: EntryBuilder;
  readonly #memberFor: (entry: ComponentConfig) => Steps<Member | null>;
  readonly #overrides: References;
  readonly #standIns = new Set<Member>();

  constructor(
    host: BuildHost,
    composition: Composition,
    blueprint: Blueprint,
    builder: EntryBuilder,
    memberFor: (entry: ComponentConfig) => Steps<Member | null>,
  ) {
    this.waker = new Waker(host, composition, builder);
    this.#host = host;
    this.#composition = composition;
    this.#blueprint = blueprint;
    this.#builder = builder;
    this.#memberFor = memberFor;
    this.#overrides = new References(blueprint.overrides.flatMap((override) => [override.locator, override]));
  }

  *run(): Steps {
    const [composition, builder] = [this.#composition, this.#builder];
    const { hook, factories, info, added, overrides, assembly } = this.#blueprint;
    composition.reserve = assembly;
    builder.takeProblemsOf(assembly);
    for (const entry of assembly.reading.entries) builder.leaveOut(entry);

    if (hook)
      this.waker.noteSeated(composition.add(HOOK, composition.memberOf(hook) ?? new Member(hook, HOOK, "builtin")));
    if (!assembly.entries.some(isInfo)) this.#seatOwn(OWN_INFO, info);
    this.#seatOwn(OWN_FACTORIES, factories);
    this.#seatModulesAfter(null);
    for (const given of added) this.#takeAdded(given);
    for (const entry of assembly.eachEntry()) {
      if (composition.withdrawals.excludes(entry) || this.#seatsStandInFor(entry)) continue;
      if (assembly.isAsleep(entry) && !(yield* namesFactory(entry, this.#host.supervisor))) this.#letSleep(entry);
      else this.waker.noteSeated(yield* this.#seatEntry(entry));
    }
    this.#adviseOnOrder();
    for (const override of overrides) this.#seatIfUnused(override);
    wrapListed(composition, this.#standIns, builder.problems);
    yield* this.waker.begin((entry) => !assembly.isAsleep(entry));
    for (const root of assembly.way.only ?? []) yield* this.#requireRoot(root);
    this.#describe(info);
  }

  #seatOwn(locator: Descriptor, component: unknown): void {
    this.waker.noteSeated(this.#seat(locator, { locator, component, calls: null }, "builtin"));
  }

  /** A module that is used only for another's sake comes after the container's factories, so that those win. */
  #seatModulesAfter(entry: ComponentConfig | null): void {
    for (const { factory, isBroughtIn, anchor } of this.#blueprint.assembly.modules)
      if (isBroughtIn && anchor === entry) this.#seatOwn(OWN_MODULE, factory);
  }

  #takeAdded(given: Instance): void {
    const { locator, component, calls } = given;
    const standIn = this.#standInFor(locator);
    if (standIn) return this.#seatStandIn(locator, standIn, calls !== null);
    const isAwake =
      !isSlice(this.#blueprint.assembly.way) ||
      isInEverySlice(locator) ||
      (calls === null && this.#composition.isFactory(component));
    if (isAwake) this.waker.noteSeated(this.#seat(locator, given, "code"));
    else this.waker.noteAsleep({ locator, entry: null, seat: () => wait(this.#seat(locator, given, "code")) });
  }

  #letSleep(entry: ComponentConfig): void {
    const isWhole = entry.descriptor?.isComplete() ?? true;
    const locator = isWhole ? locatorOfEntry(entry) : this.#builder.locatorOf(entry, this.#builder.factoryFor(entry));
    const companions = () => this.#blueprint.assembly.companionsOf(entry);
    this.waker.noteAsleep({ locator, entry, companions, seat: () => this.#seatEntry(entry) });
  }

  *#seatEntry(entry: ComponentConfig): Steps<Member | null> {
    const [composition, builder, { assembly }] = [this.#composition, this.#builder, this.#blueprint];
    const member = yield* this.#memberFor(entry);
    if (member === null) return null;
    composition.entries.set(entry, member);
    const locator = member.entry === entry ? member.locator : builder.locatorOf(entry, member.factory);
    for (const one of locatorsFor(locator)) composition.seat(one, member);
    if (entry.type && !member.isPlanned && bringsModules(member.component)) {
      assembly.noteListed(entry, member.component);
      builder.takeProblemsOf(assembly);
      this.#seatModulesAfter(entry);
    }
    return member;
  }

  /** A factory serves only the entries below it. */
  #adviseOnOrder(): void {
    for (const found of this.#builder.problems) {
      const isUnknown = found.code === "CANNOT_CREATE" && found.message.startsWith("no factory");
      if (isUnknown && this.#composition.findFactory(Descriptor.fromString(found.component)))
        found.hint = "Its factory or module is listed further down. Move this entry below that one.";
    }
  }

  /** A root with no entry is created as a required need would be. */
  *#requireRoot(root: unknown): Steps {
    const [composition, { assembly }] = [this.#composition, this.#blueprint];
    yield* this.waker.wakeFor(root, "many");
    if (composition.membersFound("one", root).length > 0 || this.#builder.problems.length > 0) return;
    const leftOut = assembly.whyLeftOut(root);
    if (!leftOut && Descriptor.from(root) && composition.findFactory(root)) return yield* this.waker.demand(root);
    const known = [...assembly.entries.map(locatorOfEntry), ...(composition.store.getAllLocators() as unknown[])];
    const message = `the option "only" names ${JSON.stringify(describeLocator(root))}, but no component matches`;
    this.#builder.problems.push(
      problem({ code: "REF_ERROR", message, hint: leftOut ?? missingHint(root, known) }, { locator: root }),
    );
  }

  #standInFor(locator: unknown): Instance | null {
    return this.#blueprint.overrides.length > 0 ? this.#overrides.getOneOptional<Instance>(locator) : null;
  }

  #seatsStandInFor({ descriptor, type }: ComponentConfig): boolean {
    const standIn = this.#standInFor(descriptor) ?? this.#standInFor(type);
    if (standIn) this.#seatStandIn(descriptor ?? type, standIn, !type && this.#isProvided(descriptor));
    return standIn !== null;
  }

  /** An override that has replaced nothing is added. */
  #seatIfUnused(override: Instance): void {
    const { locator } = override;
    const standIn = this.#standInFor(locator) ?? override;
    const member = this.#composition.memberOf(identityOfGiven(standIn));
    if (!member || !this.#composition.membersFound("many", locator).includes(member))
      this.#seatStandIn(locator, standIn, this.#isProvided(locator));
  }

  /** Nothing is called on what stands in for a foreign object, unless its calls are named. */
  #seatStandIn(locator: unknown, standIn: Instance, isForeign: boolean): void {
    const member = this.#seat(locator, standIn, "code", standIn.calls ?? (isForeign ? {} : null));
    if (member) this.#standIns.add(member);
    this.waker.noteSeated(member);
  }

  #isProvided(locator: unknown): boolean {
    return locator != null && providerOf(this.#composition.findFactory(locator), locator) !== null;
  }

  /** Gives an instance from code its places, with the member that it has or else a new one. */
  #seat(locator: unknown, given: Instance, source: Source, calls = given.calls): Member | null {
    const [composition, { component }] = [this.#composition, given];
    if (composition.withdrawals.excludes(identityOfGiven(given))) return null;
    let member = composition.memberOf(identityOfGiven(given));
    if (!member) {
      member = new Member(component, locator, source);
      if (calls) member.methods = methodsFor(component, calls);
      if (!isObject(component)) member.givenAs = given;
    }
    for (const one of locatorsFor(locator)) composition.seat(one, member);
    return member;
  }

  /** An entry that describes the service falls back on what the container was given. */
  #describe(info: ContextInfo): void {
    const describing = this.#composition.places.newest(CONTEXT_INFO)?.base;
    const described = describing && !describing.isPlanned ? (describing.component as ContextInfo) : info;
    if (described !== info && described.name === "unknown") described.name = info.name;
    if (described !== info && described.description === null) described.description = info.description;
  }
}
