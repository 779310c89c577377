import { type ApplicationException, ConfigException, ConfigParams, type ConfigParamsLike } from "@mortise/commons";
import { Descriptor } from "@mortise/components";
import { type Problem, problem, throwIfAny } from "../problems/problem";
import { ComponentConfig } from "./component-config";
import type { EntryOrigin } from "./entry-origin";
import { whyUnnamed } from "./entry-slips";
import type { RenderedText } from "./rendered-text";

/** What the reading of a config found besides its entries. */
export interface Reading {
  problems: Problem[];
  /** The entries that were left out, each under a guess at what it was meant to be. */
  entries: ComponentConfig[];
  /** A file could not be read at all, so to look for more problems would only find the consequences. */
  isTotal: boolean;
  /** The config's file, and then the overlays. */
  files: RenderedText[];
  /** The entries of the overlays. */
  changes: ComponentConfig[];
  /** The descriptors that were listed before any overlay. Null with no overlay. */
  listed: ReadonlySet<string | undefined> | null;
}

const readings = new WeakMap<object, Reading>();

const newReading = (): Reading => ({ problems: [], entries: [], isTotal: false, files: [], changes: [], listed: null });

export const readingOf = (config: object): Reading => readings.get(config) ?? newReading();

/** Gathers the entries that can be read, and the problems of the others, so that all are reported at once. */
export class EntryCollector {
  readonly config = new ContainerConfig();
  readonly reading: Reading;

  constructor(problems: readonly Problem[] = []) {
    this.reading = { ...newReading(), problems: [...problems] };
    readings.set(this.config, this.reading);
  }

  add(name: string, settings: ConfigParams, origin: EntryOrigin | null): void {
    const missing = origin?.missing();
    if (missing?.has("descriptor") || missing?.has("type")) return void this.#leaveOut(settings, origin);
    const secrets = origin?.secrets();
    const secretName = secrets?.has("descriptor") ? "descriptor" : secrets?.has("type") && "type";
    try {
      if (secretName)
        throw new ConfigException(
          null,
          "BAD_CONFIG",
          `${secretName}: it names the component in logs, so it cannot hold a secret`,
        );
      this.config.push(Object.assign(ComponentConfig.fromConfig(settings), { origin }));
    } catch (error) {
      const { code, message: refusal } = error as ApplicationException;
      const slip = whyUnnamed(settings);
      const message = `${origin ? "" : `entry ${name}: `}${refusal}${slip ? `; ${slip.cause}` : ""}`;
      const place = this.#leaveOut(settings, origin).place(slip?.key ?? (refusal.startsWith("type") ? "type" : null));
      this.reading.problems.push(problem({ code, message, hint: slip?.hint ?? null, ...place }));
    }
  }

  #leaveOut(settings: ConfigParams, origin: EntryOrigin | null): ComponentConfig {
    const secrets = origin?.secrets();
    const keys = ["descriptor", ...settings.getKeys()].filter((key) => !secrets?.has(key));
    const values = keys.map((key) => settings.get(key));
    const meant = values.find((value) => value !== null && /^[\w*-]+:[\w*-]+:/.test(value));
    const [group, type] = meant?.split(":") ?? [];
    const guess = type ? new Descriptor(group, type, "*", "*", "*") : null;
    const entry = Object.assign(new ComponentConfig(guess, null, settings), { origin });
    this.reading.entries.push(entry);
    return entry;
  }
}

/** The entries of a container, in order. */
export class ContainerConfig extends Array<ComponentConfig> {
  /** `map` and `filter` would otherwise pass a length to the constructor. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(entries: Iterable<ComponentConfig> | null = null) {
    super();
    for (const entry of entries ?? []) this.push(entry);
  }

  /** From a list, or a map, of plain objects. */
  static fromValue(value: unknown): ContainerConfig {
    return ContainerConfig.fromConfig(ConfigParams.fromValue(value));
  }

  /** Each section is an entry. */
  static fromConfig(config: ConfigParamsLike | null): ContainerConfig {
    // One pass, where taking each section in turn would be quadratic.
    const sections = new Map<string, ConfigParams>();
    for (const [key, value] of Object.entries(new ConfigParams(config).toJSON())) {
      const dot = key.indexOf(".");
      const name = dot < 0 ? key : key.slice(0, dot);
      const section = sections.get(name) ?? new ConfigParams();
      sections.set(name, section);
      if (dot >= 0) section.put(key.slice(dot + 1), value);
    }
    const collector = new EntryCollector();
    for (const [name, section] of sections) collector.add(name, section, null);
    throwIfAny(collector.reading.problems);
    return collector.config;
  }
}
