import cluster from "node:cluster";
import type { IncomingMessage, ServerResponse } from "node:http";
import { ConfigParams, type ConfigSchema, type IConfigurable, Timers, type Untyped } from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  type IFileReader,
  type IOpenable,
  type IPausable,
  type IReadyAware,
  type IReferenceable,
  type IReferences,
  type IServiceState,
  type ISwitchAware,
  type IUnreferenceable,
  phaseEnded,
  Referencer,
} from "@mortise/components";
import { ConnectionResolver, CredentialResolver } from "@mortise/connect";
import { CompositeLogger } from "@mortise/observability";
import { inject, type InjectOptions, type Response as InjectedResponse } from "light-my-request";
import type { IRouteSource } from "../application/route-source";
import { RouteSources } from "../application/route-sources";
import { type HttpOptions, type ServerOptions, serverOptionsOf } from "../settings/server-options";
import { writeRefusal } from "../requests/error-replies";
import { NOT_READY } from "../requests/refusals";
import { endpointSchema } from "../settings/endpoint-rules";
import { readEndpointSettings } from "../settings/endpoint-settings";
import { refuseUnreadConnection, refuseUnreadDiscovery } from "../settings/unread-connection";
import { Applications } from "./applications";
import { Certificate } from "./certificate";
import { setupOf, withSchemasOf } from "./endpoint-setup";
import { HandOver } from "./hand-over";
import { Listener } from "./listener";
import { Loan } from "./loan";
import { refusePipController } from "./pip-services";
import { addressOf, createServer, type HttpAddress } from "./server";

const signalOf = (context: ContextLike) => (typeof context === "object" ? context?.signal : undefined);

