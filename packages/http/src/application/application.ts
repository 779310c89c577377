import type { IncomingMessage, Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import type { Exchange } from "../work/exchange";
import { WorkInProgress } from "../work/work-in-progress";
import { createFastify, type Setup } from "./create-fastify";
import { keepInjecting } from "./injection";
import { RouteOwners } from "./route-owners";
import type { IRouteSource } from "./route-source";
import { ServerStandIn } from "./server-stand-in";

/**
 * One Fastify instance, from its start to its close. Fastify fixes its routes when it starts, so each change of
 * controllers gets a new application behind the same socket.
 */
export class Application {
  readonly fastify: FastifyInstance;
  readonly server: ServerStandIn;
  readonly work = new WorkInProgress(() => this.#unanswered());
  readonly sources = new Set<IRouteSource>();
  readonly owners: RouteOwners;

  /** The methods of its routes. A request with another is spared the router's search. */
  readonly #methods = new Set<string>();
  #unanswered: () => Iterable<Exchange> = () => [];
  #allowClose = () => {};
  #closed: Promise<void> | null = null;

  constructor(readonly setup: Setup) {
    this.server = new ServerStandIn(new Promise((resolve) => (this.#allowClose = resolve)));
    this.fastify = createFastify(this.server, setup);
    this.owners = new RouteOwners(setup.nameOf);
    this.fastify.addHook("onRoute", ({ method }) => [method].flat().forEach((one) => this.#methods.add(one)));
    keepInjecting(this.fastify, () => !this.work.isOver);
  }

  get isWindingDown(): boolean {
    return this.#closed !== null;
  }

  /** Whether it has just these sources, and can go on serving them. */
  serves(sources: readonly IRouteSource[]): boolean {
    return !this.isWindingDown && this.hasExactly(sources);
  }

  hasExactly(sources: readonly IRouteSource[]): boolean {
    return this.sources.size === sources.length && sources.every((one) => this.sources.has(one));
  }

  hasRouteFor({ method = "", url = "" }: IncomingMessage): boolean {
    if (this.sources.size === 0 || !this.#methods.has(method)) return false;
    // CORS has a route for every preflight, which would hide the other application's own.
    if (method === "OPTIONS" && this.setup.settings.corsOrigins.length > 0) return false;
    return this.fastify.findRoute({ method, url }) !== null;
  }

  /** `unanswered` gives the open requests of the whole endpoint, of which it waits for its own. */
  follow(unanswered: () => Iterable<Exchange>): void {
    this.#unanswered = unanswered;
  }

  /** Tells Fastify that the socket listens, which runs the `onListen` hooks. */
  async start(real: Server): Promise<void> {
    const { address: host, port } = real.address() as AddressInfo;
    this.server.standInFor(real);
    await this.fastify.listen({ host, port });
  }

  /** False if it has no listener for this kind of request. */
  take(exchange: Exchange): boolean {
    exchange.admittedTo = this.work;
    const { event, request, response, upgrade } = exchange;
    return upgrade ? this.server.emit(event, request, ...upgrade) : this.server.emit(event, request, response);
  }

  /** Runs the `preClose` hooks, and has the streams end. It still serves what it is given. */
  windDown(): void {
    if (this.#closed) return;
    this.#closed = this.fastify.close().catch((error) => this.fastify.log.error(error, "An onClose hook failed"));
    this.work.endStreamsAfter(this.server.closeRequested);
  }

  /** Waits for its requests, and then closes. If the signal aborts, it leaves both undone. */
  async finish(signal: AbortSignal | undefined, isLast = () => true): Promise<void> {
    this.windDown();
    await this.work.finished(signal, isLast);
    if (!signal?.aborted) await this.close();
  }

  /** Runs the `onClose` hooks, whatever is still in progress. */
  async close(): Promise<void> {
    this.windDown();
    this.work.isOver = true;
    this.#allowClose();
    await this.#closed;
  }
}
