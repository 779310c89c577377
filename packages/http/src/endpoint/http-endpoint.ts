import cluster from "node:cluster";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Server as HttpsServer } from "node:https";
import { ConfigParams, type ConfigSchema, type IConfigurable, Timers, type Untyped } from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  type IOpenable,
  type IPausable,
  type IReadyAware,
  type IReferenceable,
  type IReferences,
  type IServiceState,
  type IUnreferenceable,
  Referencer,
} from "@mortise/components";
import { ConnectionResolver, CredentialResolver } from "@mortise/connect";
import { CompositeLogger, ServiceObservers } from "@mortise/observability";
import { inject, type InjectOptions, type Response as InjectedResponse } from "light-my-request";
import type { Setup } from "../application/create-fastify";
import type { IRouteSource } from "../application/route-source";
import { RouteSources } from "../application/route-sources";
import { type HttpOptions, type ServerOptions, serverOptionsOf } from "../settings/server-options";
import { reportingTo } from "./endpoint-log";
import { AccessLog } from "../requests/access-log";
import { writeRefusal } from "../requests/error-replies";
import { NOT_READY } from "../requests/refusals";
import { PrintablePaths } from "../requests/printable-paths";
import { endpointSchema, readEndpointSettings } from "../settings/endpoint-settings";
import { HandOver } from "./hand-over";
import { Listener } from "./listener";
import { addressOf, createServer, type HttpAddress, tlsOptionsOf } from "./server";

const signalOf = (context: ContextLike) => (typeof context === "object" ? context?.signal : undefined);

/** The settings that say which socket an entry stands for. */
const SOCKET_KEY = /^(descriptor$|type$|connections?\.)/;

/** Only while it is `serving` does a change of the sources take effect at once. */
type State = "closed" | "starting" | "serving" | "paused" | "draining";

/**
 * A listening socket that controllers and plugins share. It takes work only while the whole service is up, and drops no
 * request when the service stops or reloads.
 *
 * Config: `connection.protocol` (http), `.host` (0.0.0.0), `.port` (3000) or `.uri`; `credential.ssl_key_file`,
 * `.ssl_crt_file`, `.ssl_ca_file`; `cors_origins`, `cors_headers`; and under `options`: `request_max_size` (1mb),
 * `max_param_length` (100), `request_timeout` (300000), `keep_alive_timeout` (72000), `trust_proxy`, `access_log`,
 * `scope`, `rollback_from`, `listen` (true), `maintenance_enabled`, `drain_delay` (0).
 */
