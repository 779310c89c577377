import { errorMonitor } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { describeError } from "@mortise/commons";
import type { IServiceObserver, ObservedRequest, ServiceObservers, WorkSpan } from "@mortise/observability";
import type { FastifyRequest } from "fastify";
import type { PrintablePaths } from "./printable-paths";
import { givenTraceIdOf } from "./trace-ids";

interface Surroundings {
  readonly isSecure: boolean;
  readonly paths: PrintablePaths;
  readonly observers: ServiceObservers | null;
}

interface Arrival {
  readonly request: IncomingMessage;
  readonly response: ServerResponse | null;
}

/** Shows a request to the service's telemetry, from its arrival, so that the time it is held back counts too. */
export class RequestWatch implements ObservedRequest {
  span: WorkSpan | null = null;
  route: string | null = null;
  status: number | null = null;
  duration = 0;

  readonly #request: IncomingMessage;
  readonly #surroundings: Surroundings;
  #routed: FastifyRequest | null = null;
  #error: unknown = null;

  private constructor(
    request: IncomingMessage,
    readonly isProbe: boolean,
    surroundings: Surroundings,
  ) {
    this.#request = request;
    this.#surroundings = surroundings;
  }

  /** Null if the service has no telemetry, and for an upgrade, which has no answer whose end could be timed. */
  static begin({ request, response }: Arrival, isProbe: boolean, surroundings: Surroundings): RequestWatch | null {
    const observers = surroundings.observers?.active;
    if (!observers?.length || response === null) return null;
    const watch = new RequestWatch(request, isProbe, surroundings);
    watch.#showTo(observers, response);
    return watch;
  }

  get method(): string {
    return this.#request.method ?? "";
  }

  get scheme(): "http" | "https" {
    return this.#surroundings.isSecure ? "https" : "http";
  }

  get httpVersion(): string {
    return this.#request.httpVersion;
  }

  get headers(): ObservedRequest["headers"] {
    return this.#request.headers;
  }

  get peerAddress(): string | null {
    return this.#request.socket?.remoteAddress ?? null;
  }

  get clientAddress(): string | null {
    return this.#routed?.ip ?? this.peerAddress;
  }

  get host(): string | null {
    return this.#routed?.host || (this.headers.host?.toString() ?? null);
  }

  get path(): string {
    return this.#surroundings.paths.of(this.#request.url, this.route);
  }

  get givenTraceId(): string | null {
    return givenTraceIdOf(this.#request);
  }

  noteRouted(request: FastifyRequest): void {
    this.#routed = request;
    this.route = request.routeOptions.url ?? null;
  }

  noteError(error: unknown): void {
    this.#error = error;
  }

  #showTo(observers: readonly IServiceObserver[], response: ServerResponse): void {
    const measures = observers.map((observer) => this.#guarded(() => observer.measureRequest?.(this)));
    for (const observer of observers) this.span ??= this.#guarded(() => observer.traceRequest?.(this)) ?? null;
    if (this.span === null && !measures.some(Boolean)) return;

    // Once the headers have gone, a stream's failure reaches no error handler.
    if (this.span)
      response.on("pipe", (source) => source.once(errorMonitor, (error: unknown) => (this.#error ??= error)));
    const started = performance.now();
    // Before the listener of any instrumentation, whose span must get its route before it ends.
    response.prependListener("close", () => {
      this.duration = performance.now() - started;
      this.status = response.headersSent ? response.statusCode : null;
      for (const measure of measures) this.#guarded(() => measure?.(this));
      this.#guarded(() => this.span?.end(this.#error ?? response.errored ?? null));
    });
  }

  /** Observers run in the server's event listeners, where an error would be uncaught and stop the service. */
  #guarded<T>(observe: () => T): T | undefined {
    try {
      return observe();
    } catch (error) {
      const { observers } = this.#surroundings;
      observers?.warnOnce(`Telemetry failed for a request: ${describeError(error, observers.redact).text}`);
      return undefined;
    }
  }
}
