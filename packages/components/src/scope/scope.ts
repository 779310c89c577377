import type * as AsyncHooks from "node:async_hooks";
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

/** Made on first use: on Node 20, merely using one slows every promise of the process. */
let storage: AsyncHooks.AsyncLocalStorage<Scope | undefined> | null = null;

function loadStorage(): NonNullable<typeof storage> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { AsyncLocalStorage } = require("node:async_hooks") as typeof AsyncHooks;
  return (storage = new AsyncLocalStorage());
}

/** One unit of work, such as a request or a job's run, which all the code that it calls can reach. */
export class Scope {
  readonly context: IContext;
  #keyed: Map<ScopeKey<unknown>, unknown> | null = null;
  /** What has been asked for, and is not closed. */
  #values: Map<IScoped<unknown>, Promise<unknown>> | null = null;
  /** In the order that their creation ended, so that each comes after those that it needs. */
  readonly #created: [IScoped<unknown>, unknown][] = [];
  /** The work's error, once the scope has ended with one. A value that comes later is closed at once. */
  #gaveUpOver: unknown = null;
  #ending: Promise<void> | null = null;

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

  /** Whether {@link Scope.end} has anything to wait for. */
  get hasValues(): boolean {
    return this.#values !== null;
  }

  get<T>(key: ScopeKey<T>): T | null {
    return (this.#keyed?.get(key) ?? null) as T | null;
  }

  set<T>(key: ScopeKey<T>, value: NoInfer<T>): void {
    (this.#keyed ??= new Map()).set(key, value);
  }

  /** Makes this the current scope for a function, and for all that it starts. */
  enter<T>(work: () => T): T {
    return (storage ?? loadStorage()).run(this, work);
  }

  /** The scope's one value of a kind. It is created on the first call, and a failure is not tried again. */
  use<T>(scoped: IScoped<T>): Promise<T> {
    const known = this.#values?.get(scoped);
    if (known) return known as Promise<T>;
    if (this.#ending) return Promise.reject(this.#endedError(scoped));
    const value = this.#create(scoped);
    // Whoever asked may have stopped waiting.
    value.catch(() => undefined);
    (this.#values ??= new Map()).set(scoped, value);
    return value;
  }

  /**
   * Closes its values, last first, each with the error of the work or with null. If one fails, the rest get that
   * error, and so does the caller. Further calls give the same promise.
   */
  end(error: unknown = null): Promise<void> {
    return (this.#ending ??= this.#values ? this.enter(() => this.#close(error)) : Promise.resolve());
  }

  async #create<T>(scoped: IScoped<T>): Promise<T> {
    const value = await scoped.create(this.context);
    if (this.#gaveUpOver !== null) {
      await scoped.close(value, this.#gaveUpOver);
      throw this.#endedError(scoped);
    }
    this.#created.push([scoped, value]);
    return value;
  }

  #endedError({ name }: IScoped<unknown>): Error {
    const message = `"${name}" cannot be used after its scope has ended; await the work inside the scope`;
    return new InvalidStateException(this.context, "SCOPE_ENDED", message);
  }

  async #close(error: unknown): Promise<void> {
    // Failed work may have given up on a value that never comes, as from an exhausted pool.
    if (error === null) await Promise.allSettled([...(this.#values?.values() ?? [])]);
    this.#gaveUpOver = error;
    const failures: unknown[] = [];
    for (const [scoped, value] of this.#created.splice(0).reverse()) {
      try {
        await scoped.close(value, error ?? failures[0] ?? null);
      } catch (failure) {
        failures.push(failure);
      }
      this.#values?.delete(scoped);
    }
    if (failures.length > 0) throw failures[0];
  }
}
