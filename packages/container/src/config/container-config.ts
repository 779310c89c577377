import { type ApplicationException, ConfigParams } from "@mortise/commons";
import { Descriptor } from "@mortise/components";
import { type Problem, problem, throwIfAny } from "../problems/problem";
import { ComponentConfig } from "./component-config";
import type { EntryOrigin } from "./entry-origin";

/** What could not be read of a config. */
export interface Flaws {
  problems: Problem[];
  /** The entries that were left out, each under a guess at what it was meant to be. */
  entries: ComponentConfig[];
  /** Nothing at all could be read, so to look for more problems would only find the consequences. */
  isTotal?: boolean;
}

const flawsByConfig = new WeakMap<object, Flaws>();

export const flawsOf = (config: object): Flaws => flawsByConfig.get(config) ?? { problems: [], entries: [] };

/** Gathers the entries that can be read, and the problems of the others, so that all are reported at once. */
export class EntryCollector {
  readonly config = new ContainerConfig();
  readonly flaws: Flaws;

  constructor(problems: readonly Problem[] = []) {
    this.flaws = { problems: [...problems], entries: [] };
    flawsByConfig.set(this.config, this.flaws);
  }

  add(name: string, settings: ConfigParams, origin: EntryOrigin | null): void {
    const lacksName = origin?.incompleteKeys().some((key) => key === "descriptor" || key === "type");
    if (lacksName) return void this.#leaveOut(settings, origin);
    try {
      this.config.push(Object.assign(ComponentConfig.fromConfig(settings), { origin }));
    } catch (error) {
      const { code, message } = error as ApplicationException;
      const place = this.#leaveOut(settings, origin).place(message.startsWith("type") ? "type" : null);
      this.flaws.problems.push(problem({ code, message: origin ? message : `entry ${name}: ${message}`, ...place }));
    }
  }

  #leaveOut(settings: ConfigParams, origin: EntryOrigin | null): ComponentConfig {
    const values = [settings.get("descriptor"), ...settings.getKeys().map((key) => settings.get(key))];
    const meant = values.find((value) => value !== null && /^[\w*-]+:[\w*-]+:/.test(value));
    const [group, type] = meant?.split(":") ?? [];
    const guess = type ? new Descriptor(group, type, "*", "*", "*") : null;
    const entry = Object.assign(new ComponentConfig(guess, null, settings), { origin });
    this.flaws.entries.push(entry);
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
  static fromConfig(config: ConfigParams | null): ContainerConfig {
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
    throwIfAny(collector.flaws.problems);
    return collector.config;
  }
}
