import { AsyncLocalStorage } from "node:async_hooks";
import { InvalidStateException } from "@mortise/commons";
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

/** A value that a scope has been asked for. */
interface Asked {
  readonly scoped: IScoped<unknown>;
  /** Null until its `create` has returned, and "closed" once it has closed. */
  promise: Promise<unknown> | "closed" | null;
  value: unknown;
  /** A scope has few values, and two linked lists cost it far less than a map and an array. */
  readonly askedBefore: Asked | null;
  createdBefore: Asked | null;
}

/** A timer can keep a scope alive long after its end, and must not keep its values too. */
function release(asked: Asked): void {
  asked.promise = "closed";
  asked.value = null;
}

const DONE = Promise.resolve();

const isThenable = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as Partial<PromiseLike<T>> | null | undefined)?.then === "function";

/** Made on first use: on Node 20, merely using one slows every promise of the process. */
let storage: AsyncLocalStorage<Scope | undefined> | null = null;

/**
 * One unit of work, such as a request or a job's run, which all the code that it calls can reach. It awaits only what
 * gives a promise, since promises are most of what a scope costs a request.
 */
export class Scope {
  readonly context: IContext;
  #keyed: Map<ScopeKey<unknown>, unknown> | null = null;
  #lastAsked: Asked | null = null;
  /** By the end of their creation, so that each comes after those that it needs. */
  #lastCreated: Asked | null = null;
  /** How many have been asked for, and have not been created. */
  #missing = 0;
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
    return this.#lastAsked !== null;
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
    let known = this.#lastAsked;
    while (known !== null && known.scoped !== scoped) known = known.askedBefore;
    // Its own `create` is asking, perhaps through a logger.
    if (known?.promise === null) return DONE.then(() => this.use(scoped));
    if (known && known.promise !== "closed") return known.promise as Promise<T>;
    if (this.#ending) return Promise.reject(this.#endedError(scoped));
    const askedBefore = this.#lastAsked;
    const asked: Asked = { scoped, promise: null, value: null, askedBefore, createdBefore: null };
    this.#lastAsked = asked;
    this.#missing++;
    return (asked.promise = this.#create(asked)) as Promise<T>;
  }

  /**
   * Closes its values, last first, each with the error of the work or with null. If one fails, the rest get that
   * error, and so does the caller. Later calls give the same promise.
   */
  end(error: unknown = null): Promise<void> {
    if (this.#ending) return this.#ending;
    // Set before any `close` runs, so that none can ask for a new value.
    this.#ending = DONE;
    return (this.#ending = this.#lastAsked ? this.enter(() => this.#close(error)) : this.#closeRest(error, []));
  }

  #create(asked: Asked): Promise<unknown> {
    let promise: Promise<unknown>;
    try {
      const value = asked.scoped.create(this.context);
      if (!isThenable(value) && this.#ending === null) return Promise.resolve(this.#keep(asked, value));
      promise = this.#awaitCreation(asked, value);
    } catch (error) {
      promise = Promise.reject(error as Error);
    }
    // Whoever asked may have stopped waiting.
    promise.catch(() => undefined);
    return promise;
  }

  async #awaitCreation(asked: Asked, creating: unknown): Promise<unknown> {
    const value = await creating;
    if (this.#gaveUpOver === null) return this.#keep(asked, value);
    await asked.scoped.close(value, this.#gaveUpOver);
    throw this.#endedError(asked.scoped);
  }

  #keep(asked: Asked, value: unknown): unknown {
    asked.createdBefore = this.#lastCreated;
    this.#lastCreated = asked;
    this.#missing--;
    return (asked.value = value);
  }

  async #creationsEnded(): Promise<void> {
    // A turn later, since it may be a `create` that has ended the scope.
    await DONE;
    for (let asked = this.#lastAsked; asked; asked = asked.askedBefore) await Promise.allSettled([asked.promise]);
  }

  #endedError({ name }: IScoped<unknown>): Error {
    const message = `"${name}" cannot be used after its scope has ended; await the work inside the scope`;
    return new InvalidStateException(this.context, "SCOPE_ENDED", message);
  }

  #close(error: unknown): Promise<void> {
    this.#gaveUpOver = error;
    // Failed work may have given up on a value that never comes, as from an exhausted pool.
    if (error !== null || this.#missing === 0) return this.#closeRest(error, []);
    return this.#creationsEnded().then(() => this.#closeRest(null, []));
  }

  #closeRest(error: unknown, failures: unknown[]): Promise<void> {
    while (this.#lastCreated !== null) {
      const last = this.#lastCreated;
      this.#lastCreated = last.createdBefore;
      try {
        const closing = last.scoped.close(last.value, error ?? failures[0] ?? null);
        if (isThenable(closing)) {
          const closed = Promise.resolve(closing).catch((failure: unknown) => failures.push(failure));
          return closed.then(() => (release(last), this.#closeRest(error, failures)));
        }
      } catch (failure) {
        failures.push(failure);
      }
      release(last);
    }
    this.#hasEnded = failures.length === 0;
    return this.#hasEnded ? DONE : Promise.reject(failures[0] as Error);
  }
}
