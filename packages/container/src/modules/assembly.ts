import { type IFactory, References } from "@mortise/components";
import { ComponentConfig } from "../config/component-config";
import { type Reading, readingOf } from "../config/container-config";
import { rolesOf } from "../config/entry-lifecycle";
import { type Listing, missingIn, withEntriesFromCode } from "../config/overlay";
import { type Problem, problem } from "../problems/problem";
import { Lineup, type Slot } from "./lineup";
import { type Part, Parts } from "./parts";
import { namesakeModules, type UsedModule, usedModulesOf } from "./used-modules";
import {
  type Command,
  commandsOf,
  isInRoles,
  isWhole,
  namesakeCommands,
  unknownCommand,
  unknownRole,
  type Way,
} from "./ways";

/** What a container has been given besides its config. */
export interface Wiring {
  readonly factories: IFactory;
  readonly entriesFromCode: readonly ComponentConfig[];
  /** The locators of the overrides. */
  readonly overridden: readonly unknown[];
  /** The factories that entries have named as their `type`, and that are or need modules. It grows as they are loaded. */
  readonly listedFactories: Map<string, IFactory>;
}

interface Layout {
  readonly parts: Parts | null;
  /** Null while every entry of the config runs, and no other. */
  readonly lineup: Lineup | null;
}

const NONE: readonly ComponentConfig[] = [];

const typeKeyOf = ({ type, origin }: ComponentConfig) => `${origin?.folder}\0${type?.toString()}`;

/** Turns a container's modules and config into the factories and entries of one blueprint, for one way of running. */
export class Assembly {
  readonly reading: Reading;

  readonly #wiring: Wiring;
  readonly #listing: Listing;
  readonly #overrides: References;
  /** Each part's entry is made once, since a transition knows an entry by its identity. */
  readonly #entriesOfParts = new Map<string, ComponentConfig>();
  readonly #problemsOfParts: Problem[] = [];
  readonly #listed = new Map<ComponentConfig, IFactory>();
  #modules: UsedModule[] = [];
  /** Made at first use, since an assembly that is asked only for its commands needs none. */
  #layout: Layout | null = null;

  constructor(
    wiring: Wiring,
    config: readonly ComponentConfig[],
    readonly way: Way,
  ) {
    const listing = withEntriesFromCode(wiring.entriesFromCode, config);
    this.reading = readingOf(config);
    this.#wiring = wiring;
    this.#listing = { ...listing, entries: listing.entries.map((entry) => ComponentConfig.copyOf(entry)) };
    this.#overrides = new References(wiring.overridden.flatMap((locator) => [locator, true]));
    this.#assemble();
  }

  /** Those that run or are asleep, in order. */
  get entries(): readonly ComponentConfig[] {
    return this.#lineup?.entries ?? this.#listing.entries;
  }

