import { EventEmitter } from "node:events";
import { Server } from "node:http";
import type { AddressInfo } from "node:net";

/**
 * An application's `server`. The socket outlives the application, so Fastify and its plugins get this one, to which the
 * real server passes its events. What they attach to it then goes when the application does.
 */
export class ServerStandIn extends Server {
  /** Resolves when Fastify closes it, which is after the `preClose` hooks. */
  readonly closeRequested: Promise<void>;

  readonly #mayClose: Promise<void>;
  #noteCloseRequest = () => {};
  #real: Server | null = null;

  /** Fastify runs the `onClose` hooks only once `mayClose` has resolved. */
  constructor(mayClose: Promise<void>) {
    super();
    this.#mayClose = mayClose;
    this.closeRequested = new Promise((resolve) => (this.#noteCloseRequest = resolve));
    Object.defineProperty(this, "listening", { get: () => this.#real?.listening ?? false });
    // Node's own listeners would parse each connection a second time, and start a timer.
    this.removeAllListeners("connection").removeAllListeners("listening");
  }

  standInFor(real: Server): void {
    this.#real = real;
  }

  /** Instrumentation patches `Server.prototype.emit`, and has already seen each request on the real server. */
  override emit(event: string, ...args: unknown[]): boolean {
    return EventEmitter.prototype.emit.call(this, event, ...args);
  }

  override address(): AddressInfo | string | null {
    return this.#real?.address() ?? null;
  }

  override getConnections(callback: (error: Error | null, count: number) => void): this {
    if (this.#real) this.#real.getConnections(callback);
    else process.nextTick(callback, null, 0);
    return this;
  }

  override listen(): this {
    process.nextTick(() => this.emit("listening"));
    return this;
  }

  override close(callback?: () => void): this {
    this.#noteCloseRequest();
    void this.#mayClose.then(() => {
      this.emit("close");
      callback?.();
    });
    return this;
  }
}
