import type { IncomingMessage } from "node:http";
import { format, types } from "node:util";
import { Secrets } from "@mortise/commons";
import { LogLevel } from "@mortise/observability";
import type { FastifyBaseLogger, FastifyReply, FastifyRequest } from "fastify";
import { asOneLine, pathOfTarget, redactedError, type Reporting } from "./reporting";
import { contextOf } from "./request-context";

type Fields = Record<string, unknown>;
type Serializers = Record<string, (value: never) => unknown>;

interface ChildOptions {
  level?: string;
  serializers?: Serializers;
}

const LEVELS: Record<string, LogLevel> = {
  silent: LogLevel.None,
  fatal: LogLevel.Fatal,
  error: LogLevel.Error,
  warn: LogLevel.Warn,
  info: LogLevel.Info,
  debug: LogLevel.Debug,
  trace: LogLevel.Trace,
};

/** Plugins log whole requests and replies under these names. */
const SERIALIZERS: Serializers = {
  req: ({ method, url }: FastifyRequest) => ({ method, url: pathOfTarget(url) }),
  res: ({ statusCode }: FastifyReply) => ({ statusCode }),
};

const isError = (value: unknown) => value instanceof Error || types.isNativeError(value);

function printable(fields: Fields, serializers: Serializers, reporting: Reporting): string {
  const path: unknown[] = [];
  function replace(this: unknown, key: string, given: unknown): unknown {
    const value =
      this === fields && given && Object.hasOwn(serializers, key) ? serializers[key]?.(given as never) : given;
    if (Secrets.isSecretKey(key) || /^(set-)?cookies?$/i.test(key)) return Secrets.MASK;
    if (typeof value === "string" || isError(value)) return reporting.redact(String(value));
    if (typeof value !== "object") return typeof value === "bigint" ? String(value) : value;
    path.length = path.indexOf(this) + 1;
    if (path.includes(value)) return "[Circular]";
    path.push(value);
    return value;
  }
  try {
    return JSON.stringify(fields, replace);
  } catch {
    return "[fields that cannot be printed]";
  }
}

function maskedCopy(object: object, reporting: Reporting): unknown {
  const text = printable({ object }, {}, reporting);
  return text.startsWith("{") ? (JSON.parse(text) as Fields).object : text;
}

/** The logger that Fastify and its plugins expect, which takes pino's arguments and writes to the config's loggers. */
export class RequestLogger implements FastifyBaseLogger {
  /** The least severe level that it passes on. Each of the config's loggers then applies its own. */
  level: string;

  readonly #reporting: Reporting;
  readonly #request: IncomingMessage | null;
  readonly #serializers: Serializers;
  readonly #bindings: Fields | null;

  constructor(reporting: Reporting, request: IncomingMessage | null, options: ChildOptions, bindings: Fields | null) {
    this.level = options.level || "trace";
    this.#reporting = reporting;
    this.#request = request;
    this.#serializers = options.serializers ? { ...SERIALIZERS, ...options.serializers } : SERIALIZERS;
    this.#bindings = bindings;
  }

  child(bindings: Fields, { level, serializers }: ChildOptions = {}): RequestLogger {
    const options = { level: level || this.level, serializers: { ...this.#serializers, ...serializers } };
    return new RequestLogger(this.#reporting, this.#request, options, { ...this.#bindings, ...bindings });
  }

  fatal(...args: unknown[]): void {
    this.#write(LogLevel.Fatal, args);
  }

  error(...args: unknown[]): void {
    this.#write(LogLevel.Error, args);
  }

  warn(...args: unknown[]): void {
    this.#write(LogLevel.Warn, args);
  }

  info(...args: unknown[]): void {
    this.#write(LogLevel.Info, args);
  }

  debug(...args: unknown[]): void {
    this.#write(LogLevel.Debug, args);
  }

  trace(...args: unknown[]): void {
    this.#write(LogLevel.Trace, args);
  }

  silent(): void {}

  #write(level: LogLevel, args: unknown[]): void {
    const reporting = this.#reporting;
    if (level > (LEVELS[this.level] ?? LogLevel.Trace) || !reporting.wants(level)) return;
    const first = typeof args[0] === "object" ? args.shift() : null;
    const { err, ...given } = (isError(first) ? { err: first } : (first ?? {})) as Fields;
    const fields = { ...this.#bindings, ...given };
    const masked = (arg: unknown) =>
      typeof arg === "object" && arg !== null && !isError(arg) ? maskedCopy(arg, reporting) : arg;
    const parts = [reporting.redact(format(...args.map(masked)))];
    if (Object.keys(fields).length > 0) parts.push(printable(fields, this.#serializers, reporting));

    const context = this.#request && contextOf(this.#request);
    const error = err == null ? null : redactedError(err, reporting.redact);
    reporting.logger().log(level, context, error, "%s", asOneLine(parts.join(" ").trim()));
  }
}
