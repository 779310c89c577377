import cluster from "node:cluster";
import type { Server } from "node:http";
import { Server as NetServer, type Socket } from "node:net";
import { Timers } from "@mortise/commons";
import { Server as TlsServer } from "node:tls";
import type { Exchange } from "../work/exchange";
import { Guests } from "./guests";
import { Pipeline } from "./pipeline";

const POLL_INTERVAL = 10;
/** A request may be on its way over a connection that looks idle. */
const IDLE_GRACE = 100;
/** For a client that has begun to send a request, and has not got to the end of its headers. */
const SLOW_CLIENT_GRACE = 2000;

/** A server's connections, and the way to end them without cutting off a request. */
export class Connections {
  readonly guests = new Guests();
  readonly #server: Server;
  readonly #pipelines = new Map<Socket, Pipeline>();
  /** Under TLS, these include the connections whose handshake is not over. */
  readonly #transports = new Set<Socket>();
  #keepAlive = true;

  constructor(server: Server) {
    this.#server = server;
    server.on("connection", (socket: Socket) => {
      this.#transports.add(socket.once("close", () => this.#transports.delete(socket)));
    });
    server.on(server instanceof TlsServer ? "secureConnection" : "connection", (socket: Socket) => {
      const pipeline = new Pipeline(socket);
      this.#pipelines.set(socket, pipeline);
      socket.once("close", () => {
        this.#pipelines.delete(socket);
        // Node tells only the response that has the socket, and not those that are queued behind it.
        for (const { scope } of pipeline.unanswered()) scope?.onResponseOver();
      });
    });
  }

  /** A connection whose request awaits a reload does not count, since that reload may be what is waiting for the others. */
  get isEmpty(): boolean {
    return this.#transports.size <= this.#ofReloadCallers().length && this.guests.isEmpty;
  }

  note(exchange: Exchange): void {
    this.#pipelines.get(exchange.request.socket)?.add(exchange);
    if (!this.#keepAlive && exchange.response) exchange.response.shouldKeepAlive = false;
  }

  /** The requests that have not had their whole answer, and whose client is still there. */
  unanswered(): Exchange[] {
    return [...[...this.#pipelines.values()].flatMap((pipeline) => pipeline.unanswered()), ...this.guests.unanswered];
  }

  /** From now on each answer says `Connection: close`, so that a busy client leaves by itself, at a safe moment. */
  endKeepAlive(): void {
    this.#keepAlive = false;
    for (const { last } of this.#pipelines.values()) {
      const response = last?.response;
      if (response && !response.headersSent) response.shouldKeepAlive = false;
    }
  }

  async stopAccepting(): Promise<void> {
    // The kernel resets what is still in its queue when the socket closes, so the queue is emptied first.
    for (let known = -1, turns = 0; known < this.#transports.size && turns < 50; turns++) {
      known = this.#transports.size;
      await Timers.sleep(1);
    }
    // The http server's own close would also cut the idle connections at once, and those still being written to.
    if (this.#server.listening) NetServer.prototype.close.call(this.#server);
    // Not sooner, or busy clients would reconnect into that queue just as the socket closes.
    this.endKeepAlive();
  }

  /** Resolves when the last connection has ended. If the signal aborts, they are cut. */
  async drain(signal: AbortSignal | undefined): Promise<void> {
    // Before a cluster's worker there is no load balancer that retries a request which meets a closing connection.
    const idleGrace = cluster.isWorker ? SLOW_CLIENT_GRACE : IDLE_GRACE;
    for (const started = performance.now(); !this.isEmpty && !signal?.aborted; await Timers.sleep(POLL_INTERVAL)) {
      const elapsed = performance.now() - started;
      if (elapsed >= idleGrace) this.#closeIdle(elapsed >= SLOW_CLIENT_GRACE);
    }
    this.destroy();
  }

  destroy(): void {
    const spared = this.#ofReloadCallers();
    for (const socket of spared.length > 0 ? this.#pipelines.keys() : this.#transports)
      if (!spared.includes(socket)) socket.destroy();
    this.guests.destroy();
    // This also stops the server's timer.
    this.#server.close();
  }

  /** Once keep-alive has ended, each of these closes by itself after its answer. */
  #ofReloadCallers(): Socket[] {
    return [...this.#pipelines].flatMap(([socket, { last }]) =>
      last?.awaitedReloads && !this.#keepAlive ? socket : [],
    );
  }

  #closeIdle(evenIfSending: boolean): void {
    // Only Node's parser knows an idle connection from one with half a request, but it takes a response that has been
    // ended for one that has been sent.
    if (!this.unanswered().some(({ response }) => response?.writableEnded)) this.#server.closeIdleConnections();
    for (const [socket, pipeline] of this.#pipelines) {
      if (pipeline.unanswered().length === 0 && (evenIfSending || socket.bytesRead === 0)) socket.destroy();
    }
    if (evenIfSending && this.#pipelines.size === 0) for (const socket of this.#transports) socket.destroy();
  }
}
