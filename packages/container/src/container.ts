/// <reference lib="esnext.disposable" preserve="true" />
import { type ConfigParams, type IConfigurable, InvalidStateException, type Untyped } from "@mortise/commons";
import {
  ContextInfo,
  type ContextLike,
  describeLocator,
  Descriptor,
  type IFactory,
  type IOpenable,
  type IReferenceable,
  type IReferences,
  type IUnreferenceable,
  type Locator,
} from "@mortise/components";
import type { ILogger } from "@mortise/observability";
import { type Blueprint, CONTEXT_INFO, type Instance } from "./assembly/assembly";
import { ContainerConfig, flawsOf } from "./config/container-config";
import { readEntries } from "./config/container-config-reader";
import { ContainerLog } from "./container-log";
import { DefaultContainerFactory } from "./default-container-factory";
import { DryRun } from "./inspect/dry-run";
import { formatGraph, type GraphFormat } from "./inspect/graph";
import { formatConfig } from "./inspect/print-config";
import { cycles, nullStandIns, repeatedDescriptors } from "./inspect/warnings";
import { Events, type LifecycleEvent, type LifecycleListener } from "./lifecycle/events";
import { OpenState } from "./lifecycle/open-state";
import { applyOptions, DEFAULT_OPTIONS, type LifecycleOptions } from "./lifecycle/options";
import { Supervisor } from "./lifecycle/supervisor";
import { byLine, type Problem, throwIfAny } from "./problems/problem";
import { asProblems } from "./problems/stack";
import type { ContainerReferences } from "./refer/container-references";
import { entriesOf } from "./reload/next-entries";
import { describeResult, type ReloadResult } from "./reload/reload-result";
import { Service } from "./service";

/** In code, a descriptor may be written as its text. */
const locatorOf = (locator: unknown) =>
  typeof locator === "string" && locator.split(":").length === 5 ? Descriptor.fromString(locator) : locator;

function instanceOf(locator: unknown, component: unknown): Instance {
  if (component == null) throw new TypeError(`The component for "${describeLocator(locator)}" cannot be null`);
  return { locator: locatorOf(locator), component };
}

/** Creates, configures, links, opens and closes the components of a config. It never touches `process`. */
export class Container implements IConfigurable, IReferenceable, IUnreferenceable, IOpenable {
  protected _factories = new DefaultContainerFactory();
  /** Writes to the loggers of the config. */
  protected _logger: ILogger;
  protected _info: ContextInfo;
  protected _config: ContainerConfig | null = null;
  /** Null unless the container is open, or is opening or closing. */
  protected _references: ContainerReferences | null = null;

  /** @internal */
  protected readonly ownLog = new ContainerLog(() => this._info.name);
  /** @internal That of the current run, or else of the last. */
  protected ownSupervisor = new Supervisor();

  readonly #options = { ...DEFAULT_OPTIONS };
  readonly #events = new Events();
  readonly #state = new OpenState();
  readonly #added: Instance[] = [];
  readonly #overrides: Instance[] = [];
  #givenInfo: ContextInfo | null = null;
  #service: Service | null = null;

  constructor(name?: string | null, description?: string | null, options: Partial<LifecycleOptions> = {}) {
    this._info = new ContextInfo(name, description);
    this._logger = this.ownLog;
    applyOptions(this.#options, options);
    this.#events.subscribe(
      (event) => this.ownLog.onEvent(event),
      (phase) => this.ownLog.wants(phase),
    );
  }

  setOptions(options: Partial<LifecycleOptions>): void {
    applyOptions(this.#options, options);
  }

  /** Each section is an entry. */
  configure(config: ConfigParams): void {
    this._config = ContainerConfig.fromConfig(config);
  }

  /** What it throws is also kept, with the entries that could be read, so that `check` and `open` report it too. */
  readConfigFromFile(context: ContextLike, path: string, parameters: ConfigParams | null = null): void {
    this._config = readEntries(path, parameters);
    throwIfAny(byLine(flawsOf(this._config).problems), context);
  }

  /** It wins over those added before, and over the standard ones. */
  addFactory(factory: IFactory): void {
    this._factories.add(factory);
  }

  /** Adds an instance, before the config's entries. It is linked, opened and closed, but not configured. */
  add<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): this {
    this.#requireClosed("add a component");
    this.#added.push(instanceOf(locator, component));
    return this;
  }

  /** Like `add`, and the entries that match are never created: it takes their place. */
  override<T = Untyped>(locator: Locator<T>, component: NoInfer<T>): this {
    this.#requireClosed("override a component");
    this.#overrides.push(instanceOf(locator, component));
    return this;
  }

  /** The newest matching component of an open container. It throws if there is none, and creates nothing. */
  get<T = Untyped>(locator: Locator<T>): T {
    const references = this._references;
    if (references === null) throw new InvalidStateException(null, "NOT_OPENED", "the container is not open");
    return references.getOneOptional<T>(locator) ?? references.parts.store.getOneRequired<T>(locatorOf(locator));
  }

  /** Gives the function that unsubscribes. */
  subscribe(listener: LifecycleListener): () => void {
    return this.#events.subscribe(listener);
  }

