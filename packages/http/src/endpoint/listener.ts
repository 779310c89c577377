import { once } from "node:events";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Server as HttpsServer } from "node:https";
import { type IServiceState, Scope } from "@mortise/components";
import type { Application } from "../application/application";
import { answerOf } from "../requests/error-answer";
import { closeWithError } from "../requests/error-replies";
import { NOT_READY, type Refusal } from "../requests/refusals";
import { RequestWatch } from "../requests/request-watch";
import { Exchange } from "../work/exchange";
import { excuseReloadCallers } from "../work/reload-callers";
import type { Certificate } from "./certificate";
import { Connections } from "./connections";
import { EventRelay } from "./event-relay";
import { keepTicksFast } from "./fast-ticks";
import { Gate } from "./gate";
import { type HttpAddress, listen, type Wanted } from "./server";

/** A socket, and the applications that take turns behind it. It can outlive the endpoint that opened it. */
export class Listener {
  readonly gate: Gate;
  readonly connections: Connections;
  /** Null until it listens. */
  address: HttpAddress | null = null;

  readonly #service: IServiceState | null;
  readonly #relay: EventRelay;
  readonly #stopExcusing = excuseReloadCallers();
  readonly #closing = new AbortController();
  #isAccepting = true;
  #probes: Application;
  #work: Application | null = null;
  /** The applications that have been replaced, and still have requests in flight. */
  readonly #retiring = new Map<Application, { role: "probes" | "work"; finished: Promise<unknown> }>();

