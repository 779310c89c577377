import { relative } from "node:path";
import { type ConfigParams, Timers } from "@mortise/commons";
import { Context, type ContextLike } from "@mortise/components";
import { LogLevel } from "@mortise/observability";
import { checkedTimeout, type LifecycleOptions } from "../calls/options";
import { filesReadIn } from "../change/files-read";
import type { ReloadResult } from "../change/reload-result";
import { ContainerConfig, readingOf } from "../config/container-config";
import { readEntries, readOverlays } from "../config/container-config-reader";
import { Container } from "../container";
import { timeStart } from "../inspect/timings";
import { messageOf, type Problem, problem, problemsOf } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { hasClosedFirst } from "../service/reloads";
import { type Arguments, helpPage, parseArguments, warningsAbout, withEnvironment } from "./arguments";
import { ConfigWatcher } from "./config-watcher";
import { inspect, inspects, printComponents, printParameters, reportCheck } from "./inspection";
import { flushAndExit, printProblems, printTimings } from "./output";
import { listenToProcess } from "./process-listeners";
import type { Refusal } from "./reload-retries";

/** How a {@link ProcessContainer} starts and stops. */
export interface ProcessOptions extends LifecycleOptions {
  /** For the whole shutdown, in milliseconds. The default is 25000, and 0 means none. */
  shutdownTimeout: number;
}

/** How long the exit waits for an `open` that has outlived its time-out, in order to close it. */
const STRAGGLER_WAIT = 2000;

/** A container that is the process: it reads the command line, follows signals, and sets the exit code. */
export class ProcessContainer extends Container {
  protected _configPath = "./config/config.yml";

  #shutdownTimeout = 25_000;
  #release: (() => void) | null = null;
  #watcher: ConfigWatcher | null = null;
  #starting: Promise<Problem[]> | null = null;
  #ending: Promise<never> | null = null;
  #failed = false;
  #lastCrash: string | null = null;

  constructor(name?: string | null, description?: string | null, options: Partial<ProcessOptions> = {}) {
    super(name, description, options);
    this.#shutdownTimeout = checkedTimeout("shutdownTimeout", options.shutdownTimeout) ?? this.#shutdownTimeout;
  }

  override setOptions(options: Partial<ProcessOptions>): void {
    super.setOptions(options);
    this.#shutdownTimeout = checkedTimeout("shutdownTimeout", options.shutdownTimeout) ?? this.#shutdownTimeout;
  }

  /** The file to read when the command line names none. With null, it runs what `add` and `configure` gave it. */
  setConfigPath(path: string | null): void {
    this._configPath = path ?? "";
  }

  /** Resolves once the service is up. It never rejects: a failure is reported, and ends the process. */
  async run(argv: readonly string[] = process.argv): Promise<void> {
    let args: Arguments;
    try {
      args = this.readArguments(argv);
    } catch (error) {
      console.error(`${messageOf(error)}\nRun with --help for the options.`);
      return flushAndExit(2);
    }
    if (args.switches.has("--help")) {
      console.log(this.helpPage());
      return flushAndExit(0);
    }

    for (const warning of warningsAbout(args)) console.error(`Warning: ${warning}`);

    const path = args.config ?? this._configPath;
    const files = [path, ...args.overlays].filter(Boolean);
    try {
      const isOn = (flag: string) => args.switches.has(flag) || undefined;
      this.setOptions({
        ...args.timeouts,
        parallel: isOn("--parallel"),
        rolling: isOn("--rolling"),
        strict: args.refusesAllWarnings || this.ownOptions.strict === "all" ? "all" : isOn("--strict"),
      });
      if (args.switches.has("--timings")) this.subscribe(timeStart(printTimings));
      const parameters = withEnvironment(args.parameters);
      if (args.list === "params") return await flushAndExit(printParameters(files, parameters, args));

      const fromCode = this._config ?? new ContainerConfig();
      const overlaid = (config: ContainerConfig) => readOverlays(config, args.overlays, parameters);
      const readAgain = () => overlaid(path === "" ? fromCode : readEntries(path, parameters));
      if (args.switches.has("--watch") && files.length > 0) this.#watcher = this.#watch(files, readAgain);
      if (path !== "") this.#read(path, parameters);
      if (args.overlays.length > 0) this._config = overlaid(this._config ?? fromCode);
      if (args.list) return await flushAndExit(printComponents(await this.listCreatable(), this._config ?? [], args));
      if (args.switches.has("--print-config")) await this.loadListedModules();
      if (inspects(args)) return await flushAndExit(await inspect(this, args, files.join(" + ") || this._info.name));
      await this.#serve(path);
    } catch (error) {
      const problems = asProblems(error, this.ownSupervisor.redact);
      if (args.switches.has("--check")) reportCheck(problems, args, files.join(" + "));
      else printProblems(problems);
      await flushAndExit(1);
    }
  }