  /** Those of every way, and those that could not be read, whose secrets may still be quoted in a problem. */
  get allEntries(): ComponentConfig[] {
    const ofParts = this.#parts ? this.#entriesOfParts.values() : [];
    return [...this.#listing.entries, ...ofParts, ...this.reading.entries];
  }

  get entriesOfOtherRoles(): readonly ComponentConfig[] {
    return this.#lineup?.ofOtherRoles ?? [];
  }

  get modules(): readonly UsedModule[] {
    return this.#modules;
  }

  get roles(): string[] {
    return [...new Set(this.allEntries.flatMap(rolesOf))];
  }

  get commands(): Command[] {
    return commandsOf(this.#modules);
  }

  /** Those of the wiring and of the reading. A missing parameter counts only if an entry that runs lacks it. */
  get problems(): Problem[] {
    const ofWiring = [
      ...namesakeModules(this.#modules),
      ...namesakeCommands(this.commands),
      ...(this.#parts?.problems ?? []),
      ...this.#problemsOfParts,
      // The role or the command may be in what could not be read.
      ...(this.reading.isTotal || this.reading.entries.length > 0 ? [] : this.#unknownNames),
    ];
    if (this.reading.problems.length === 0) return ofWiring;
    const running = this.entries.filter((entry) => !this.isAsleep(entry) && !this.#isOverridden(entry));
    const [wasMissed, isMissed] = [missingIn(this.#listing.entries), missingIn([...running, ...this.reading.entries])];
    return [...this.reading.problems.filter((one) => isMissed.has(one) || !wasMissed.has(one)), ...ofWiring];
  }

  /** With the entries that are awake, and those that `hasWoken` says have joined them. */
  listingWith(hasWoken: (entry: ComponentConfig) => boolean): Listing {
    const { files, unmet } = this.#listing;
    const entries = this.entries.filter((entry) => !this.isAsleep(entry) || hasWoken(entry));
    return { entries, files, unmet: unmet.filter(({ change }) => !this.isOfPart(change)) };
  }

  /** Whether it runs only once a need or a look-up matches it. */
  isAsleep(entry: ComponentConfig): boolean {
    return this.#lineup?.asleep.has(entry) ?? false;
  }

  /** Whether the entry gives settings to a module's part. */
  isOfPart(entry: ComponentConfig): boolean {
    return this.#parts?.isFor(entry) ?? false;
  }

  isRemoved(locator: unknown): boolean {
    return this.#parts?.all.some((part) => part.removal && part.registration.locator === locator) ?? false;
  }

  /** The parts that the config lists more than once. */
  get repeatedListings(): readonly (readonly ComponentConfig[])[] {
    const inFiles = (this.#parts?.all ?? []).map(({ listings }) => listings.filter(({ origin }) => origin !== null));
    return inFiles.filter((listings) => listings.length > 1);
  }

  /** The kinds that do not run only because another came first, each with that one. */
  get kindsPassedOver(): ReadonlyMap<Part, Part> {
    return this.#lineup?.kindsPassedOver ?? new Map();
  }

  /** The other sleeping parts of its module that run once this one does. */
  companionsOf(entry: ComponentConfig): readonly ComponentConfig[] {
    return this.#lineup?.companionsOf(entry) ?? NONE;
  }

  dormantFor(locator: unknown): readonly ComponentConfig[] {
    return this.#lineup?.dormantFor(locator) ?? NONE;
  }

  asleepFor(locator: unknown): readonly ComponentConfig[] {
    return this.#lineup?.dormantFor(locator).filter((entry) => this.isAsleep(entry)) ?? NONE;
  }

  whyLeftOut(locator: unknown): string | null {
    return this.#lineup?.whyLeftOut(locator) ?? null;
  }

  /** Each entry once, also those that {@link Assembly.noteListed} adds on the way. */
  *eachEntry(): Generator<ComponentConfig> {
    const given = new Set<ComponentConfig>();
    for (let hasChanged = true; hasChanged;) {
      const { entries } = this;
      hasChanged = false;
      for (const entry of entries) {
        if (given.has(entry)) continue;
        given.add(entry);
        yield entry;
        hasChanged = entries !== this.entries;
        if (hasChanged) break;
      }
    }
  }

  /** For an entry whose `type` has turned out to bring modules. That shows only when it is loaded, in its turn as a class is. */
  noteListed(entry: ComponentConfig, factory: IFactory): void {
    if (this.#listed.get(entry) === factory) return;
    this.#wiring.listedFactories.set(typeKeyOf(entry), factory);
    this.#assemble();
  }

  get #parts(): Parts | null {
    return (this.#layout ??= this.#layOut()).parts;
  }

  get #lineup(): Lineup | null {
    return (this.#layout ??= this.#layOut()).lineup;
  }

  get #unknownNames(): Problem[] {
    const { roles, command } = this.way;
    const known = roles.length > 0 ? this.roles : [];
    const ofRoles = roles.filter((role) => !known.includes(role)).map((role) => unknownRole(role, known));
    if (command === null) return ofRoles;
    const named = this.commands.find((one) => one.command.name === command);
    if (!named) return [...ofRoles, unknownCommand(command, this.commands)];
    const hint = this.whyLeftOut(named.locator);
    const message = `the command "${command}" has been removed`;
    return hint ? [...ofRoles, problem({ code: "UNKNOWN_COMMAND", message, hint })] : ofRoles;
  }

  #assemble(): void {
    const [{ factories, listedFactories }, { way }] = [this.#wiring, this];
    const { entries } = this.#listing;
    this.#listed.clear();
    for (const entry of listedFactories.size > 0 ? entries : []) {
      const factory = entry.type && isInRoles(entry, way) ? listedFactories.get(typeKeyOf(entry)) : undefined;
      if (factory) this.#listed.set(entry, factory);
    }
    const listed = [...this.#listed].map(([anchor, factory]) => ({ factory, anchor }));
    this.#modules = usedModulesOf([{ factory: factories, anchor: null }, ...listed]);
    this.#layout = null;
  }

  #layOut(): Layout {
    const [{ factories }, { way }] = [this.#wiring, this];
    if (this.#modules.length === 0 && isWhole(way)) return { parts: null, lineup: null };

    const parts = new Parts(this.#modules, this.#listing.entries, this.reading.changes);
    const given = [factories, ...this.#listed.values()].flatMap((one) => [...(one.getOutlines?.().values() ?? [])]);
    const outlines = [...given, ...this.#modules.map(({ outline }) => outline)];
    const decorations = [...new Set(outlines.flatMap((outline) => outline.decorations))];
    const isOverridden = (entry: ComponentConfig) => this.#isOverridden(entry);
    return { parts, lineup: new Lineup(this.#slotsWith(parts), { way, factories, decorations, isOverridden }) };
  }

  /** The parts come before the config's entries, or after the entry that names their module. */
  #slotsWith(parts: Parts): Slot[] {
    const byAnchor = new Map(this.#modules.map(({ anchor }) => [anchor, [] as Slot[]]));
    for (const part of parts.all) byAnchor.get(part.module.anchor)?.push({ entry: this.#entryOf(part), part });
    const others = this.#listing.entries.filter((entry) => !parts.has(entry));
    const ofConfig = others.flatMap((entry) => [{ entry, part: null }, ...(byAnchor.get(entry) ?? [])]);
    return [...(byAnchor.get(null) ?? []), ...ofConfig];
  }

  #entryOf(part: Part): ComponentConfig {
    const entry = this.#entriesOfParts.get(part.descriptor.toString()) ?? part.toEntry(this.#problemsOfParts);
    this.#entriesOfParts.set(part.descriptor.toString(), entry);
    return entry;
  }

  #isOverridden({ descriptor, type }: ComponentConfig): boolean {
    return (
      this.#wiring.overridden.length > 0 &&
      [descriptor, type].some((one) => this.#overrides.getOneOptional(one) !== null)
    );
  }
}
