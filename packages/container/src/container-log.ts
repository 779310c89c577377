import { describeError } from "@mortise/commons";
import type { ContextLike, LifecycleEvent } from "@mortise/components";
import { CompositeLogger, ConsoleLogger, type ILogger, Logger, LogLevel } from "@mortise/observability";
import type { Member } from "./composition/member";
import { methodOf } from "./composition/named-calls";
import { printSafely } from "./problems/print";
import { formatProblem, printable, type Problem } from "./problems/problem";
import type { Service } from "./service/service";

const DONE: Partial<Record<LifecycleEvent["phase"], string>> = { open: "Opened", drain: "Drained", close: "Closed" };

/**
 * The container's own logger. It writes to those loggers of the service that are open, and turns events into lines.
 * A warning or an error that none of them prints goes to stderr.
 */
export class ContainerLog extends Logger {
  readonly #fallback = new ConsoleLogger();
  readonly #serviceName: () => string;
  #service: Service | null = null;

  constructor(serviceName: () => string) {
    super();
    this.#serviceName = serviceName;
  }

  follow(service: Service): void {
    this.#service = service;
  }

  onEvent({ phase, component, duration, error }: LifecycleEvent): void {
    const context = this.#service?.supervisor.context;
    if (error !== null) {
      // Whoever gets the exception prints it, so only the loggers that write elsewhere are told.
      if (component === null || phase === "create" || phase === "retry" || phase === "restart") return;
      const line = `${component} ${phase === "fail" ? "broke" : `failed in ${phase}`}: ${this.#reasonOf(error)}`;
      for (const logger of this.#loggers())
        if (!isConsole(logger)) this.#tell(logger, LogLevel.Error, context, null, line);
    } else if (phase === "start" || phase === "stop") {
      this.info(
        context,
        "%s %s in %d ms",
        phase === "start" ? "Started" : "Stopped",
        this.#serviceName(),
        Math.round(duration),
      );
    } else if (phase === "restart") this.info(context, "Restarted %s in %d ms", component, Math.round(duration));
    else if (DONE[phase]) this.debug(context, `${DONE[phase]} ${component} in ${duration.toFixed(1)} ms`);
  }

  wants(phase: LifecycleEvent["phase"]): boolean {
    return this.#service?.composition.loggers.size !== 0 && phase in DONE && this.#members().some(logsDebug);
  }

  /** As one record, with the stack as its error. */
  problem(found: Problem, preface = "", level = found.severity === "warning" ? LogLevel.Warn : LogLevel.Error): void {
    const message =
      preface +
      formatProblem({ ...found, excerpt: null, hint: null }).replaceAll("\n  ", " ") +
      (found.hint === null ? "" : `. ${printable(found.hint)}`);
    const context = this.#service?.supervisor.context;
    if (found.stack === null) return this.write(level, context, null, message);
    this.write(level, context, Object.assign(new Error(message), { stack: found.stack }), "");
  }

  protected write(level: LogLevel, context: ContextLike, error: unknown, message: string): void {
    const loggers = this.#loggers();
    if (level <= LogLevel.Warn && !loggers.some((logger) => isSeen(logger) && levelOf(logger) >= LogLevel.Fatal)) {
      loggers.push(this.#fallback);
    }
    for (const logger of loggers) this.#tell(logger, level, context, error, message);
  }

  /** A broken logger must not break a start or a stop. */
  #tell(logger: ILogger, level: LogLevel, context: ContextLike, error: unknown, message: string): void {
    try {
      logger.log(level, context, error, message);
    } catch (failure) {
      const lost = level > LogLevel.Warn ? "" : `. It was to say: ${message || this.#reasonOf(error)}`;
      const line = `A logger failed: ${this.#reasonOf(failure)}${lost}`;
      printSafely(printable(line), () => this.#fallback.warn(context, line));
    }
  }

  #loggers(): ILogger[] {
    const isUsable = (member: Member) => member.isOpen || !(member.has("open") || member.has("close"));
    return this.#members()
      .filter(({ layers }) => layers.every(isUsable))
      .map((member) => member.component as ILogger);
  }

  #members(): Member[] {
    return [...(this.#service?.composition.loggers ?? [])].filter(
      (member) => !member.isPlanned && isPlainLogger(member),
    );
  }

  #reasonOf(error: unknown): string {
    return describeError(error, this.#service?.supervisor.redact).text;
  }
}

/** One that cannot say is taken to write nothing, so that the fallback does. */
function levelOf(logger: ILogger): LogLevel {
  try {
    return logger.getLevel();
  } catch {
    return LogLevel.None;
  }
}

const logsDebug = ({ component }: Member) =>
  !methodOf(component, "getLevel") || levelOf(component as ILogger) >= LogLevel.Debug;
const isConsole = (logger: ILogger) => logger instanceof ConsoleLogger || logger.constructor?.name === "ConsoleLogger";
const isSeen = (logger: ILogger) => isConsole(logger) || logger.writesToConsole === true;

/** A composite would only repeat what the others write. */
function isPlainLogger({ component }: Member): boolean {
  if (!methodOf(component, "log")) return false;
  return !CompositeLogger.isComposite(component);
}