  constructor(
    readonly server: Server,
    readonly wanted: Wanted,
    probes: Application,
    service: IServiceState | null,
  ) {
    this.#probes = probes;
    this.#service = service;
    this.connections = new Connections(server);
    this.gate = new Gate(service, {
      serve: (exchange) => this.#serve(exchange),
      refuse: (exchange, refusal) => this.#refuse(exchange, refusal),
      routeAgain: (exchange) => this.#route(exchange),
      warn: (message) => this.#probes.fastify.log.warn(message),
    });
    this.#relay = new EventRelay(server, (exchange) => {
      this.connections.note(exchange);
      this.#route(exchange);
    });
    this.#relay.follow(probes.server);
    probes.follow(() => this.connections.unanswered());
  }

  get probes(): Application {
    return this.#probes;
  }

  get work(): Application | null {
    return this.#work;
  }

  async listen(): Promise<HttpAddress> {
    keepTicksFast();
    this.address = await listen(this.server, this.wanted);
    this.server.on("error", (error) => this.#probes.fastify.log.error(error, "Accepting a connection failed"));
    for (const application of [this.#probes, this.#work]) if (application) await this.start(application);
    return this.address;
  }

  useCertificate({ options }: Certificate): void {
    (this.server as HttpsServer).setSecureContext(options);
  }

  /** Takes a request that has come over no connection of its own. */
  admit(request: IncomingMessage, response: ServerResponse): void {
    const exchange = new Exchange("request", request, response, null);
    this.connections.guests.add(exchange, response);
    // The caller may be a test or a handler with a scope of its own.
    Scope.outside(() => this.#route(exchange));
  }

  /** False from the moment in a stop at which a socket would refuse new connections. */
  get isAccepting(): boolean {
    return this.#isAccepting;
  }

  /** Readies an application for {@link Listener.install}. If the socket listens, that runs its `onListen` hooks. */
  async start(application: Application): Promise<void> {
    application.follow(() => this.connections.unanswered());
    if (this.server.listening) await application.start(this.server);
  }

  /** Gives the requests from now on to these applications. Those that they replace finish theirs in the background. */
  install(probes: Application, work: Application | null): void {
    const [oldProbes, oldWork] = [this.#probes, this.#work];
    [this.#probes, this.#work] = [probes, work];
    if (work && work !== oldWork) this.#relay.follow(work.server);
    if (probes !== oldProbes) this.#retire(oldProbes, "probes");
    if (oldWork && work !== oldWork) this.#retire(oldWork, "work");
  }

  /** Resolves when the applications that have been replaced so far have closed. If the signal aborts, their requests are cut. */
  async finishReplaced(signal: AbortSignal | undefined): Promise<void> {
    const replaced = new Map(this.#retiring);
    const finished = Promise.all([...replaced.values()].map((one) => one.finished));
    await (signal ? Promise.race([finished, once(signal, "abort")]) : finished);
    if (!signal?.aborted) return;
    for (const application of replaced.keys()) this.cutRequestsOf(application);
    await Promise.all([...replaced.keys()].map((application) => application.close()));
    for (const application of replaced.keys()) this.#retiring.delete(application);
  }

  /** A request that is waiting for a reload is spared. */
  cutRequestsOf({ work }: Application): void {
    for (const exchange of this.connections.unanswered())
      if (exchange.admittedTo === work && exchange.awaitedReloads === 0) exchange.cut();
  }

  /**
   * Ends the work in progress, and holds new work back. If the signal aborts, some may be left. A stop cancels a reload
   * before anything closes, so it ends the holding at once.
   */
  async pause(signal: AbortSignal | undefined): Promise<void> {
    const cancel = new AbortController();
    const service = this.#service?.phase === "reloading" ? this.#service : null;
    const unsubscribe = service?.onPhaseChange?.((phase) => phase === "stopping" && cancel.abort());
    signal?.addEventListener("abort", () => cancel.abort());
    await this.#endWork(cancel.signal);
    unsubscribe?.();
    if (service?.phase === "stopping" && this.#work?.work.isOver === false) this.gate.moveTo("serving");
  }

  async #endWork(signal: AbortSignal): Promise<void> {
    const retiring = [...this.#retiring].flatMap(([application, { role }]) => (role === "work" ? application : []));
    const applications = this.#work ? [...retiring, this.#work] : retiring;
    // Streams may take long, so other requests are served until those have ended.
    const streaming = applications.flatMap((application) => {
      const streams = application.work.streams();
      application.windDown();
      return streams.length > 0 ? application.work.ended(streams, signal) : [];
    });
    if (streaming.length > 0) await Promise.all(streaming);
    // By now the reload has been refused, and may have been undone.
    if (signal.aborted) return;
    this.gate.moveTo("holding");
    await Promise.all(applications.map((application) => application.finish(signal)));
  }

  /** Stops accepting, and finishes what it has accepted. If the signal aborts, that is cut. */
  async drain(signal: AbortSignal | undefined): Promise<void> {
    await this.connections.stopAccepting();
    this.#isAccepting = false;
    const isLast = () => this.connections.isEmpty;
    const finishing = this.#applications().map((application) => application.finish(signal, isLast));
    await Promise.all([this.connections.drain(signal), ...finishing]);
    this.gate.moveTo("refusing");
  }

  async close(): Promise<void> {
    this.#stopExcusing();
    this.#closing.abort();
    this.#isAccepting = false;
    this.connections.destroy();
    this.gate.moveTo("refusing");
    await Promise.all(this.#applications().map((application) => application.close()));
  }

  #applications(): Application[] {
    return [this.#probes, ...(this.#work ? [this.#work] : []), ...this.#retiring.keys()];
  }

  #retire(application: Application, role: "probes" | "work"): void {
    const finished = application.finish(this.#closing.signal).then(() => this.#retiring.delete(application));
    this.#retiring.set(application, { role, finished });
  }

  #route(exchange: Exchange): void {
    const isProbe = exchange.event === "request" && this.#probes.hasRouteFor(exchange.request);
    const span = (exchange.watch ??= RequestWatch.begin(exchange, isProbe, this.#probes.setup))?.span;
    if (span) span.enter(() => this.#pass(exchange, isProbe));
    else this.#pass(exchange, isProbe);
  }

  #pass(exchange: Exchange, isProbe: boolean): void {
    if (isProbe) this.#probes.take(exchange);
    else this.gate.pass(exchange);
  }

  #serve(exchange: Exchange): void {
    const work = this.#work;
    // A WebSocket that opened now would have missed the `preClose` hook that closes it.
    const isTooLate = exchange.response === null && work?.isWindingDown;
    if (isTooLate && this.server.listening) this.gate.hold(exchange);
    else if (isTooLate || !work?.take(exchange)) this.#refuse(exchange, NOT_READY);
  }

  #refuse(exchange: Exchange, refusal: Refusal): void {
    const { request, response } = exchange;
    if (response === null) return closeWithError(request.socket, answerOf(503, refusal.code, refusal.message));
    exchange.refusal = refusal;
    exchange.admittedTo = this.#probes.work;
    this.#probes.fastify.routing(request, response);
  }
}
