import type { ServerResponse } from "node:http";

/**
 * The requests that are using the service's components. One counts until it has been answered and its handler has
 * ended, since a handler goes on after its client has gone.
 */
export class WorkInProgress {
  readonly #admitted = new WeakSet<ServerResponse>();
  #count = 0;
  #waiters: (() => void)[] = [];

  admit(response: ServerResponse): void {
    if (response.destroyed) return;
    this.#count++;
    this.#admitted.add(response);
    response.once("close", () => {
      this.#admitted.delete(response);
      this.#release();
    });
  }

  /** If the client has gone before its handler starts, nothing would wait for the handler, so it is not run. */
  run(response: ServerResponse, handler: () => unknown): unknown {
    if (!this.#admitted.has(response)) return undefined;
    const result = handler() as Partial<PromiseLike<unknown>> | undefined;
    if (typeof result?.then === "function") {
      this.#count++;
      result.then(this.#release, this.#release);
    }
    return result;
  }

  /** Resolves when none is left, or when the signal aborts. */
  async finished(signal: AbortSignal | undefined): Promise<void> {
    if (this.#count === 0 || signal?.aborted) return;
    await new Promise<void>((resolve) => {
      this.#waiters.push(resolve);
      signal?.addEventListener("abort", () => resolve(), { once: true });
    });
  }

  readonly #release = (): void => {
    if (--this.#count === 0) for (const resolve of this.#waiters.splice(0)) resolve();
  };
}
