import { Descriptor, References, type Registration, type Site } from "@mortise/components";
import { ComponentConfig } from "../config/component-config";
import { entryFromCode } from "../config/entry-from-code";
import { merge, refusalOf, removes, strayItems } from "../config/overlay";
import { placeOfSite } from "../problems/code-place";
import { messageOf, type Problem, problem } from "../problems/problem";
import type { UsedModule } from "./used-modules";

/** One thing that a module provides, with what the config says of it. */
export class Part {
  /** The config's entries for it, in their order. */
  readonly listings: ComponentConfig[] = [];
  /** The entry that leaves it out, or null. */
  removal: ComponentConfig | null = null;

  constructor(
    readonly descriptor: Descriptor,
    readonly registration: Registration,
    readonly module: UsedModule,
  ) {}

  /** Its defaults, with the config's entries merged over them. What is wrong with either is added to `problems`. */
  toEntry(problems: Problem[]): ComponentConfig {
    const { roles } = this.registration;
    const defaults = this.registration.module?.defaults.get(String(this.registration.locator)) ?? [];
    const sites = new Map<string, Site>();
    let entry = entryFromCode(this.descriptor, roles ? { lifecycle: { roles } } : null);
    for (const { settings, site } of defaults) {
      try {
        const layer = entryFromCode(this.descriptor, settings);
        for (const key of layer.config.getKeys()) if (key !== "descriptor") sites.set(key, site);
        entry = merge(entry, layer);
      } catch (error) {
        problems.push(problem({ code: "BAD_SETTING", message: messageOf(error), ...placeOfSite(site) }));
      }
    }
    entry = ComponentConfig.impliedFor(this.descriptor, entry.config);
    for (const listing of this.listings) {
      problems.push(...[refusalOf(listing) ?? [], strayItems(entry, listing)].flat());
      entry = merge(entry, listing);
      for (const key of listing.origin ? [] : listing.config.getKeys()) sites.delete(key);
    }
    entry.defaultSites = sites;
    return entry;
  }
}

/** The parts of the used modules, each with the entries that belong to it. */
export class Parts {
  readonly problems: Problem[] = [];

  /** By the text of the descriptor, in the order of the modules. */
  readonly #parts = new Map<string, Part>();
  readonly #registered = new References();
  readonly #byEntry = new Map<ComponentConfig, Part>();

  /** `changes` are the overlays' entries, which can remove a part that no file beneath them lists. */
  constructor(
    modules: readonly UsedModule[],
    entries: readonly ComponentConfig[],
    changes: readonly ComponentConfig[],
  ) {
    const byAnchor = new Map<ComponentConfig | null, UsedModule[]>();
    for (const module of modules) byAnchor.set(module.anchor, [...(byAnchor.get(module.anchor) ?? []), module]);
    // As a factory does, a module that the config names serves only the entries below it.
    const registerAfter = (anchor: ComponentConfig | null) => {
      for (const module of byAnchor.get(anchor) ?? [])
        for (const registration of module.outline.registrations) this.#register(registration, module);
    };
    registerAfter(null);
    for (const entry of entries) {
      const part = this.#partOrNewFor(entry);
      registerAfter(entry);
      if (part === null) continue;
      this.#byEntry.set(entry, part);
      part.listings.push(entry);
      part.removal = removes(entry) ? entry : null;
    }
    for (const change of changes) {
      const part = this.#partOrNewFor(change);
      if (part) part.removal = removes(change) ? change : null;
    }
  }

  get all(): Part[] {
    return [...this.#parts.values()];
  }

  has(entry: ComponentConfig): boolean {
    return this.#byEntry.has(entry);
  }

  /** Whether some part has a descriptor that matches the entry's. */
  isFor({ descriptor }: ComponentConfig): boolean {
    return descriptor !== null && this.#registered.getOneOptional(descriptor) !== null;
  }

  /** Null if the entry is for none. One that could be for several is a problem. */
  #registeredFor(entry: ComponentConfig): Part | null {
    const { descriptor } = entry;
    const matches = descriptor ? this.#registered.getOptional<Part>(descriptor) : [];
    const exact = matches.find((one) => one.descriptor.exactMatch(descriptor as Descriptor));
    if (exact || matches.length < 2 || descriptor?.isComplete()) return exact ?? matches.at(-1) ?? null;
    const names = matches.toReversed().map((one) => `"${one.descriptor.toString()}"`);
    const listed = names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");
    const message = `"${String(descriptor)}" matches several parts: ${listed}`;
    const hint = "An entry is for one part. Write one for each, with its whole descriptor.";
    if (!this.problems.some((known) => known.message === message))
      this.problems.push(problem({ code: "BAD_DESCRIPTOR", message, hint, ...entry.place() }));
    return matches.at(-1) as Part;
  }

  /** A registration with wildcards stands for as many parts as the config lists under it, or for itself if that is none. */
  #partOrNewFor(entry: ComponentConfig): Part | null {
    const [registered, { descriptor }] = [this.#registeredFor(entry), entry];
    if (!descriptor || !registered || registered.descriptor.isComplete()) return registered;
    const part =
      this.#parts.get(descriptor.toString()) ?? new Part(descriptor, registered.registration, registered.module);
    if (part !== registered && registered.listings.length === 0) this.#parts.delete(registered.descriptor.toString());
    this.#parts.set(descriptor.toString(), part);
    return part;
  }

  /** A second registration of one descriptor is shadowed by the first, which a warning says. */
  #register(registration: Registration, module: UsedModule): void {
    const descriptor = Descriptor.from(registration.locator);
    if (descriptor === null || this.#parts.has(descriptor.toString())) return;
    const part = new Part(descriptor, registration, module);
    this.#parts.set(descriptor.toString(), part);
    this.#registered.put(descriptor, part);
  }
}

/**
 * Of several kinds of one type in a module, those that the config lists run, or else the first. This gives the others, each
 * with one that runs. Kinds that were registered for different roles are no alternatives.
 */
export function unchosenKinds(present: readonly Part[]): Map<Part, Part> {
  const typeOf = ({ descriptor, registration }: Part) =>
    [descriptor.getGroup(), descriptor.getType(), descriptor.getName(), registration.roles].join(":");
  const isListed = ({ listings }: Part) => listings.length > 0;
  const chosen = new Map(present.filter(isListed).map((part) => [typeOf(part), part]));
  const unchosen = new Map<Part, Part>();
  for (const part of present.filter((one) => !isListed(one))) {
    const rival = chosen.get(typeOf(part));
    if (rival) unchosen.set(part, rival);
    else chosen.set(typeOf(part), part);
  }
  return unchosen;
}
