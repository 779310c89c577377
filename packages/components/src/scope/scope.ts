import { AsyncLocalStorage } from "node:async_hooks";
import { InvalidStateException, isThenable } from "@mortise/commons";
import { Context, type ContextLike, type IContext } from "../context/context";

declare const valueType: unique symbol;

/** Names a value that a {@link Scope} carries, such as the user of a request. Two keys are never the same. */
export class ScopeKey<T> {
  declare readonly [valueType]?: T;

  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }
}

/** Something that a scope creates on first use, and closes when it ends. */
export interface IScoped<T> {
  readonly name: string;
  create(context: IContext): T | PromiseLike<T>;
  /** `error` is what the work or an earlier `close` failed with, or null. */
  close(value: T, error: unknown): unknown;
}

const DONE = Promise.resolve();

/** Made on first use: on Node 20, merely using one slows every promise of the process. */
let storage: AsyncLocalStorage<Scope | undefined> | null = null;

/**
 * One unit of work, such as a request or a job's run, which all the code that it calls can reach. It awaits only what
 * gives a promise, since promises are most of what a scope costs a request.
 */
export class Scope {
  readonly context: IContext;
  #keyed: Map<ScopeKey<unknown>, unknown> | null = null;
  /** What has been asked for, and is not closed. A value has no promise until its `create` has returned. */
  #asked: Map<IScoped<unknown>, Promise<unknown> | null> | null = null;
  /** In the order that their creation ended, so that each comes after those that it needs. */
  readonly #created: { scoped: IScoped<unknown>; value: unknown }[] = [];
  /** The work's error, once the scope has ended with one. A value that comes later is closed at once. */
  #gaveUpOver: unknown = null;
  #ending: Promise<void> | null = null;
  #hasEnded = false;

  /** For work whose start and end are apart, as in a server's hooks. It must be ended. Otherwise use {@link Scope.run}. */
  constructor(context?: ContextLike) {
    this.context = typeof context === "object" && context !== null ? context : Context.fromTraceId(context ?? null);
  }

  /** Runs work in a new scope, which has ended when the promise settles. A scope inside another shares nothing with it. */
  static async run<T>(context: ContextLike, work: (scope: Scope) => T | PromiseLike<T>): Promise<T> {
    const scope = new Scope(context);
    let result: T;
    try {
      result = await scope.enter(() => work(scope));
    } catch (error) {
      // The work's own error says more than what closing then fails with.
      await scope.end(error ?? new Error(`the work threw ${String(error)}`)).catch(() => undefined);
      throw error;
    }
    await scope.end(null);
    return result;
  }

  /** The scope of the code that is running, or null. */
  static current(): Scope | null {
    return storage?.getStore() ?? null;
  }

  /** Runs work in no scope, so that the timers and servers that it starts do not belong to the caller's. */
  static outside<T>(work: () => T): T {
    return storage?.getStore() ? storage.run(undefined, work) : work();
  }

  /** Whether any value has been asked for. */
  get hasValues(): boolean {
    return this.#asked !== null;
  }

  /** Whether all its values have closed well. With nothing to await, that is so as soon as {@link Scope.end} returns. */
  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  get<T>(key: ScopeKey<T>): T | null {
    return (this.#keyed?.get(key) ?? null) as T | null;
  }

  set<T>(key: ScopeKey<T>, value: NoInfer<T>): void {
    (this.#keyed ??= new Map()).set(key, value);
  }

  /** Makes this the current scope for a function, and for all that it starts. */
  enter<T>(work: () => T): T {
    return (storage ??= new AsyncLocalStorage()).run(this, work);
  }

  /** The scope's one value of a kind. It is created on the first call, and a failure is not tried again. */
  use<T>(scoped: IScoped<T>): Promise<T> {
    const known = this.#asked?.get(scoped);
    // Its own `create` is asking, perhaps through a logger.
    if (known === null) return DONE.then(() => this.use(scoped));
    if (known) return known as Promise<T>;
    if (this.#ending) return Promise.reject(this.#endedError(scoped));
    const asked = (this.#asked ??= new Map()).set(scoped, null);
    const promise = this.#create(scoped);
    asked.set(scoped, promise);
    return promise;
  }

  /**
   * Closes its values, last first, each with the error of the work or with null. If one fails, the rest get that
   * error, and so does the caller. Later calls give the same promise.
   */
  end(error: unknown = null): Promise<void> {
    if (this.#ending) return this.#ending;
    // Set before any `close` runs, so that none can ask for a new value.
    this.#ending = DONE;
    return (this.#ending = this.#asked ? this.enter(() => this.#close(error)) : this.#closeRest(error, []));
  }

  #create<T>(scoped: IScoped<T>): Promise<T> {
    let promise: Promise<T>;
    try {
      const value = scoped.create(this.context);
      if (!isThenable(value) && this.#ending === null) {
        this.#created.push({ scoped, value });
        return Promise.resolve(value);
      }
      promise = this.#awaitCreation(scoped, value);
    } catch (error) {
      promise = Promise.reject(error as Error);
    }
    // Whoever asked may have stopped waiting.
    promise.catch(() => undefined);
    return promise;
  }

  async #awaitCreation<T>(scoped: IScoped<T>, creating: T | PromiseLike<T>): Promise<T> {
    const value = await creating;
    if (this.#gaveUpOver !== null) {
      await scoped.close(value, this.#gaveUpOver);
      throw this.#endedError(scoped);
    }
    this.#created.push({ scoped, value });
    return value;
  }

  #endedError({ name }: IScoped<unknown>): Error {
    const message = `"${name}" cannot be used after its scope has ended; await the work inside the scope`;
    return new InvalidStateException(this.context, "SCOPE_ENDED", message);
  }

  #close(error: unknown): Promise<void> {
    this.#gaveUpOver = error;
    // Failed work may have given up on a value that never comes, as from an exhausted pool.
    if (error !== null || this.#asked?.size === this.#created.length) return this.#closeRest(error, []);
    // A turn later, since it may be a `create` that has ended the scope.
    const settled = DONE.then(() => Promise.allSettled([...(this.#asked?.values() ?? [])].map((one) => one ?? DONE)));
    return settled.then(() => this.#closeRest(null, []));
  }

  #closeRest(error: unknown, failures: unknown[]): Promise<void> {
    for (let last = this.#created.pop(); last; last = this.#created.pop()) {
      const { scoped, value } = last;
      try {
        const closing = scoped.close(value, error ?? failures[0] ?? null);
        if (isThenable(closing)) {
          const closed = Promise.resolve(closing).catch((failure: unknown) => failures.push(failure));
          return closed.then(() => (this.#asked?.delete(scoped), this.#closeRest(error, failures)));
        }
      } catch (failure) {
        failures.push(failure);
      }
      this.#asked?.delete(scoped);
    }
    this.#hasEnded = failures.length === 0;
    return this.#hasEnded ? DONE : Promise.reject(failures[0] as Error);
  }
}
