/// <reference lib="esnext.disposable" preserve="true" />
import { channel } from "node:diagnostics_channel";
import { type ConfigParamsLike, type IConfigurable, InvalidStateException, type Untyped } from "@mortise/commons";
import {
  Context,
  ContextInfo,
  type ContextLike,
  type Descriptor,
  type IFactory,
  type IOpenable,
  type IReferenceable,
  type IReferences,
  type IUnreferenceable,
  type LifecycleEvent,
  type LifecycleListener,
  type Locator,
  type NamedCalls,
  type ScopedOnly,
  type ServiceDescription,
  Site,
  TrackedCall,
  type ValueOf,
} from "@mortise/components";
import { type ILogger, Logger } from "@mortise/observability";
import { type Blueprint, CONTEXT_INFO } from "./build/blueprint";
import { Events } from "./calls/events";
import { applyOptions, DEFAULT_OPTIONS, type LifecycleOptions } from "./calls/options";
import type { Supervisor } from "./calls/supervisor";
import { describeResult, type ReloadResult } from "./change/reload-result";
import { CommandRun } from "./command-run";
import { planOf } from "./composition/plan";
import type { ComponentConfig } from "./config/component-config";
import { ContainerConfig } from "./config/container-config";
import { readEntries, readOverlays } from "./config/container-config-reader";
import { entryFromCode } from "./config/entry-from-code";
import { entriesOf } from "./config/next-entries";
import { ContainerLog } from "./container-log";
import { certainProblemsOf, ContainerWiring, requireFactory } from "./container-wiring";
import { DefaultContainerFactory } from "./default-container-factory";
import { describeService } from "./inspect/describe";
import { formatGraph, type GraphFormat } from "./inspect/graph";
import { History } from "./inspect/history";
import { Inspector } from "./inspect/inspector";
import { formatConfig } from "./inspect/print-config";
import { Review } from "./inspect/review";
import type { Assembly } from "./modules/assembly";
import type { Way } from "./modules/ways";
import { byLine, cancelled, type Problem, problemError, throwIfAny } from "./problems/problem";
import { asProblems } from "./problems/stack";
import { ContainerReferences } from "./refer/container-references";
import { DescriptorTexts, locatorOf } from "./refer/descriptor-texts";
import { serviceOf } from "./refer/services";
import type { Service } from "./service/service";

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

  readonly #options = { ...DEFAULT_OPTIONS };
  readonly #events = new Events();
  readonly #review = new Review(this.#options, (found) => this.ownLog.problem(found));
  readonly #wiring = new ContainerWiring();
  readonly #inspector = new Inspector({
    options: this.#options,
    review: this.#review,
    running: () => this._references && serviceOf(this._references).composition,
    blueprintFor: (way) => this.#blueprint(this._config ?? [], way),
  });
  readonly #history = new History();
  readonly #texts = new DescriptorTexts();
  #givenInfo: ContextInfo | null = null;
  /** The current run. It outlives a stop, so that late errors are still masked. */
  #service: Service | null = null;
  /** The command for which it is open, or is opening or closing. */
  #command: CommandRun | null = null;
  readonly #hook = {
    setReferences: (references: IReferences) => this.setReferences(references),
    unsetReferences: () => this.unsetReferences(),
  };

  constructor(name?: string | null, description?: string | null, options: Partial<LifecycleOptions> = {}) {
    this._info = new ContextInfo(name, description);
    this._logger = this.ownLog;
    applyOptions(this.#options, options);
    this.#events.subscribe(
      (event) => this.#onEvent(event),
      (phase) => this.ownLog.wants(phase),
    );
  }

  /** @internal */
  protected get ownService(): Service {
    return this.#service ?? serviceOf(new ContainerReferences());
  }

  /** @internal */
  protected get ownSupervisor(): Supervisor {
    return this.ownService.supervisor;
  }

  /** @internal */
  protected get ownOptions(): Readonly<LifecycleOptions> {
    return this.#options;
  }

  /** @internal */
  protected get ownInspector(): Inspector {
    return this.#inspector;
  }

  /** @internal */
  protected get ownCommand(): CommandRun | null {
    return this.#command;
  }

  /** @internal The way that the options and the command ask for. */
  protected get ownWay(): Way {
    const { roles = [], only } = this.#options;
    return { roles, only: only?.map(locatorOf) ?? null, command: this.#command?.name ?? null };
  }

  /** @internal */
  protected ownAssembly(config: readonly ComponentConfig[] = this._config ?? [], way = this.ownWay): Assembly {
    return this.#wiring.assemble(this._factories, config, way);
  }

  setOptions(options: Partial<LifecycleOptions>): void {
    applyOptions(this.#options, options);
  }

  /** Each section is an entry. */
  configure(config: ConfigParamsLike): void {
    this._config = ContainerConfig.fromConfig(config);
  }

  /**
   * Each overlay changes what the files before it give, and the entries of `addEntry`. What this throws is also kept,
   * with the entries that could be read, so that `check` and `open` report it too. A parameter that an overridden entry
   * lacks is no problem. In a service with modules or roles, a missing one is left to them, since its entry may not run.
   */
  readConfigFromFile(
    context: ContextLike,
    path: string,
    parameters: ConfigParamsLike | null = null,
    overlays: readonly string[] = [],
  ): void {
    this._config = readOverlays(readEntries(path, parameters), overlays, parameters);
    throwIfAny(byLine(certainProblemsOf(this._config, () => this.ownAssembly())), context);
  }

  /** Adds a factory or a module. If several can create a component, the one added last does, and a standard one last of all. */
  addFactory(factory: IFactory): void {
    this._factories.add(factory);
  }

  /**
   * Adds modules and factories. A module's parts run with no entry, and a module whose descriptor they need is used too.
   *
   * @example
   * service.use(orders, new DefaultHttpFactory());
   */
  use(...factories: IFactory[]): this {
    this.#requireClosed("use a module");
    for (const factory of factories) {
      requireFactory(factory);
      this.addFactory(factory);
    }
    return this;
  }

  /**
   * Adds an instance, before the config's entries. It is linked, opened and closed, but not configured.
   * With `calls`, only those are made, and none of its own methods is looked for.
   */
  add<T = Untyped, Given extends T = T>(locator: Locator<T>, component: Given, calls?: NamedCalls<Given>): this {
    this.#requireClosed("add a component");
    this.#wiring.add(locator, component, calls);
    return this;
  }

  /** Like `add`, and the entries that match are never created: it takes their place. */
  override<T = Untyped, Given extends T = T>(locator: Locator<T>, component: Given, calls?: NamedCalls<Given>): this {
    this.#requireClosed("override a component");
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
    this.#wiring.override(locator, component, calls, new Site(Container.prototype.override));
    return this;
  }

  /** Lists an entry from code. It comes before those of the config, and stays through a reload. */
  addEntry(descriptor: Descriptor<unknown> | string, settings: object | null = null): this {
    this.#requireClosed("add an entry");
    this.#wiring.entriesFromCode.push(entryFromCode(descriptor, settings));
    return this;
  }

  /** For a scoped provider, the function that gives the current scope's value. */
  get<D extends Descriptor<unknown>>(locator: D & ScopedOnly<D>): () => Promise<ValueOf<D>>;
  /** The newest matching component of an open container. It throws if there is none, and creates nothing. */
  get<T = Untyped>(locator: Locator<T>): T;
  get<T>(locator: Locator<T>): T {
    const references = this._references;
    if (references === null) throw new InvalidStateException(null, "NOT_OPENED", "the container is not open");
    const found = references.getOneOptional<T>(locator);
    if (found !== null) return found;
    return (this.#service as Service).attribution.composition.store.getOneRequired<T>(this.#texts.locatorOf(locator));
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
    return this.#service?.isOpen ?? false;
  }

  /** If it fails, nothing is left open, and it may be called again. `problemsOf(error)` lists what went wrong. */
  async open(context: ContextLike = null): Promise<void> {
    this.#requireClosed("open it", context);
    this._references = new ContainerReferences(null, {
      options: this.#options,
      events: this.#events,
      report: (found) => this.ownLog.problem(found),
      log: (context, message) => this.ownLog.info(context, message),
      warn: (context, message) => this.ownLog.warn(context, message),
      stopOnFailure: (problems) => this.stopOnFailure(problems),
      describe: () => this.describe(),
      onRestartAttempt: (attempt) => this.#history.noteRestart(attempt),
      onLateDemand: (member, composition) => this.#review.onLateDemand(member, composition),
    });
    const service = (this.#service = serviceOf(this._references));
    this.ownLog.follow(service);
    this.#review.beginRun();
    const start = async () => {
      await service.startFrom(context, this.#blueprint(this._config ?? []));
      this.#adoptInfo();
    };
    await this.#events.timed("start", this, () => service.start(context, start, () => this.#stop(service, context)));
  }

  /**
   * Drains and closes everything, whatever fails. During `open` it cancels the start, and it first interrupts and
   * awaits a command. Concurrent calls share one stop.
   */
  close(context: ContextLike = null): Promise<void> {
    const commandEnded = this.#command?.interrupt();
    return commandEnded ? commandEnded.then(() => this.#close(context)) : this.#close(context);
  }

  /**
   * Starts what a module's command needs, runs the command in a scope, and closes again. It resolves with what the command
   * gave. The container must be closed. Meanwhile the loggers keep off stdout, and `close` interrupts the command.
   *
   * @example
   * const applied = await container.runCommand("migrate", ["--to", "42"]);
   */
  async runCommand<T = Untyped>(name: string, args: readonly string[] = []): Promise<T> {
    this.#requireClosed("run a command");
    if (!Array.isArray(args)) throw new TypeError('The arguments of a command must be a list, such as ["--to", "42"]');
    const run = (this.#command = new CommandRun(name));
    const outcome = await Logger.offStdout(() => this.#runInSlice(run, args)).finally(() => (this.#command = null));
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value as T;
  }

  async #runInSlice(run: CommandRun, args: readonly string[]): Promise<PromiseSettledResult<unknown>> {
    const context = Context.fromTraceId(this._info.name === "unknown" ? null : this._info.name);
    await this.open(context);
    const [service, references] = [this.#service as Service, this._references];
    const command = service.reloads.blueprint?.assembly.commands.find((one) => one.command.name === run.name);
    const member = service.composition.places.newest(command?.locator);
    const outcome: PromiseSettledResult<unknown> =
      references && member && service.isOpen
        ? await run.run(service, references, member, this.ownLog, args)
        : { status: "rejected", reason: problemError([cancelled("start")]) };
    if (outcome.status === "fulfilled") return this.close(context).then(() => outcome);
    // The command's own failure is the one to reject with.
    for (const found of await service.supervisor.problemsOf(this.close(context))) this.ownLog.problem(found);
    return outcome;
  }

  #close(context: ContextLike): Promise<void> {
    const service = this.#service;
    if (service === null || (this._references === null && service.supervisor.state.is("closed")))
      return Promise.resolve();
    return service.stop(context, () => this.#events.timed("stop", this, () => this.#stop(service, context)));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close(null);
  }

  /**
   * Puts a new config in force: a `ContainerConfig`, `ConfigParams` or plain data. If it rejects, the previous
   * components are running; or, with the code `RESTORE_FAILED`, they could not be restored and the container has closed.
   */
  async reload(context: ContextLike, config: unknown): Promise<ReloadResult> {
    const service = this.#service;
    if (service?.starting) await service.starting.catch(() => undefined);
    if (!service?.isOpen) throw new InvalidStateException(context, "NOT_OPENED", "the container is not open");
    const began = Date.now();
    try {
      return await this.#events.timed("reload", this, async () => {
        let entries = this._config;
        const reloading = service.reload(context, () => this.#blueprint((entries = entriesOf(config))));
        // Published in the caller's own turn, so that a server can tell which of its requests waits for the reload.
        channel("mortise.reload").publish({ context, reloading });
        const result = await TrackedCall.blockOn(reloading, service.supervisor.service);
        this.#history.note("reload", Date.now() - began, [], result);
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

  /**
   * Creates, configures and links everything, opens nothing, and gives all the errors and warnings, by line. Unless the
   * options choose roles or a slice, it checks each role and each command too.
   */
  check(): Promise<Problem[]> {
    return this.#inspector.check(this.ownWay);
  }

  /**
   * What the service is doing now, as plain data with its secrets masked: each component's state, settings and last error, and
   * the last starts, reloads and restarts. It calls no component.
   *
   * @example
   * const troubled = container.describe().components.filter(({ state }) => state !== "ready");
   */
  describe(): ServiceDescription {
    const name = this.#service?.supervisor.redact(this._info.name) ?? this._info.name;
    return { name, ...describeService(this.#service), history: this.#history.transitions };
  }

  /** The components in start order, with what each uses. Unless the container is open, it links them as `check` does. */
  async graph(format: GraphFormat = "text"): Promise<string> {
    if (this.#service?.isOpen) return formatGraph(planOf(this.#service.composition).opening, format);
    return this.#inspector.graph(this.ownWay, format);
  }

  /** The config as the components get it, with its secrets masked. Of a slice that is not open, only the roots are known. */
  printConfig(format: "yaml" | "json" = "yaml"): string {
    const assembly = this.ownAssembly();
    throwIfAny(byLine(assembly.problems));
    const running = this.isOpen() ? [...this.ownService.composition.entries.keys()] : [];
    const names = new Set(running.flatMap(({ descriptor }) => descriptor?.toString() ?? []));
    return formatConfig(assembly.listingWith(({ descriptor }) => names.has(String(descriptor))).entries, format);
  }

  /** @internal For a component that has broken, and cannot be restarted. */
  protected stopOnFailure(problems: Problem[]): void {
    for (const found of problems) this.ownLog.problem(found, "Stopping: ");
    void this.ownSupervisor
      .problemsOf(this.close(null))
      .then((more) => more.forEach((found) => this.ownLog.problem(found)));
  }

  #onEvent(event: LifecycleEvent): void {
    const { phase, duration, error } = event;
    // A reload that succeeds is noted with its result.
    if (phase === "start" || (phase === "reload" && error !== null))
      this.#history.note(phase, duration, error === null ? [] : asProblems(error, this.ownSupervisor.redact));
    this.ownLog.onEvent(event);
  }

  #blueprint(config: readonly ComponentConfig[], way = this.ownWay): Blueprint {
    const blueprint: Blueprint = {
      hook: this.#hook,
      factories: this._factories,
      info: this.#givenInfo ?? this._info,
      added: this.#wiring.added,
      overrides: this.#wiring.overrides,
      assembly: this.ownAssembly(config, way),
      review: (composition) => this.#review.beforeOpening(composition, blueprint),
    };
    return blueprint;
  }

  #adoptInfo(): void {
    this.#givenInfo ??= this._info;
    this._info = this._references?.getOneOptional(CONTEXT_INFO) ?? this.#givenInfo;
  }

  async #stop(service: Service, context: ContextLike): Promise<void> {
    const steps = [() => service.close(context), () => service.unlink(context)];
    await service.runAll(context, ...steps).finally(() => (this._references = null));
  }

  #requireClosed(action: string, context: ContextLike = null): void {
    if (this.#service?.supervisor.state.is("closed") ?? true) return;
    throw new InvalidStateException(
      context,
      "ALREADY_OPENED",
      `the container is already open; close it before you ${action}`,
    );
  }
}
