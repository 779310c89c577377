import { Descriptor, type IFactory, type Provider, References } from "@mortise/components";
import { ComponentConfig } from "../config/component-config";
import { type Reading, readingOf } from "../config/container-config";
import { type Listing, missingIn, withEntriesFromCode } from "../config/overlay";
import { inBrackets } from "../problems/code-place";
import type { Problem } from "../problems/problem";
import { chosenKinds, type Part, Parts } from "./parts";
import { type Candidate, runningOf } from "./running-parts";
import { namesakeModules, type UsedModule, usedModulesOf } from "./used-modules";

/** What a container has been given besides its config. */
export interface Wiring {
  readonly factories: IFactory;
  readonly entriesFromCode: readonly ComponentConfig[];
  /** The locators of the overrides. */
  readonly overridden: readonly unknown[];
  /** The modules that entries have named as their `type`, by {@link typeKeyOf}. It grows as they are loaded. */
  readonly listedModules: Map<string, IFactory>;
}

export const typeKeyOf = ({ type, origin }: ComponentConfig) => `${origin?.folder}\0${type?.toString()}`;

/** Turns a container's modules and config into the factories and entries of one blueprint. */
export class Assembly {
  readonly reading: Reading;

  readonly #wiring: Wiring;
  readonly #listing: Listing;
  readonly #overrides: References;
  /** Each part's entry is made once, since a transition knows an entry by its identity. */
  readonly #entriesOfParts = new Map<string, ComponentConfig>();
  readonly #problemsOfParts: Problem[] = [];
  #modules: UsedModule[] = [];
  #parts: Parts | null = null;
  #entries: ComponentConfig[] = [];
  /** The entries of the parts that run only on demand. */
  #dormant = new References();
  /** For each part that the config leaves out, the entry that does. */
  #removed = new References();

  constructor(wiring: Wiring, config: readonly ComponentConfig[]) {
    const listing = withEntriesFromCode(wiring.entriesFromCode, config);
    this.reading = readingOf(config);
    this.#wiring = wiring;
    this.#listing = { ...listing, entries: listing.entries.map((entry) => ComponentConfig.copyOf(entry)) };
    this.#overrides = new References(wiring.overridden.flatMap((locator) => [locator, true]));
    this.#assemble();
  }

  /** Those to create, in order. An overridden one is among them, since its stand-in takes its place. */
  get entries(): readonly ComponentConfig[] {
    return this.#entries;
  }