/** The settings that say which socket an entry stands for. */
const SOCKET_KEY = /^(descriptor$|type$|connections?(\.|$))/;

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
  implements
    IConfigurable,
    IReferenceable,
    IUnreferenceable,
    IOpenable,
    IReadyAware,
    IPausable,
    ISwitchAware,
    IFileReader
{
  static configSchema: ConfigSchema = endpointSchema;

  readonly #options: ServerOptions;
  readonly #connectionResolver = new ConnectionResolver();
  readonly #credentialResolver = new CredentialResolver();
  readonly #sources = new RouteSources();
  readonly #handOver = new HandOver();
  readonly #loan = new Loan();
  #settings = readEndpointSettings(new ConfigParams());
  #service: IServiceState | null = null;
  #state: State = "closed";
  /** It stays after a hand-over, while this endpoint's probes answer for the successor. */
  #applications: Applications | null = null;
  #certificate: Certificate | null = null;
  #isRefreshDue = false;

  constructor(options: HttpOptions | null = null) {
    this.#options = serverOptionsOf(options);
  }

  configure(config: ConfigParams): void {
    const settings = readEndpointSettings(config);
    const warnings = settings.listens ? refuseUnreadConnection(config) : [];
    this.#settings = { ...settings, warnings: [...settings.warnings, ...warnings] };
    this.#certificate = null;
    this.#connectionResolver.configure(config);
    this.#credentialResolver.configure(config);
    const keys = config.getKeys().filter((key) => SOCKET_KEY.test(key));
    const { http, https } = this.#options;
    this.#handOver.identity = {
      entry: keys.sort().map((key) => [key, config.get(key)]),
      server: [http, https, this.#settings.listens],
    };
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
    return this.isOpen() ? (this.#listener?.address ?? null) : null;
  }

  /**
   * Takes a request from another server, as a listener for Node's `request` event does. The request passes the same
   * gate, scopes and plugins as one from the endpoint's socket. While the endpoint is closed, it answers 503.
   *
   * @example
   * export const lambda = serverless(endpoint.handler);
   */
  readonly handler = (request: IncomingMessage, response: ServerResponse): void => {
    const listener = this.#listener;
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

  /** Whether each request has a scope. */
  opensScopes(): boolean {
    return this.#settings.scope;
  }

  /** Whether a load balancer should send it work. */
  isReady(): boolean {
    const isLeaving = this.#state === "draining" || this.#service?.phase === "stopping";
    return !isLeaving && (this.#listener?.gate.takesWork ?? false);
  }

  /** The routes are served from the next start, `refresh` or end of a reload. */
  register(source: IRouteSource): void {
    refusePipController(this, source);
    this.#sources.add(source);
  }

  unregister(source: IRouteSource): void {
    this.#sources.delete(source);
  }

  /** For the `open` of a source's component: it runs the source's `register` now, within that call's time-out. */
  async openSource(context: ContextLike, source: IRouteSource): Promise<void> {
    this.register(source);
    this.#sources.noteOpened(source);
    const isBuildDue =
      this.#state === "starting" || this.#state === "paused" || this.#service?.rollout?.adds(source.owner);
    if (this.#applications && isBuildDue)
      await this.#sources.prepare(source, this.#applications.setup, signalOf(context));
    await this.refresh(context);
  }

  /** Serves the routes that are registered now. A start and a reload do that themselves, when all has opened. */
  async refresh(context: ContextLike = null): Promise<void> {
    const service = this.#service;
    if (!this.isOpen() || service?.phase === "stopping") return;
    if (service?.phase === "reloading" && !service.rollout?.hasSwitched) return void this.#refreshAfterReload();
    if (service?.rollout?.retires(this)) return;
    await this.#applications?.rebuild(this.#state === "serving" ? "all" : "probes", signalOf(context));
  }

  isOpen(): boolean {
    return this.#state !== "closed";
  }

  async open(context: ContextLike): Promise<void> {
    if (this.isOpen()) return;
    this.#service = ContextResolver.getService(context);
    this.#handOver.withdraw();
    const { listener } = await this.#obtainListener(context);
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
    await this.#listener?.pause(signalOf(context));
  }

  async onResume(context: ContextLike): Promise<void> {
    await this.#applications?.rebuild("all", signalOf(context));
    this.#state = "serving";
    this.#listener?.gate.moveTo("serving");
  }

  async beforeSwitch(context: ContextLike): Promise<void> {
    const applications = this.#applications;
    if (!applications || this.#service?.rollout?.retires(this)) return;
    await applications.prepare(signalOf(context));
    await this.#listen(context, applications.listener);
  }

  async onSwitch(context: ContextLike): Promise<void> {
    const applications = this.#applications;
    // The successor that has borrowed the socket waits for this endpoint's requests.
    if (!applications || this.#loan.isLent) return;
    if (this.#service?.rollout?.retires(this)) return this.#drain(applications.listener, signalOf(context));
    if (applications.areServing) applications.install();
    else this.#takeOver(applications);
    this.#state = "serving";
    applications.listener.gate.moveTo("serving");
    await applications.listener.finishReplaced(signalOf(context));
  }

  async onSwitchCancelled(_context: ContextLike): Promise<void> {
    await this.#applications?.discardPrepared();
  }

  async onDrain(context: ContextLike): Promise<void> {
    const applications = this.#applications;
    if (!applications?.areServing || this.#state === "closed" || this.#state === "draining") return;
    if (this.#handOver.hasSuccessor(this.#service)) {
      await this.onPause(context);
      if (this.#service.phase !== "stopping") return;
    }
    // A stop has cancelled a reload before any controller closed, so the requests that were held can still be served.
    if (this.#state === "paused" && applications.listener.gate.state === "holding" && applications.haveSameSources)
      await this.onResume(context);
    await this.#drain(applications.listener, signalOf(context));
  }

  async close(context: ContextLike): Promise<void> {
    if (!this.isOpen()) return;
    const [applications, service] = [this.#applications, this.#service];
    if (!applications?.areServing || this.#state === "draining" || !this.#handOver.hasSuccessor(service))
      return this.onDrain(context).finally(() => this.#shut());
    const { listener } = applications;
    // A request that has outlasted the drain is cut, as it would be without a successor.
    if (listener.work) listener.cutRequestsOf(listener.work);
    listener.gate.moveTo("holding");
    this.#state = "closed";
    this.#loan.release();
    this.#handOver.offer(listener, service);
    await Promise.all([applications.close(), listener.work?.close()]);
  }

  /** The files of its key and certificate. */
  getFilesRead(): ReadonlyMap<string, string> {
    return this.#certificate?.files ?? new Map();
  }

  /** New connections get the new certificate. Those that are open are not disturbed. */
  rereadFiles(_context: ContextLike): void {
    this.#certificate = this.#certificate?.readAgain() ?? null;
    if (this.#certificate) this.#listener?.useCertificate(this.#certificate);
  }

  /** A slice may lack the plugins that guard the routes. */
  get #listens(): boolean {
    return this.#settings.listens && !this.#service?.isSlice;
  }

  get #listener(): Listener | null {
    return this.#applications?.listener ?? null;
  }

  /** The socket that a predecessor has left or lends, or else a new one that does not listen yet. */
  async #obtainListener(context: ContextLike): Promise<Applications> {
    const [options, sources, service] = [this.#options, this.#sources, this.#service];
    const connection = await this.#connectionResolver.resolve(context);
    if (this.#settings.listens) refuseUnreadDiscovery(this.#connectionResolver.getAll(), connection);
    const wanted = addressOf(connection);
    const certificate = (this.#certificate = wanted.protocol === "https" ? await this.#readCertificate(context) : null);
    const server = createServer(options, certificate?.options ?? null);
    const setup = setupOf({ settings: this.#settings, options, isSecure: certificate !== null }, sources, service);
    const probes = await sources.buildProbes(setup, signalOf(context));

    const { identity } = this.#handOver;
    const borrowed = service?.rollout ? this.#loan.borrow(service.rollout, identity, wanted) : null;
    const inherited = borrowed ?? (await this.#handOver.take(service, wanted));
    const listener = inherited ?? new Listener(server, wanted, probes, service);
    if (inherited) await inherited.start(probes);
    this.#applications = new Applications(listener, withSchemasOf(inherited?.work?.setup, setup), sources, probes);
    this.#loan.hold({ endpoint: this, identity, listener });
    if (!borrowed) this.#takeOver(this.#applications);
    return this.#applications;
  }

  /** An endpoint that a failed reload restores must not fail over files that are in the middle of a renewal. */
  async #readCertificate(context: ContextLike): Promise<Certificate> {
    const credential = await this.#credentialResolver.lookup(context);
    try {
      return new Certificate(credential, this.#options.https);
    } catch (error) {
      if (this.#service?.phase === "reloading" && this.#certificate) return this.#certificate;
      throw error;
    }
  }

  #takeOver(applications: Applications): void {
    if (this.#certificate) applications.listener.useCertificate(this.#certificate);
    applications.listener.gate.maintenance = this.#settings.maintenance;
    applications.install();
  }

  async #listen(context: ContextLike, listener: Listener): Promise<void> {
    if (listener.address || !this.#listens) return;
    const line = `Listening on ${(await listener.listen()).url}`;
    // A look-up of the loggers here would make a reload that changes them replace the endpoint.
    if (this.#service?.log) this.#service.log(context, line);
    else new CompositeLogger(this.#sources.references).info(context, line);
  }

  async #begin(context: ContextLike): Promise<void> {
    const applications = this.#applications;
    if (!applications || this.#state !== "starting") return;
    const { listener, setup } = applications;
    for (const warning of this.#settings.warnings) setup.reporting.logger().warn(context, warning);
    // In a rolling replacement it begins with the switch, since until then the reload may still be refused.
    const rollout = this.#service?.rollout;
    if (rollout?.adds(this) && !rollout.hasSwitched) return;
    listener.gate.moveTo("holding");
    await applications.rebuild("all", signalOf(context));
    if (this.#state !== "starting") return;
    this.#state = "serving";
    if (listener.address || !this.#listens) return listener.gate.moveTo("serving");
    // No load balancer retries for a cluster's worker, so its first requests wait until the other components are ready.
    await this.#listen(context, listener);
    void listener.gate.serveOnceStarted();
  }

  /** For a controller that is put while a reload runs which does not involve this endpoint. */
  async #refreshAfterReload(): Promise<void> {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    await phaseEnded(this.#service, "reloading");
    this.#isRefreshDue = false;
    const logger = this.#applications?.setup.reporting.logger();
    await this.refresh().catch((error) => logger?.error(null, error, "The routes cannot be changed"));
  }

  async #drain(listener: Listener, signal: AbortSignal | undefined): Promise<void> {
    this.#state = "draining";
    // A reload or a start was cut short, and the components behind the routes may have closed.
    if (listener.gate.state === "holding") listener.gate.moveTo("refusing");
    if (listener.gate.takesWork && this.drainDelay > 0) {
      listener.connections.endKeepAlive();
      await Timers.sleep(this.drainDelay, signal);
    }
    await listener.drain(signal);
  }

  async #shut(): Promise<void> {
    const applications = this.#applications;
    const ownsListener = applications?.areServing ?? false;
    this.#state = "closed";
    this.#loan.release();
    if (ownsListener) this.#applications = null;
    await applications?.close();
    if (ownsListener) await applications?.listener.close();
  }
}