  /** Also removes the listeners that `run` added. */
  override async close(context: ContextLike = null): Promise<void> {
    this.#watcher?.stop();
    try {
      await super.close(context);
    } finally {
      // An exit that is under way needs them to the end, or a signal would cut its output off.
      if (!this.#ending) this.#removeListeners();
    }
  }

  /** Under `run`, the process exits 1 if the previous components cannot be restored. */
  override async reload(context: ContextLike, config: unknown): Promise<ReloadResult> {
    const ownsProcess = this.#release !== null;
    try {
      return await super.reload(context, config);
    } catch (error) {
      const problems = problemsOf(error);
      if (ownsProcess && problems[0]?.code === "RESTORE_FAILED") await this.#end(problems);
      throw error;
    }
  }

  /** @internal */
  protected override stopOnFailure(problems: Problem[]): void {
    if (this.#release === null) super.stopOnFailure(problems);
    else void this.#end(problems);
  }

  /** @internal */
  protected readArguments(argv: readonly string[]): Arguments {
    return parseArguments(argv);
  }

  /** @internal */
  protected helpPage(command = `node ${relative(".", process.argv[1] ?? "")}`, more = ""): string {
    const name = this._info.name === "unknown" ? "A Mortise service" : this._info.name;
    return helpPage(name, this._info.description, command, this._configPath || "none", more);
  }

  get #context(): Context {
    return Context.fromTraceId(this._info.name === "unknown" ? null : this._info.name);
  }

  /** The file's problems are left to the start or the check, which report them with all the others. */
  #read(path: string, parameters: ConfigParams): void {
    try {
      this.readConfigFromFile(this.#context, path, parameters);
    } catch (error) {
      if (readingOf(this._config ?? []).problems.length === 0) throw error;
    }
  }

  #watch(files: readonly string[], readAgain: () => ContainerConfig): ConfigWatcher {
    return new ConfigWatcher(files, {
      reload: () => this.#reloadFiles(readAgain),
      filesRead: () => filesReadIn(this.ownService.composition),
      warn: (message) => this.ownLog.warn(this.#context, message),
    });
  }

  async #serve(path: string): Promise<void> {
    const watcher = this.#watcher;
    watcher?.followSecretsOf(this._config ?? []);
    this.#release = listenToProcess({
      stop: (signal) => {
        this.ownLog.info(this.#context, "Stopping on %s", signal);
        void this.#end([]);
      },
      idle: () => this.#onIdle(),
      crash: (error) => this.#onCrash(error),
      hangUp: watcher && (() => void watcher.apply()),
    });

    this.#starting = this.ownSupervisor.problemsOf(this.open(this.#context));
    const problems = await this.#starting;
    // A start that the application cancelled by calling close is no failure, and the process is then its own again.
    if (problems.length === 1 && problems[0]?.code === "START_CANCELLED" && !this.#ending) return;
    if (problems.length > 0 || this.#ending) await this.#end([]);
    if (this._config?.length === 0 && !this.hasOwnEntries) this.ownLog.warn(this.#context, "%s has no entries", path);
    if (!watcher || !this.isOpen()) return;
    watcher.start();
    this.subscribe(({ phase }) => phase === "fail" && watcher.onBreakdown());
  }

  async #reloadFiles(readAgain: () => ContainerConfig): Promise<Refusal | null> {
    try {
      const config = readAgain();
      this.#watcher?.followSecretsOf(config);
      await this.reload(this.#context, config);
      return null;
    } catch (error) {
      // The reload has logged it.
      return { problems: problemsOf(error), hasClosedFirst: hasClosedFirst(error) };
    }
  }

  #onIdle(): void {
    const waiting = this.ownSupervisor.awaited;
    if (waiting.length === 0) return void this.#end([]);
    // With no time-out and nothing pending, the call can never end.
    const message = `nothing is left to run, yet the service is still waiting for ${waiting.join(" and ")}`;
    if (this.#ending) {
      printProblems([problem({ code: "STALL_FAILED", message })]);
      void flushAndExit(1);
    } else void this.#end([problem({ code: "STALL_FAILED", message })]);
  }

  #onCrash(error: unknown): void {
    // The log may be what is broken, as on a full disk, and to log that again would go round for ever.
    const problems = asProblems(error, this.ownSupervisor.redact).filter(({ message }) => message !== this.#lastCrash);
    for (const found of problems) this.ownLog.problem(found, "Uncaught error: ", LogLevel.Fatal);
    this.#lastCrash = problems[0]?.message ?? this.#lastCrash;
    this.#failed = true;
    void this.#end([]);
  }

  /** Every way out leads here, and only the first counts. */
  #end(reasons: Problem[]): Promise<never> {
    if (this.#ending) return this.#ending;
    let begin = (_work: Promise<never>) => {};
    this.#ending = new Promise((resolve) => (begin = resolve));
    begin(this.#shutDown(reasons));
    return this.#ending;
  }

  async #shutDown(reasons: Problem[]): Promise<never> {
    const limit = this.#shutdownTimeout;
    const giveUp = () => {
      const waiting = this.ownSupervisor.awaited.join(" and ");
      const message = `the shutdown did not end within ${limit} ms${waiting && `; it was waiting for ${waiting}`}`;
      printProblems([...reasons, problem({ code: "SHUTDOWN_TIMEOUT", message })]);
      void flushAndExit(1, 1000);
    };
    const deadline = limit > 0 ? Timers.after(limit, giveUp) : undefined;

    const closing = await this.ownSupervisor.problemsOf(this.close(this.#context));
    const starting = (await this.#starting)?.filter(({ code }) => code !== "START_CANCELLED") ?? [];
    // The failures of a rollback are in both lists.
    const problems = [...new Set([...reasons, ...starting, ...closing])];
    printProblems(problems);
    clearTimeout(deadline);

    if (problems.length > 0 || this.#failed) process.exitCode = 1;
    if (this.ownSupervisor.stragglers.size > 0) {
      // If nothing else is pending they can never end, and the process ends by itself.
      const patience = new Promise<void>((resolve) => Timers.after(STRAGGLER_WAIT, resolve).unref());
      await Promise.race([Promise.all(this.ownSupervisor.stragglers), patience]);
    }
    return flushAndExit(problems.length > 0 || this.#failed ? 1 : 0);
  }

  #removeListeners(): void {
    this.#release?.();
    this.#release = null;
  }
}
