import { statSync } from "node:fs";
import { relative } from "node:path";
import type { ConfigParams } from "@mortise/commons";
import { Context, type ContextLike } from "@mortise/components";
import { loadListedModules } from "../build/type-loader";
import type { LifecycleOptions } from "../calls/options";
import { filesReadIn } from "../change/files-read";
import type { ReloadResult } from "../change/reload-result";
import { ContainerConfig, readingOf } from "../config/container-config";
import { readEntries, readOverlays } from "../config/container-config-reader";
import { Container } from "../container";
import { type Parameter, parametersOf } from "../inspect/list-parameters";
import { waysNeeding } from "../inspect/parameter-ways";
import { timeStart } from "../inspect/timings";
import type { Assembly } from "../modules/assembly";
import { type Command, isSlice, WHOLE } from "../modules/ways";
import { messageOf, type Problem, problemsOf } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { hasClosedFirst } from "../service/reloads";
import { type Arguments, helpPage, parseArguments, warningsAbout, withEnvironment } from "./arguments";
import { ConfigWatcher } from "./config-watcher";
import { Ending } from "./ending";
import { inspect, type Inspectable, inspects, printList, printParameters, reportCheck } from "./inspection";
import { type Invocation, invocationOf } from "./invocation";
import { flushAndExit, printProblems, printTimings } from "./output";
import { listenToProcess } from "./process-listeners";
import type { Refusal } from "./reload-retries";
import { noteUnusedParameters } from "./unused-parameters";

/** How a {@link ProcessContainer} starts and stops. */
export interface ProcessOptions extends LifecycleOptions {
  /** For the whole shutdown, in milliseconds. The default is 25000, and 0 means none. */
  shutdownTimeout: number;
}

/** A pipe, such as `<(cat config.yml)`, gives its text to the first reader alone. */
function isReadOnce(path: string): boolean {
  try {
    const found = statSync(path);
    return !found.isFile() && !found.isDirectory();
  } catch {
    return false;
  }
}

/** A container that is the process: it reads the command line, follows signals, and sets the exit code. */
export class ProcessContainer extends Container {
  protected _configPath = "./config/config.yml";