  /** Those that could be read, and those that could not, whose secrets may still be quoted in a problem. */
  get allEntries(): ComponentConfig[] {
    return [...this.#listing.entries, ...this.#entriesOfParts.values(), ...this.reading.entries];
  }

  get listing(): Listing {
    const { files, unmet } = this.#listing;
    return { entries: this.#entries, files, unmet: unmet.filter(({ change }) => !this.#parts?.partFor(change)) };
  }

  get modules(): readonly UsedModule[] {
    return this.#modules;
  }

  /** Those of the modules and of the reading, less the parameters that only entries lack which do not run. */
  get problems(): Problem[] {
    const ofModules = [...namesakeModules(this.#modules), ...this.#problemsOfParts];
    if (this.reading.problems.length === 0) return ofModules;
    const running = this.#entries.filter((entry) => !this.#isOverridden(entry));
    const [wasMissed, isMissed] = [missingIn(this.#listing.entries), missingIn([...running, ...this.reading.entries])];
    return [...this.reading.problems.filter((one) => isMissed.has(one) || !wasMissed.has(one)), ...ofModules];
  }

  /** Whether the entry gives settings to a module's part. */
  isOfPart(entry: ComponentConfig): boolean {
    return this.#parts?.partFor(entry) != null;
  }

  /** The entry with which a module's part that does not run is created on demand, or null. */
  dormantEntryFor(locator: unknown): ComponentConfig | null {
    return this.#parts && Descriptor.from(locator) ? this.#dormant.getOneOptional<ComponentConfig>(locator) : null;
  }

  /** Why nothing may be created for a locator, or null if something may. */
  whyLeftOut(locator: unknown): string | null {
    const removal =
      this.#parts && Descriptor.from(locator) ? this.#removed.getOneOptional<ComponentConfig>(locator) : null;
    if (removal === null || this.dormantEntryFor(locator)) return null;
    return `"${String(removal.descriptor)}" is left out by "remove: true"${inBrackets(removal.place())}. Take that out, or remove what needs it too.`;
  }

  /** Each entry once, also those that {@link Assembly.noteModule} adds on the way. */
  *eachEntry(): Generator<ComponentConfig> {
    const given = new Set<ComponentConfig>();
    for (let entries: ComponentConfig[] | null = null; entries !== this.#entries;) {
      entries = this.#entries;
      for (const entry of entries) {
        if (entries !== this.#entries) break;
        if (given.has(entry)) continue;
        // Only an entry with a type can turn out to be a module, but any may have come before one.
        given.add(entry);
        yield entry;
      }
    }
  }

  /** For an entry whose `type` has turned out to be a module. It is loaded no sooner than a class would be. */
  noteModule(entry: ComponentConfig, module: IFactory): void {
    if (
      this.#wiring.listedModules.get(typeKeyOf(entry)) === module &&
      this.#modules.some(({ factory }) => factory === module)
    )
      return;
    this.#wiring.listedModules.set(typeKeyOf(entry), module);
    this.#assemble();
  }

  #assemble(): void {
    const { factories, listedModules } = this.#wiring;
    const { entries } = this.#listing;
    const listed =
      listedModules.size === 0
        ? []
        : entries.flatMap((anchor) => {
            const factory = anchor.type && listedModules.get(typeKeyOf(anchor));
            return factory ? { factory, anchor } : [];
          });
    this.#modules = usedModulesOf([{ factory: factories, anchor: null }, ...listed]);
    this.#entries = entries;
    if (this.#modules.length > 0)
      this.#addParts((this.#parts = new Parts(this.#modules, entries, this.reading.changes)));
  }

  #addParts(parts: Parts): void {
    const [all, others] = [parts.all, this.#listing.entries.filter((entry) => !parts.has(entry))];
    const chosen = chosenKinds(all);
    const candidates = new Map(
      all.map((part) => [part, this.#candidateOf(this.#entryOf(part), part, chosen.has(part))]),
    );
    const outlines = [
      ...(this.#wiring.factories.getOutlines?.().values() ?? []),
      ...this.#modules.map(({ outline }) => outline),
    ];
    const decorations = [...new Set(outlines.flatMap((outline) => outline.decorations))];
    const running = runningOf(
      [...candidates.values(), ...others.map((entry) => this.#candidateOf(entry, null, true))],
      decorations,
    );

    const byAnchor = new Map<ComponentConfig | null, ComponentConfig[]>(
      this.#modules.map(({ anchor }) => [anchor, []]),
    );
    const dormant: Part[] = [];
    this.#removed = new References();
    for (const [part, candidate] of candidates) {
      if (running.has(candidate) || (chosen.has(part) && !candidate.mayRun))
        byAnchor.get(part.module.anchor)?.push(candidate.entry);
      else if (part.removal) this.#removed.put(part.descriptor, part.removal);
      else dormant.push(part);
    }
    // The newest match wins, and of several kinds that must be the chosen one.
    const byRank = [
      ...dormant.filter((part) => !chosen.has(part)).reverse(),
      ...dormant.filter((part) => chosen.has(part)),
    ];
    this.#dormant = new References(byRank.flatMap((part) => [part.descriptor, this.#entryOf(part)]));
    this.#entries = [
      ...(byAnchor.get(null) ?? []),
      ...others.flatMap((entry) => [entry, ...(byAnchor.get(entry) ?? [])]),
    ];
  }

  #entryOf(part: Part): ComponentConfig {
    const entry = this.#entriesOfParts.get(part.descriptor.toString()) ?? part.toEntry(this.#problemsOfParts);
    this.#entriesOfParts.set(part.descriptor.toString(), entry);
    return entry;
  }

  #candidateOf(entry: ComponentConfig, part: Part | null, isChosen: boolean): Candidate {
    const { type, descriptor } = entry;
    const registration = type ? null : (part?.registration ?? this.#wiring.factories.registrationOf?.(descriptor));
    const needs: Provider["needs"] = registration?.provider?.needs ?? [];
    return { entry, needs, module: part?.module ?? null, mayRun: isChosen && !this.#isOverridden(entry) };
  }

  #isOverridden({ descriptor, type }: ComponentConfig): boolean {
    return (
      this.#wiring.overridden.length > 0 &&
      [descriptor, type].some((one) => this.#overrides.getOneOptional(one) !== null)
    );
  }
}