export class HttpEndpoint
  implements IConfigurable, IReferenceable, IUnreferenceable, IOpenable, IReadyAware, IPausable
{
  static configSchema: ConfigSchema = endpointSchema;

  readonly #options: ServerOptions;
  readonly #connectionResolver = new ConnectionResolver();
  readonly #credentialResolver = new CredentialResolver();
  readonly #sources = new RouteSources();
  readonly #handOver = new HandOver();
  #settings = readEndpointSettings(new ConfigParams());
  #service: IServiceState | null = null;
  #state: State = "closed";
  /** It stays after a hand-over, while this endpoint's probes answer for the successor. */
  #running: { listener: Listener; setup: Setup } | null = null;
  #rebuilding: Promise<unknown> = Promise.resolve();

  constructor(options: HttpOptions | null = null) {
    this.#options = serverOptionsOf(options);
  }

  configure(config: ConfigParams): void {
    this.#settings = readEndpointSettings(config);
    this.#connectionResolver.configure(config);
    this.#credentialResolver.configure(config);
    const keys = config.getKeys().filter((key) => SOCKET_KEY.test(key));
    const { http, https } = this.#options;
    this.#handOver.identity = [keys.sort().map((key) => [key, config.get(key)]), http, https, this.#settings.listens];
  }

  setReferences(references: IReferences): void {
    this.#sources.references = references;
    this.#connectionResolver.setReferences(references);
    this.#credentialResolver.setReferences(references);
    this.#handOver.announce();
  }

  /** In a stop it gives a promise, which an override should return. It is untyped so that a `void` override can. */
  unsetReferences(): Untyped {
    const service = this.#sources.references && Referencer.getService(this.#sources.references);
    this.#handOver.withdraw();
    return service?.phase === "stopping" ? this.#handOver.abandonOffers(service) : undefined;
  }

  get drainDelay(): number {
    return this.#settings.drainDelay;
  }

  /** The address that is bound, with the real port if 0 was asked for. Null unless it listens. */
  getAddress(): HttpAddress | null {
    return this.isOpen() ? (this.#running?.listener.address ?? null) : null;
  }

  /**
   * Takes a request from another server, as a listener for Node's `request` event does. The request passes the same
   * gate, scopes and plugins as one from the endpoint's socket. While the endpoint is closed, it answers 503.
   *
   * @example
   * export const lambda = serverless(endpoint.handler);
   */
  readonly handler = (request: IncomingMessage, response: ServerResponse): void => {
    const listener = this.#running?.listener;
    if (listener?.isAccepting) listener.admit(request, response);
    else writeRefusal(request, response, NOT_READY);
  };

  /**
   * Sends a request to {@link HttpEndpoint.handler} with no socket, and gives its answer, as Fastify's `inject` does.
   *
   * @example
   * const response = await endpoint.inject({ method: "POST", url: "/orders", payload: { item: "tea" } });
   */
  async inject(options: InjectOptions | string): Promise<InjectedResponse> {
    return inject(this.handler, options);
  }

  /** Whether a load balancer should send it work. */
  isReady(): boolean {
    const isLeaving = this.#state === "draining" || this.#service?.phase === "stopping";
    return !isLeaving && (this.#running?.listener.gate.takesWork ?? false);
  }

  /** The routes are served from the next start, `refresh` or end of a reload. */
  register(source: IRouteSource): void {
    this.#sources.add(source);
  }

  unregister(source: IRouteSource): void {
    this.#sources.delete(source);
  }

  /** For the `open` of a source's component: it runs the source's `register` now, within that call's time-out. */
  async openSource(context: ContextLike, source: IRouteSource): Promise<void> {
    this.register(source);
    this.#sources.noteOpened(source);
    if (this.#running && (this.#state === "starting" || this.#state === "paused"))
      await this.#sources.prepare(source, this.#running.setup, signalOf(context));
    await this.refresh(context);
  }

  /** Serves the routes that are registered now. A start and a reload do that themselves, when all has opened. */
  async refresh(context: ContextLike = null): Promise<void> {
    const phase = this.#service?.phase;
    if (!this.isOpen() || phase === "reloading" || phase === "stopping") return;
    await this.#rebuild(context, this.#state === "serving" ? "all" : "probes");
  }

  isOpen(): boolean {
    return this.#state !== "closed";
  }

  async open(context: ContextLike): Promise<void> {
    if (this.isOpen()) return;
    this.#service = ContextResolver.getService(context);
    this.#handOver.withdraw();
    const { listener } = (this.#running = await this.#obtainListener(context));
    listener.gate.maintenance = this.#settings.maintenance;
    this.#state = "starting";
    try {
      // A cluster's primary sends connections to a worker from the moment that it listens, so a worker listens last.
      if (!cluster.isWorker) await this.#listen(context, listener);
      // With no container, nothing will call onReady.
      if (this.#service === null) await this.#begin(context);
    } catch (error) {
      await this.#shut();
      throw error;
    }
  }

  /** It gives a promise, which an override must return or await. It is untyped so that a `void` override can return it. */
  onReady(context: ContextLike): Untyped {
    return this.#begin(context);
  }

  async onPause(context: ContextLike): Promise<void> {
    this.#state = "paused";
    await this.#running?.listener.pause(signalOf(context));
  }

  async onResume(context: ContextLike): Promise<void> {
    await this.#rebuild(context, "all");
    this.#state = "serving";
    this.#running?.listener.gate.moveTo("serving");
  }

  async onDrain(context: ContextLike): Promise<void> {
    const listener = this.#running?.listener;
    if (!listener || this.#state === "closed" || this.#state === "draining") return;
    if (this.#handOver.hasSuccessor(this.#service)) return this.onPause(context);
    const signal = signalOf(context);
    this.#state = "draining";
    // A reload or a start was cut short, and the components behind the routes may have closed.
    if (listener.gate.state === "holding") listener.gate.moveTo("refusing");
    if (listener.gate.takesWork && this.drainDelay > 0) {
      listener.connections.endKeepAlive();
      await Timers.sleep(this.drainDelay, signal);
    }
    await listener.drain(signal);
  }

  async close(context: ContextLike): Promise<void> {
    if (!this.isOpen()) return;
    const [listener, service] = [this.#running?.listener, this.#service];
    if (!listener || this.#state === "draining" || !this.#handOver.hasSuccessor(service)) {
      await this.onDrain(context);
      return this.#shut();
    }
    // A request that has outlasted the drain is cut, as it would be without a successor.
    for (const exchange of listener.connections.unanswered())
      if (exchange.admittedTo === listener.work?.work && exchange.awaitedReloads === 0) exchange.cut();
    listener.gate.moveTo("holding");
    this.#state = "closed";
    this.#handOver.offer(listener, service);
    await Promise.all([this.#sources.discardDraft(), listener.work?.close()]);
  }

  /** The socket that a predecessor has left, or else a new one that does not listen yet. */
  async #obtainListener(context: ContextLike): Promise<{ listener: Listener; setup: Setup }> {
    const [options, sources, service] = [this.#options, this.#sources, this.#service];
    const wanted = addressOf(await this.#connectionResolver.resolve(context));
    const isSecure = wanted.protocol === "https";
    const tls = isSecure ? tlsOptionsOf(await this.#credentialResolver.lookup(context), options.https) : null;
    const server = createServer(options, tls);
    const reporting = reportingTo(sources, service);
    const [settings, { nameOf, references }] = [this.#settings, sources];
    const paths = new PrintablePaths(reporting.redact);
    const accessLog = settings.accessLog ? new AccessLog(reporting, paths) : null;
    const observers = references && ServiceObservers.of(references);
    const setup = { settings, options, isSecure, reporting, accessLog, paths, observers, nameOf };
    const probes = await sources.buildProbes(setup, signalOf(context));

    const inherited = await this.#handOver.take(service, wanted);
    if (inherited === null) return { listener: new Listener(server, wanted, probes, service), setup };
    if (tls) (inherited.server as HttpsServer).setSecureContext(tls);
    await inherited.install(probes, null);
    return { listener: inherited, setup };
  }

  async #listen(context: ContextLike, listener: Listener): Promise<void> {
    if (listener.address || !this.#settings.listens) return;
    const line = `Listening on ${(await listener.listen()).url}`;
    // A look-up of the loggers here would make a reload that changes them replace the endpoint.
    if (this.#service?.log) this.#service.log(context, line);
    else new CompositeLogger(this.#sources.references).info(context, line);
  }

  async #begin(context: ContextLike): Promise<void> {
    const listener = this.#running?.listener;
    if (!listener || this.#state !== "starting") return;
    for (const warning of this.#settings.warnings) this.#running?.setup.reporting.logger().warn(context, warning);
    listener.gate.moveTo("holding");
    await this.#rebuild(context, "all");
    if (this.#state !== "starting") return;
    this.#state = "serving";
    if (listener.address || !this.#settings.listens) return listener.gate.moveTo("serving");
    // No load balancer retries for a cluster's worker, so its first requests wait until the other components are ready.
    await this.#listen(context, listener);
    void listener.gate.serveOnceStarted();
  }

  /** Makes anew each application whose sources have changed. Rebuilds take turns. */
  #rebuild(context: ContextLike, which: "all" | "probes"): Promise<void> {
    const [sources, signal] = [this.#sources, signalOf(context)];
    const rebuilding = this.#rebuilding.then(async () => {
      if (!this.#running || !this.isOpen()) return;
      const { listener, setup } = this.#running;
      let { probes, work } = listener;
      try {
        if (!probes.serves(sources.probes)) probes = await sources.buildProbes(setup, signal);
        if (which === "all" && !work?.serves(sources.work)) work = await sources.buildWork(setup, signal);
        work?.owners.refuseClashWith(probes.owners);
      } catch (error) {
        for (const unused of [probes, work])
          if (unused !== listener.probes && unused !== listener.work) await unused?.close();
        throw error;
      }
      await listener.install(probes, work);
    });
    this.#rebuilding = rebuilding.catch(() => undefined);
    return rebuilding;
  }

  async #shut(): Promise<void> {
    const listener = this.#running?.listener;
    this.#state = "closed";
    this.#running = null;
    await this.#rebuilding;
    await Promise.all([this.#sources.discardDraft(), listener?.close()]);
  }
}
