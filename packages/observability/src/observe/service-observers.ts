import { Secrets } from "@mortise/commons";
import { type IReferences, type IServiceState, Referencer, References } from "@mortise/components";
import { ConsoleLogger } from "../log/console-logger";
import { CompositeLogger } from "../log/composite-logger";
import { membersOfComposite } from "../members-of-composite";
import type { IServiceObserver } from "./observer";

interface Role {
  observer: IServiceObserver;
  holders: Set<object>;
}

/** Names that are built from changing text could otherwise fill the log and the memory with warnings. */
const MAX_WARNINGS = 100;

const byService = new WeakMap<object, ServiceObservers>();

/**
 * Where a service's telemetry meets its endpoints and jobs. They do not look each other up, since a reload that changed
 * the telemetry would then replace them all.
 */
export class ServiceObservers {
  /** Null for references that were made by hand. */
  readonly service: IServiceState | null;

  readonly #roles = new Map<string, Role>();
  readonly #warnings = new Set<string>();
  #active: readonly IServiceObserver[] = [];
  #references: IReferences;
  #unsubscribes: (() => void)[] = [];

  private constructor(references: IReferences) {
    this.#references = references;
    this.service = Referencer.getService(references);
  }

  /** Those of the service that gave a component these references. */
  static of(references: IReferences): ServiceObservers {
    const key = Referencer.getService(references) ?? references;
    const observers = byService.get(key) ?? new ServiceObservers(references);
    observers.#references = references;
    byService.set(key, observers);
    return observers;
  }

  static activeIn(service: IServiceState | null): readonly IServiceObserver[] {
    return (service && byService.get(service)?.active) ?? [];
  }

  /** For a component that has not been linked. */
  static alone(): ServiceObservers {
    return new ServiceObservers(new References());
  }

  get active(): readonly IServiceObserver[] {
    return this.#active;
  }

  /**
   * The service's one observer in a role, which is active while any component holds it. A reload links a component
   * beside the one that it replaces, and the two share the observer, so nothing is lost or seen twice.
   */
  hold<T extends IServiceObserver>(holder: object, name: string, create: () => T): T {
    const role = this.#roles.get(name) ?? { observer: create(), holders: new Set() };
    this.#roles.set(name, role);
    role.holders.add(holder);
    this.#update();
    return role.observer as T;
  }

  release(holder: object): void {
    for (const { holders } of this.#roles.values()) holders.delete(holder);
    this.#update();
  }

  readonly redact = (text: string): string => this.service?.redact(text) ?? Secrets.maskText(text);

  /** Writes to the loggers that are in force now, or to the console if there is none. */
  warnOnce(message: string): void {
    if (this.#warnings.has(message) || this.#warnings.size >= MAX_WARNINGS) return;
    this.#warnings.add(message);
    const hasLoggers = membersOfComposite(this.#references, "logger").length > 0;
    try {
      (hasLoggers ? new CompositeLogger(this.#references) : new ConsoleLogger()).warn(null, this.redact(message));
    } catch {
      // The caller only counted something, and a broken logger must not fail its work.
    }
  }

  #update(): void {
    this.#active = [...this.#roles.values()].flatMap(({ observer, holders }) => (holders.size > 0 ? observer : []));
    for (const unsubscribe of this.#unsubscribes) unsubscribe();
    // One each, so that an observer which throws keeps no event from the others.
    this.#unsubscribes = this.#active.flatMap(
      (observer) => this.service?.subscribe?.((event) => observer.onEvent?.(event)) ?? [],
    );
  }
}