  /** A hook for subclasses, which runs once the entries are created and before they are linked. */
  setReferences(_references: IReferences): void {}

  /** A hook for subclasses, which runs once the components have closed. */
  unsetReferences(): void {}

  isOpen(): boolean {
    return this.#state.isOpen;
  }

  /** If it fails, nothing is left open, and it may be called again. `problemsOf(error)` lists what went wrong. */
  async open(context: ContextLike = null): Promise<void> {
    this.#requireClosed("open it", context);
    await this.#state.open(() =>
      this.#timed("start", async () => {
        this.ownSupervisor = new Supervisor(this.#options, this.#events);
        this.ownSupervisor.report = (found) => this.ownLog.problem(found);
        const service = (this.#service = new Service(this.#blueprint(), this.ownSupervisor, this));
        this._references = service.references;
        this.ownLog.follow(service);
        await service.start(context).catch((error) => {
          this.#forget();
          throw error;
        });
        this.#adoptInfo();
      }),
    );
  }

  /** Drains and closes everything, whatever fails. During `open` it cancels the start. Concurrent calls share one stop. */
  close(context: ContextLike = null): Promise<void> {
    return this.#state.close(
      () => this.ownSupervisor.stop(context),
      () => this.#timed("stop", async () => this.#service?.stop(context).finally(() => this.#forget())),
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close(null);
  }

  /**
   * Puts a new config in force: a `ContainerConfig`, `ConfigParams` or plain data. If it rejects, the previous
   * components are running; or, with the code `RESTORE_FAILED`, they could not be restored and the container has closed.
   */
  async reload(context: ContextLike, config: unknown): Promise<ReloadResult> {
    await this.#state.opened();
    const service = this.#service;
    if (!service || !this.isOpen()) throw new InvalidStateException(context, "NOT_OPENED", "the container is not open");
    try {
      return await this.#timed("reload", async () => {
        const entries = entriesOf(config);
        const result = await service.reload(context, entries);
        this._config = entries;
        this.#adoptInfo();
        this.ownLog.info(context, "Reloaded: %s", describeResult(result));
        return result;
      });
    } catch (error) {
      const problems = asProblems(error, this.ownSupervisor.redact);
      const code = problems[0]?.code;
      if (code === "RESTORE_FAILED")
        throwIfAny([...problems, ...(await this.ownSupervisor.problemsOf(this.close(context)))], context);
      if (code !== "RELOAD_CANCELLED")
        for (const found of problems) this.ownLog.problem(found, "The reload was refused: ");
      throw error;
    }
  }

  /** Creates, configures and links everything, opens nothing, and gives all the errors and warnings, by line. */
  check(): Promise<Problem[]> {
    return this.#dryRun((references, problems) => {
      const { plan } = references.parts.runner;
      const warnings = [...repeatedDescriptors(this._config ?? []), ...cycles(plan), ...nullStandIns(plan)];
      return byLine([...problems, ...warnings]);
    });
  }

  /** The components in start order, with what each uses. Unless the container is open, it links them as `check` does. */
  async graph(format: GraphFormat = "text"): Promise<string> {
    if (this._references && this.isOpen()) return formatGraph(this._references.parts.runner.plan, format);
    return this.#dryRun((references, problems) => {
      throwIfAny(byLine(problems));
      return formatGraph(references.parts.runner.plan, format);
    });
  }

  /** The config as the components get it, with its secrets masked. */
  printConfig(format: "yaml" | "json" = "yaml"): string {
    throwIfAny(byLine(flawsOf(this._config ?? []).problems));
    return formatConfig(this._config ?? [], format);
  }

  #dryRun<T>(look: (references: ContainerReferences, problems: Problem[]) => T): Promise<T> {
    const running = this._references?.roster.members;
    const dryRun = new DryRun(this.#blueprint(), this.#options, (component) => running?.has(component) ?? false);
    return dryRun.run(running ? null : this, look);
  }

  #blueprint(): Blueprint {
    const info = this.#givenInfo ?? this._info;
    return {
      factories: this._factories,
      info,
      added: this.#added,
      overrides: this.#overrides,
      config: this._config ?? [],
    };
  }

  #adoptInfo(): void {
    this.#givenInfo ??= this._info;
    this._info = this._references?.getOneOptional(CONTEXT_INFO) ?? this.#givenInfo;
  }

  #forget(): void {
    this.#service = this._references = null;
  }

  async #timed<T>(phase: LifecycleEvent["phase"], work: () => Promise<T>): Promise<T> {
    // The first use of `performance` loads a dozen of Node's modules, which a start otherwise has no need of.
    const started = process.uptime();
    const emit = (error: unknown) =>
      this.#events.emit({
        phase,
        component: null,
        instance: this,
        duration: (process.uptime() - started) * 1000,
        error,
      });
    try {
      const result = await work();
      emit(null);
      return result;
    } catch (error) {
      emit(error);
      throw error;
    }
  }

  #requireClosed(action: string, context: ContextLike = null): void {
    if (this.#state.isClosed) return;
    throw new InvalidStateException(
      context,
      "ALREADY_OPENED",
      `the container is already open; close it before you ${action}`,
    );
  }
}
