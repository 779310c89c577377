import { type Decoration, Descriptor, type IFactory, References } from "@mortise/components";
import type { ComponentConfig } from "../config/component-config";
import { rolesOf } from "../config/entry-lifecycle";
import { inBrackets } from "../problems/code-place";
import { type Part, unchosenKinds } from "./parts";
import { type Candidate, runningOf } from "./running-parts";
import { isInRoles, isSlice, type Way } from "./ways";

/** An entry of the config, or that of a module's part. */
export interface Slot {
  readonly entry: ComponentConfig;
  readonly part: Part | null;
}

/** What decides which entries run, besides themselves. */
export interface LineupTerms {
  readonly way: Way;
  readonly factories: IFactory;
  readonly decorations: readonly Decoration[];
  isOverridden(entry: ComponentConfig): boolean;
}

/** These are in every slice: what observes the service, what describes it, and what creates the others. */
const IN_EVERY_SLICE = /^(logger|counters|tracer|(context|container)-info|factory)$/;

export const isInEverySlice = (locator: unknown) => IN_EVERY_SLICE.test(Descriptor.from(locator)?.getType() ?? "");

export const locatorOfEntry = ({ descriptor, type }: ComponentConfig) => descriptor ?? type;

/** Why it cannot run this way at all, or null. */
function whyLeftOut({ entry, part }: Slot, way: Way): string | null {
  const name = `"${String(locatorOfEntry(entry))}"`;
  if (part?.removal)
    return `${name} is left out by "remove: true"${inBrackets(part.removal.place())}. Take that out, or remove what needs it too.`;
  if (part?.registration.command)
    return part.registration.command.name === way.command ? null : `${name} is a command.`;
  if (isInRoles(entry, way)) return null;
  const [own, chosen] = [rolesOf(entry), way.roles].map((roles) => roles.map((role) => `"${role}"`).join(" or "));
  return `${name}${inBrackets(entry.place())} has only the role ${own}. Give it the role ${chosen} too, or give what needs it the role ${own}.`;
}

/** Which of a service's entries run in one way, which wait until something asks for them, and which are left out. */
export class Lineup {
  /** Those that run or are asleep, in order. An overridden one is among them, since its stand-in takes its place. */
  readonly entries: ComponentConfig[];
  /** Those that run only once a need or a look-up matches them. */
  readonly asleep = new Set<ComponentConfig>();
  /** Those that have only roles which were not chosen. */
  readonly ofOtherRoles: ComponentConfig[] = [];
  /** The kinds that do not run only because another came first, each with that one. */
  readonly kindsPassedOver: ReadonlyMap<Part, Part>;

  readonly #companions = new Map<ComponentConfig, ComponentConfig[]>();
  readonly #reasons = new References();
  readonly #dormant = new References();

  constructor(slots: readonly Slot[], terms: LineupTerms) {
    const present = slots.filter((slot) => !this.#leavesOut(slot, terms.way));
    // The kinds are chosen for the whole service, or a role that leaves the chosen one out would get another without a word.
    const unchosen = unchosenKinds(
      slots.flatMap(({ part }) => (part && !part.removal && !part.registration.command ? part : [])),
    );
    this.kindsPassedOver = new Map([...unchosen].filter(([, rival]) => rival.listings.length === 0));
    const isChosen = ({ part }: Slot) => part === null || !unchosen.has(part);
    const chosen = present.filter(isChosen);
    this.entries = chosen.map(({ entry }) => entry);

    const awake = isSlice(terms.way)
      ? rootsAmong(chosen, terms.way)
      : this.#runningAmong(slots, new Set(chosen), terms);
    for (const slot of chosen) if (!awake.has(slot) && !terms.isOverridden(slot.entry)) this.asleep.add(slot.entry);
    // The newest match wins, and of several kinds that must be the chosen one.
    const otherKinds = present.filter((slot) => !isChosen(slot)).map(({ entry }) => entry);
    for (const entry of [...otherKinds.reverse(), ...this.asleep]) this.#dormant.put(locatorOfEntry(entry), entry);
  }

  /** The entries that match and do not run, from which a component may yet be created on demand. The one to take comes first. */
  dormantFor(locator: unknown): ComponentConfig[] {
    return this.#dormant.getOptional<ComponentConfig>(locator);
  }

  /** Why nothing may be created for a locator, or null if something may. */
  whyLeftOut(locator: unknown): string | null {
    const reason = this.#reasons.getOneOptional<string>(locator);
    return reason && !this.dormantFor(locator).some((entry) => this.asleep.has(entry)) ? reason : null;
  }

  companionsOf(entry: ComponentConfig): readonly ComponentConfig[] {
    return this.#companions.get(entry) ?? [];
  }

  #runningAmong(slots: readonly Slot[], chosen: ReadonlySet<Slot>, terms: LineupTerms): ReadonlySet<Slot> {
    if (slots.every(({ part }) => part === null)) return chosen;
    const candidates = slots.map((slot) => candidateOf(slot, chosen.has(slot), terms));
    const { running, waitingByModule } = runningOf(candidates, terms.decorations);
    const waiting = new Map([...waitingByModule].map(([module, some]) => [module, some.map(({ entry }) => entry)]));
    for (const { entry, module } of candidates) this.#companions.set(entry, waiting.get(module) ?? []);
    return new Set(slots.filter((_slot, index) => running.has(candidates[index] as Candidate)));
  }

  #leavesOut(slot: Slot, way: Way): boolean {
    const reason = whyLeftOut(slot, way);
    if (reason === null) return false;
    this.#reasons.put(locatorOfEntry(slot.entry), reason);
    if (!slot.part?.removal && !slot.part?.registration.command) this.ofOtherRoles.push(slot.entry);
    return true;
  }
}

/** Only its roots are awake at first. What they need and look up is found as they are created and linked. */
function rootsAmong(slots: readonly Slot[], { only }: Way): Set<Slot> {
  const roots = new References((only ?? []).flatMap((root) => [root, true]));
  const isRoot = ({ entry, part }: Slot) =>
    part?.registration.command !== undefined ||
    isInEverySlice(entry.descriptor) ||
    roots.getOneOptional(locatorOfEntry(entry)) !== null;
  return new Set(slots.filter(isRoot));
}

function candidateOf({ entry, part }: Slot, isChosen: boolean, terms: LineupTerms): Candidate {
  const registration = entry.type ? null : (part?.registration ?? terms.factories.registrationOf?.(entry.descriptor));
  return {
    entry,
    needs: registration?.provider?.needs ?? [],
    module: part?.module ?? null,
    mayRun: isChosen && !terms.isOverridden(entry),
    isRemoved: part?.removal != null,
    isListed: part === null || part.listings.length > 0,
  };
}
