import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { ConfigParams, type ConfigSchema, type IConfigurable } from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  Descriptor,
  type IOpenable,
  type IPausable,
  type IReadyAware,
  type IReferenceable,
  type IReferences,
  type IServiceState,
} from "@mortise/components";
import { ConnectionResolver, CredentialResolver } from "@mortise/connect";
import { CompositeLogger, ConsoleLogger, type ILogger } from "@mortise/observability";
import type { FastifyInstance } from "fastify";
import { redactorOf } from "../redaction";
import { buildApplication, type IRouteSource } from "./application";
import { Connections } from "./connections";
import { endpointSchema, readEndpointSettings } from "./endpoint-settings";
import type { Reporting } from "./error-replies";
import { Gate } from "./gate";
import { addressOf, createServer, type HttpAddress, listen } from "./server";

const ANY_LOGGER = new Descriptor("*", "logger", "*", "*", "*");

const signalOf = (context: ContextLike) => (typeof context === "object" ? context?.signal : undefined);

/**
 * A listening socket that controllers share. It takes work only while the whole service is up, and drops no request
 * when the service stops or reloads.
 *
 * Config: `connection.protocol` (http), `.host` (0.0.0.0), `.port` (3000) or `.uri`; `credential.ssl_key_file`,
 * `.ssl_crt_file`, `.ssl_ca_file`; `cors_origins`, `cors_headers`; `options.request_max_size` (1mb),
 * `options.maintenance_enabled`, `options.drain_delay` (0).
 */
export class HttpEndpoint implements IConfigurable, IReferenceable, IOpenable, IReadyAware, IPausable {
  static configSchema: ConfigSchema = endpointSchema;

  readonly #connectionResolver = new ConnectionResolver();
  readonly #credentialResolver = new CredentialResolver();
  readonly #gate = new Gate(
    () => this.#isServing(),
    (request, response) => this.#route(request, response),
  );
  #settings = readEndpointSettings(new ConfigParams());
  #references: IReferences | null = null;
  #service: IServiceState | null = null;
  #sources: readonly IRouteSource[] = [];
  #served: { app: FastifyInstance; sources: readonly IRouteSource[] } | null = null;
  #rebuilding: Promise<unknown> = Promise.resolve();
  #listening: { connections: Connections; address: HttpAddress } | null = null;
  #takesWork = false;
  #draining = false;

  configure(config: ConfigParams): void {
    this.#settings = readEndpointSettings(config);
    this.#gate.maintenance = this.#settings.maintenance;
    this.#connectionResolver.configure(config);
    this.#credentialResolver.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#references = references;
    this.#connectionResolver.setReferences(references);
    this.#credentialResolver.setReferences(references);
  }

  get drainDelay(): number {
    return this.#settings.drainDelay;
  }

  /** The address that is bound, with the real port if 0 was asked for. Null unless it is open. */
  getAddress(): HttpAddress | null {
    return this.#listening?.address ?? null;
  }

  /** Whether a load balancer should send it work. */
  isReady(): boolean {
    return this.#isServing() && !this.#draining && this.#service?.phase !== "stopping";
  }

  /** The routes are served from the next `open`, `refresh` or end of a reload. */
  register(source: IRouteSource): void {
    if (!this.#sources.includes(source)) this.#sources = [...this.#sources, source];
  }

  unregister(source: IRouteSource): void {
    this.#sources = this.#sources.filter((other) => other !== source);
  }

  /** Serves the routes that are registered now. A reload does that itself, when all its changes have been made. */
  async refresh(): Promise<void> {
    const phase = this.#service?.phase;
    if (this.isOpen() && phase !== "reloading" && phase !== "stopping") await this.#rebuild();
  }

  isOpen(): boolean {
    return this.#listening !== null;
  }

  async open(context: ContextLike): Promise<void> {
    if (this.isOpen()) return;
    this.#service = ContextResolver.getService(context);
    const wanted = addressOf(await this.#connectionResolver.resolve(context));
    const server = createServer(
      wanted,
      wanted.protocol === "https" ? await this.#credentialResolver.lookup(context) : null,
    );
    const connections = new Connections(server);
    server.on("request", (request: IncomingMessage, response: ServerResponse) => {
      connections.note(request, response);
      this.#route(request, response);
    });

    await this.#rebuild();
    try {
      this.#listening = { connections, address: await listen(server, wanted) };
    } catch (error) {
      await this.#closeApplication();
      throw error;
    }
    server.on("error", (error) => this.#logger().error(context, error, "Accepting a connection failed"));
    this.#draining = false;
    // With no container, nothing will call onReady.
    this.#takesWork = this.#service === null;
    // A look-up of the loggers here would make a reload that changes them replace the socket.
    const line = `Listening on ${this.#listening.address.url}`;
    if (this.#service?.log) this.#service.log(context, line);
    else new CompositeLogger(this.#references).info(context, line);
  }

  onReady(_context: ContextLike): void {
    this.#takesWork = true;
  }

  async onPause(context: ContextLike): Promise<void> {
    this.#gate.pause();
    await this.#gate.work.finished(signalOf(context));
  }

  async onResume(_context: ContextLike): Promise<void> {
    await this.#rebuild();
    this.#gate.resume();
  }

  async onDrain(context: ContextLike): Promise<void> {
    const connections = this.#listening?.connections;
    if (!connections || this.#draining) return;
    const signal = signalOf(context);
    this.#draining = true;
    if (this.#gate.isPaused) {
      // A reload was cut short, and the components behind the routes may have closed.
      this.#takesWork = false;
      this.#gate.resume();
    }
    if (this.#isServing() && this.drainDelay > 0) {
      connections.endKeepAlive();
      await sleep(this.drainDelay, null, { signal }).catch(() => undefined);
    }
    await connections.drain(signal);
    await this.#gate.work.finished(signal);
    this.#takesWork = false;
  }

  async close(context: ContextLike): Promise<void> {
    await this.onDrain(context);
    this.#takesWork = false;
    this.#listening?.connections.destroy();
    this.#listening = null;
    await this.#closeApplication();
  }

  #isServing(): boolean {
    return this.#takesWork && (this.#service?.started ?? true);
  }

  #route(request: IncomingMessage, response: ServerResponse): void {
    this.#served?.app.routing(request, response);
  }

  #rebuild(): Promise<void> {
    const rebuilding = this.#rebuilding.then(async () => {
      const [previous, sources] = [this.#served, this.#sources];
      if (previous?.sources.length === sources.length && sources.every((source) => previous.sources.includes(source)))
        return;
      const app = await buildApplication(sources, this.#settings, this.#gate, this.#reporting());
      this.#served = { app, sources };
      await previous?.app.close();
    });
    this.#rebuilding = rebuilding.catch(() => undefined);
    return rebuilding;
  }

  /** Made apart from the rebuilding, or its closures would keep the previous application alive, and that its own. */
  #reporting(): Reporting {
    return { logger: () => this.#logger(), redact: redactorOf(this.#service) };
  }

  async #closeApplication(): Promise<void> {
    await this.#rebuilding;
    const served = this.#served;
    this.#served = null;
    await served?.app.close();
  }

  /** Found when needed, not when linked, so that a reload that changes the loggers does not replace the socket. */
  #logger(): ILogger {
    return this.#references?.getOneOptional(ANY_LOGGER) ? new CompositeLogger(this.#references) : new ConsoleLogger();
  }
}
