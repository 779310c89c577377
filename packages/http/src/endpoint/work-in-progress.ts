import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";

/**
 * The requests that are using the service's components. One counts until it has been answered and its hooks and
 * handler have ended, since those go on after their client has gone.
 */
export class WorkInProgress {
  readonly #admitted = new WeakMap<Socket, Set<ServerResponse>>();
  #count = 0;
  #waiters: (() => void)[] = [];

  admit(response: ServerResponse): void {
    const { socket } = response.req;
    if (socket.destroyed) return;
    const responses = this.#admitted.get(socket) ?? this.#follow(socket);
    this.#count++;
    responses.add(response);
    response.once("close", () => responses.delete(response) && this.#release());
  }

  /** If the client has gone before a step starts, nothing would wait for the step, so it is not run. */
  run(response: ServerResponse, step: () => unknown): unknown {
    if (!this.#admitted.get(response.req.socket)?.has(response)) return undefined;
    const result = step() as Partial<PromiseLike<unknown>> | undefined;
    if (typeof result?.then !== "function") return result;
    // A query builder runs its query on each `then`, so Fastify gets the promise that has called it.
    const promise = Promise.resolve(result);
    this.#count++;
    promise.then(this.#release, this.#release);
    return promise;
  }

  /** Resolves when none is left, or when the signal aborts. */
  async finished(signal: AbortSignal | undefined): Promise<void> {
    if (this.#count === 0 || signal?.aborted) return;
    await new Promise<void>((resolve) => {
      this.#waiters.push(resolve);
      signal?.addEventListener("abort", () => resolve(), { once: true });
    });
  }

  /** A pipelined response that is still queued gets no event of its own when its connection closes. */
  #follow(socket: Socket): Set<ServerResponse> {
    const responses = new Set<ServerResponse>();
    this.#admitted.set(socket, responses);
    socket.once("close", () => responses.forEach((response) => responses.delete(response) && this.#release()));
    return responses;
  }

  readonly #release = (): void => {
    if (--this.#count === 0) for (const resolve of this.#waiters.splice(0)) resolve();
  };
}