  #release: (() => void) | null = null;
  #watcher: ConfigWatcher | null = null;
  readonly #ending = new Ending({
    log: this.ownLog,
    supervisor: () => this.ownSupervisor,
    close: () => this.close(this.#context),
  });

  constructor(name?: string | null, description?: string | null, options: Partial<ProcessOptions> = {}) {
    super(name, description, options);
    this.#ending.setLimit(options.shutdownTimeout);
  }

  override setOptions(options: Partial<ProcessOptions>): void {
    super.setOptions(options);
    this.#ending.setLimit(options.shutdownTimeout);
  }

  /** The file to read when the command line names none. With null, it runs what `add` and `configure` gave it. */
  setConfigPath(path: string | null): void {
    this._configPath = path ?? "";
  }

  /**
   * Resolves once the service is up. It never rejects: a failure is reported, and ends the process. So does the end of a
   * command that the arguments name.
   */
  async run(argv: readonly string[] = process.argv): Promise<void> {
    let args: Arguments;
    let command: Invocation["command"];
    try {
      const invocation = await invocationOf(argv, (flags, name) => this.#commandsBefore(flags, name));
      [args, command] = [this.readArguments(invocation.flags), invocation.command];
    } catch (error) {
      console.error(`${messageOf(error)}\nRun with --help for the options.`);
      return flushAndExit(2);
    }
    if (args.switches.has("--help")) {
      console.log(this.helpPage((await this.#commandsFor(args)) ?? this.ownAssembly([], WHOLE).commands));
      return flushAndExit(0);
    }

    for (const warning of warningsAbout(args)) console.error(`Warning: ${warning}`);

    const path = args.config ?? this._configPath;
    const files = [path, ...args.overlays].filter(Boolean);
    try {
      const isOn = (flag: string) => args.switches.has(flag) || undefined;
      const strict = args.refusesAllWarnings || this.ownOptions.strict === "all" ? "all" : isOn("--strict");
      this.setOptions({ ...args.timeouts, parallel: isOn("--parallel"), rolling: isOn("--rolling"), strict });
      if (args.switches.has("--timings")) this.subscribe(timeStart(printTimings));
      const parameters = withEnvironment(args.params);
      const readAgain = this.#readerFor(args);
      if (args.list === "params")
        return await flushAndExit(printParameters(await this.#parametersOf(files, args), args));

      if (args.switches.has("--watch") && files.length > 0) this.#watcher = this.#watch(files, readAgain);
      if (path !== "") this.#read(path, parameters);
      if (args.overlays.length > 0)
        this._config = readOverlays(this._config ?? new ContainerConfig(), args.overlays, parameters);
      if (files.length > 0) noteUnusedParameters(this._config ?? [], args.params);
      if (args.list) return await flushAndExit(await printList(this.ownInspector, this._config ?? [], args));
      if (args.roles.length > 0) await this.#chooseRoles(args.roles);
      const name = files.join(" + ") || this._info.name;
      if (inspects(args)) return await flushAndExit(await inspect(this.#inspectable(command?.name), args, name));
      await (command ? this.#serveCommand(command) : this.#serve(path));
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
      if (!this.#ending.isAhead) this.#removeListeners();
    }
  }

  /** Under `run`, the process exits 1 if the previous components cannot be restored. */
  override async reload(context: ContextLike, config: unknown): Promise<ReloadResult> {
    const ownsProcess = this.#release !== null;
    try {
      return await super.reload(context, config);
    } catch (error) {
      const problems = problemsOf(error);
      if (ownsProcess && problems[0]?.code === "RESTORE_FAILED") await this.#ending.begin(problems);
      throw error;
    }
  }

  /** @internal */
  protected override stopOnFailure(problems: Problem[]): void {
    if (this.#release === null) super.stopOnFailure(problems);
    else void this.#ending.begin(problems);
  }

  /** @internal */
  protected readArguments(argv: readonly string[]): Arguments {
    return parseArguments(argv);
  }

  /** @internal */
  protected helpPage(
    commands: readonly Command[],
    program = `node ${relative(".", process.argv[1] ?? "")}`,
    more = "",
  ): string {
    const name = this._info.name === "unknown" ? "A Mortise service" : this._info.name;
    return helpPage(
      name,
      this._info.description,
      program,
      this._configPath || "none",
      more,
      commands.map(({ command }) => command),
    );
  }

  /** @internal Whether there is no application to leave arguments to. */
  protected get ownsAllArguments(): boolean {
    return false;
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

  /** It reads the files that the arguments name, anew at each call. */
  #readerFor({ config: path = this._configPath, overlays, params }: Arguments): () => ContainerConfig {
    const [fromCode, parameters] = [this._config ?? new ContainerConfig(), withEnvironment(params)];
    return () => {
      const config = readOverlays(path === "" ? fromCode : readEntries(path, parameters), overlays, parameters);
      if (config !== fromCode) noteUnusedParameters(config, params);
      return config;
    };
  }

  /** The whole service with the modules that its config names, for their roles and commands. */
  async #survey(): Promise<Assembly> {
    const assembly = this.ownAssembly(undefined, WHOLE);
    await loadListedModules(assembly, this.ownOptions.modules);
    return assembly;
  }

  /** Null if a config that the arguments name is at fault, so that nobody can tell. */
  async #commandsFor(args: Arguments): Promise<readonly Command[] | null> {
    const files = [args.config ?? this._configPath, ...args.overlays];
    const assembly = this.ownAssembly(files.some(isReadOnce) ? [] : this.#readerFor(args)(), WHOLE);
    const isWhole = (await loadListedModules(assembly, this.ownOptions.modules)) && !assembly.reading.isTotal;
    return isWhole || args.config === undefined ? assembly.commands : null;
  }

  /** Null if the word is to be taken for a command, whose start will report what is wrong with the config. */
  async #commandsBefore(flags: readonly string[], word: string): Promise<readonly Command[] | null> {
    const { commands } = this.ownAssembly([], WHOLE);
    if (commands.some(({ command }) => command.name === word)) return commands;
    return (await this.#commandsFor(parseArguments(flags))) ?? (this.ownsAllArguments ? null : commands);
  }

  async #chooseRoles(roles: Arguments["roles"]): Promise<void> {
    const hasRoles =
      this.ownsAllArguments ||
      this.ownAssembly(undefined, WHOLE).roles.length > 0 ||
      (await this.#survey()).roles.length > 0;
    if (!hasRoles) return;
    if (roles.every((role): role is string => role !== null && role !== ""))
      return this.setOptions({ roles: roles.flatMap((role) => role.split(",")) });
    console.error("--role needs a value\nRun with --help for the options.");
    await flushAndExit(2);
  }

  async #parametersOf(files: readonly string[], args: Arguments): Promise<Parameter[]> {
    const parameters = withEnvironment(args.params);
    if (files.some(isReadOnce)) return parametersOf(files, parameters, null);
    this._config = this.#readerFor(args)();
    return parametersOf(files, parameters, await waysNeeding(await this.#survey(), this.ownInspector));
  }

  #inspectable(command: string | undefined): Inspectable {
    const way = { ...this.ownWay, command: command ?? null };
    const printConfig = async (format: "yaml" | "json") => {
      // The container remembers the modules that it finds, whose parts are to be printed too.
      await this.#survey();
      return isSlice(way) ? this.ownInspector.printSlice(way, format) : this.printConfig(format);
    };
    return {
      check: () => (command ? this.ownInspector.check(way) : this.check()),
      graph: (format = "text") => (command ? this.ownInspector.graph(way, format) : this.graph(format)),
      printConfig,
    };
  }

  #listen(): void {
    const watcher = this.#watcher;
    watcher?.followSecretsOf(this._config ?? []);
    this.#release = listenToProcess({
      stop: (signal) => {
        this.ownLog.info(this.#context, "Stopping on %s", signal);
        this.#ending.onSignal(signal);
      },
      idle: () => this.#ending.onIdle(),
      unread: () => this.#ending.onUnread(),
      crash: (error) => this.#ending.onCrash(error),
      hangUp: watcher && (() => void watcher.apply()),
    });
  }

  #startWatcher(): void {
    const watcher = this.#watcher;
    if (!watcher || !this.isOpen()) return;
    watcher.start();
    this.subscribe(({ phase }) => phase === "fail" && watcher.onBreakdown());
  }

  async #serve(path: string): Promise<void> {
    this.#listen();
    const problems = await this.#ending.follow(this.ownSupervisor.problemsOf(this.open(this.#context)));
    // A start that the application cancelled by calling close is no failure, and the process is then its own again.
    if (problems.length === 1 && problems[0]?.code === "START_CANCELLED" && !this.#ending.hasBegun) return;
    if (problems.length > 0 || this.#ending.hasBegun) await this.#ending.begin([]);
    if (this._config?.length === 0 && this.ownAssembly().entries.length === 0)
      this.ownLog.warn(this.#context, "%s has no entries", path);
    this.#startWatcher();
  }

  async #serveCommand({ name, args }: NonNullable<Invocation["command"]>): Promise<never> {
    this.#listen();
    this.subscribe(({ phase }) => phase === "start" && this.#startWatcher());
    const running = this.runCommand<void>(name, args);
    const run = this.ownCommand;
    // The command's own failure has been logged.
    const isOwnFailure = (error: unknown) => run?.outcome?.status === "rejected" && run.outcome.reason === error;
    const problems = running.then(
      () => [],
      (error) => (isOwnFailure(error) ? [] : asProblems(error, this.ownSupervisor.redact)),
    );
    await this.#ending.follow(problems, run);
    return this.#ending.begin([]);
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

  #removeListeners(): void {
    this.#release?.();
    this.#release = null;
  }
}
