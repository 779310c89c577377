import { once } from "node:events";
import { type ConfigParams, type ConfigSchema, type IConfigurable, InvalidStateException } from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  DependencyResolver,
  Descriptor,
  type IReadyAware,
  type IReferenceable,
  type IReferences,
  type ISwitchAware,
} from "@mortise/components";
import type { ILock } from "@mortise/logic";
import { CompositeCounters, CompositeLogger } from "@mortise/observability";
import { Exclusion } from "./exclusion";
import type { JobContext } from "./job-context";
import { jobSchema, type JobSettings, readJobSettings } from "./job-settings";
import { Roster } from "./roster";
import { Scheduler } from "./scheduler";

function notCalled(method: string): Error {
  const message = `Job's ${method} has not run; a subclass that overrides it must call super.${method}`;
  return new InvalidStateException(null, "JOB_NOT_SET_UP", message).withStackTrace("");
}

/**
 * Work that runs on a schedule while the service is up, and never overlaps itself. A subclass implements `run`.
 *
 * Config: `every`, or `cron` with `time_zone` (UTC); `exclusive` (false); `name`; `options.scope` (false),
 * `options.lock_ttl` (30s); `dependencies.lock`.
 */
export abstract class Job implements IConfigurable, IReferenceable, IReadyAware, ISwitchAware {
  static configSchema: ConfigSchema = jobSchema;

  protected readonly _logger = new CompositeLogger();
  protected readonly _counters = new CompositeCounters();

  readonly #dependencies = DependencyResolver.fromTuples("lock", new Descriptor("*", "lock", "*", "*", "*"));
  #settings: JobSettings | null = null;
  #isLinked = false;
  #exclusion: Exclusion | null = null;
  #scheduler: Scheduler | null = null;

  /** One run. If it throws or rejects, that is logged and counted, and the next run still comes. */
  abstract run(context: JobContext): unknown;

  configure(config: ConfigParams): void {
    this.#settings = readJobSettings(config, this.constructor.name);
    this.#dependencies.configure(config);
  }

  setReferences(references: IReferences): void {
    this._logger.setReferences(references);
    this._counters.setReferences(references);
    this.#dependencies.setReferences(references);
    const settings = this.#settings;
    // A required look-up would have the container create a null lock where the config lists none.
    this.#exclusion = settings?.isExclusive
      ? new Exclusion(this.#dependencies.getOneOptional<ILock>("lock"), settings)
      : null;
    this.#isLinked = true;
  }

  /** Whether each run has a scope. A check asks, to warn of a scoped value that a run could never get. */
  opensScopes(): boolean | null {
    return this.#settings?.isScoped ?? null;
  }

  /** Starts the schedule. In a rolling replacement, that waits for the switch. */
  async onReady(context: ContextLike): Promise<void> {
    const [settings, service] = [this.#settings, ContextResolver.getService(context)];
    if (typeof this.run !== "function") throw new TypeError("A subclass of Job needs a method run(context)");
    if (settings === null) throw notCalled("configure");
    if (settings.isExclusive ? this.#exclusion === null : service && !this.#isLinked) throw notCalled("setReferences");
    const { name, isScoped } = settings;
    this.#scheduler ??= new Scheduler({
      job: this,
      settings,
      service,
      run: (run) => this.run(run),
      unit: { kind: "job", name, isScoped, logger: this._logger, counters: this._counters },
      exclusion: this.#exclusion,
      roster: Roster.of(service, this),
    });
    if (!service?.rollout?.adds(this) || service.rollout.hasSwitched) this.#scheduler.start();
  }

  /** The schedule passes from the old job to the new. A run that is under way goes on, and only a stop aborts its signal. */
  async onSwitch(context: ContextLike): Promise<void> {
    const [scheduler, service] = [this.#scheduler, ContextResolver.getService(context)];
    if (!service?.rollout?.retires(this)) return scheduler?.start();
    // The drain, which would abort the run, comes only after this wait.
    const unsubscribe = service.onPhaseChange?.((phase) => phase === "stopping" && void scheduler?.stop());
    const signal = typeof context === "object" ? context?.signal : undefined;
    await Promise.race([scheduler?.retire(), ...(signal ? [once(signal, "abort")] : [])]);
    unsubscribe?.();
  }

  /** Ends the schedule, aborts the signal of a run that is under way, and waits for that run. */
  async onDrain(_context: ContextLike): Promise<void> {
    const scheduler = this.#scheduler;
    this.#scheduler = null;
    await scheduler?.stop();
  }
}
