import { Timers } from "@mortise/commons";
import { Descriptor, type IReferences, type IServiceState, type LifecycleEvent } from "@mortise/components";
import { CompositeLogger, type ILogger, type LogLevel } from "@mortise/observability";

const LOGGERS = new Descriptor<Partial<ILogger>>("*", "logger", "*", "*", "*");

/** A level that stands in for the config's. */
export interface Override {
  readonly level: LogLevel;
  readonly until: Date;
}

const isSettable = (logger: Partial<ILogger>): logger is ILogger =>
  typeof logger.setLevel === "function" &&
  typeof logger.getLevel === "function" &&
  !CompositeLogger.isComposite(logger);

const byService = new WeakMap<IServiceState, LevelOverride>();

/** Gives a service's loggers another level for a while. It belongs to the service, since a reload may replace the controller. */
export class LevelOverride {
  readonly #service: IServiceState;
  /** Each logger that has been changed, with the level that its config gave it. */
  readonly #configured = new Map<ILogger, LogLevel>();
  #current: Override | null = null;
  #stopFollowing = () => {};

  private constructor(service: IServiceState) {
    this.#service = service;
  }

  static of(service: IServiceState): LevelOverride {
    const override = byService.get(service) ?? new LevelOverride(service);
    byService.set(service, override);
    return override;
  }

  get current(): Override | null {
    return this.#current;
  }

  /** Takes the place of an earlier one. It gives how many loggers have the level. */
  begin(level: LogLevel, duration: number, references: IReferences): number {
    this.#end();
    this.#current = { level, until: new Date(Date.now() + duration) };
    const timer = Timers.after(duration, () => this.#expire()).unref();
    const unsubscribe = this.#service.subscribe?.((event) => this.#onEvent(event, level, references));
    this.#stopFollowing = () => (clearTimeout(timer), unsubscribe?.());
    this.#apply(level, references);
    if (this.#configured.size === 0) this.#end();
    return this.#configured.size;
  }

  #onEvent({ phase, instance }: LifecycleEvent, level: LogLevel, references: IReferences): void {
    if (phase === "stop") return this.#end();
    // Its config has given it a level anew, which is the one to go back to.
    if (phase === "reconfigure") this.#configured.delete(instance as ILogger);
    if (phase === "reload" || phase === "restart") this.#apply(level, references);
  }

  #apply(level: LogLevel, references: IReferences): void {
    const loggers = references.getOptional(LOGGERS).filter(isSettable);
    for (const logger of this.#configured.keys()) if (!loggers.includes(logger)) this.#configured.delete(logger);
    for (const logger of loggers) {
      if (!this.#configured.has(logger)) this.#configured.set(logger, logger.getLevel());
      logger.setLevel(level);
    }
  }

  #expire(): void {
    this.#end();
    this.#service.log?.(null, "The log level is the config's again");
  }

  #end(): void {
    this.#stopFollowing();
    for (const [logger, level] of this.#configured) logger.setLevel(level);
    this.#configured.clear();
    this.#current = null;
  }
}
