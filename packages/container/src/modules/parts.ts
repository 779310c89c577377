import { Descriptor, References, type Registration } from "@mortise/components";
import { ComponentConfig } from "../config/component-config";
import { entryFromCode } from "../config/entry-from-code";
import { merge, refusalOf, removes } from "../config/overlay";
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
    const layers = defaults.flatMap(({ settings, site }) => {
      try {
        return entryFromCode(this.descriptor, settings);
      } catch (error) {
        problems.push(problem({ code: "BAD_SETTING", message: messageOf(error), ...placeOfSite(site) }));
        return [];
      }
    });
    problems.push(...this.listings.flatMap((listing) => refusalOf(listing) ?? []));
    const { config } = layers.reduce(merge, entryFromCode(this.descriptor, roles ? { lifecycle: { roles } } : null));
    return this.listings.reduce(merge, ComponentConfig.impliedFor(this.descriptor, config));
  }
}

/** The parts of the used modules, each with the entries that belong to it. */
export class Parts {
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
    for (const module of modules)
      for (const registration of module.outline.registrations) this.#register(registration, module);
    for (const entry of entries) {
      const part = this.partFor(entry);
      if (part === null) continue;
      this.#byEntry.set(entry, part);
      part.listings.push(entry);
      part.removal = removes(entry) ? entry : null;
    }
    for (const change of changes) {
      const part = this.partFor(change);
      if (part) part.removal = removes(change) ? change : null;
    }
  }

  get all(): Part[] {
    return [...this.#parts.values()];
  }

  has(entry: ComponentConfig): boolean {
    return this.#byEntry.has(entry);
  }

  /** A registration with wildcards stands for as many parts as the config lists under it, or for itself if that is none. */
  partFor({ descriptor }: ComponentConfig): Part | null {
    const matches = descriptor ? this.#registered.getOptional<Part>(descriptor) : [];
    const registered = matches.find((one) => one.descriptor.exactMatch(descriptor as Descriptor)) ?? matches.at(-1);
    if (!descriptor || !registered || registered.descriptor.isComplete()) return registered ?? null;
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

/** Of several kinds of one type in a module, those that the config lists, or else the first. */
export function chosenKinds(present: readonly Part[]): Set<Part> {
  const typeOf = ({ descriptor }: Part) =>
    [descriptor.getGroup(), descriptor.getType(), descriptor.getName()].join(":");
  const chosen = new Set(present.filter(({ listings }) => listings.length > 0));
  const settled = new Set([...chosen].map(typeOf));
  for (const part of present) {
    if (!settled.has(typeOf(part))) chosen.add(part);
    settled.add(typeOf(part));
  }
  return chosen;
}
