import { AsyncLocalStorage } from "node:async_hooks";
import { describeError, InvalidStateException, isThenable } from "@mortise/commons";
import { Context, type ContextLike, ContextResolver, type IContext } from "../context/context";
import { Cohort } from "./cohort";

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

/** What the owner of a {@link Scope} may give it. */
export interface ScopeOptions {
  /** Takes what an `afterSuccess` function fails with. By default that goes to stderr. */
  report?: (error: unknown) => void;
  /** Whether the owner itself tells a rolling replacement when the work has ended, as an endpoint and a job do. */
  readonly isAttended?: boolean;
}

/** The scopes of the process that had begun at one moment. A container takes them at the switch of a rolling replacement. */
export interface IEarlierScopes {
  includes(scope: Scope): boolean;
  /** Resolves when all have ended, or all that are not {@link ScopeOptions.isAttended}. */
  ended(which: "all" | "unattended"): Promise<void>;
  /** Stops waiting for a scope that awaits the replacement itself, and for the scopes in which it was run. */
  excuse(scope: Scope): void;
  /** Stops waiting for any of them, now and in later replacements. */
  giveUp(): void;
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
  #failure: unknown = null;
  /** The `afterSuccess` functions that have yet to begin. */
  #waiting: (() => unknown)[] | null = null;
  #followUps: Promise<void> | null = null;
  readonly #options: ScopeOptions | undefined;
  readonly #cohort: Cohort;
  #isCounted = true;
  /** The scope in which {@link Scope.run} was called, for as long as this one is counted. */
  #outer: Scope | null = null;

  /** For work whose start and end are apart, as in a server's hooks. It must be ended. Otherwise use {@link Scope.run}. */
  constructor(context?: ContextLike, options?: ScopeOptions) {
    this.#options = options;
    this.#cohort = Cohort.join(options?.isAttended === true);
    this.context = typeof context === "object" && context !== null ? context : Context.fromTraceId(context ?? null);
  }

  /**
   * Runs work in a new scope. When the promise settles, the scope has ended and its `afterSuccess` functions have run.
   * A scope inside another shares nothing with it.
   */
  static async run<T>(
    context: ContextLike,
    work: (scope: Scope) => T | PromiseLike<T>,
    options?: ScopeOptions,
  ): Promise<T> {
    const scope = new Scope(context, options);
    scope.#outer = Scope.current();
    let result: T;
    try {
      result = await scope.enter(() => work(scope));
    } catch (error) {
      // The work's own error says more than what closing then fails with.
      await scope.end(error ?? new Error(`the work threw ${String(error)}`)).catch(() => undefined);
      throw error;
    }
    await scope.end(null);
    if (scope.#followUps) await scope.#followUps;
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

  /** For a container, which keeps the components that it replaces open until these scopes have ended. */
  static begunSoFar(): IEarlierScopes {
    const serial = Cohort.beginNext();
    const excuse = (scope: Scope): void => {
      if (scope.#outer) excuse(scope.#outer);
      scope.#leaveCohort();
    };
    return {
      includes: (scope) => scope.#cohort.serial <= serial,
      ended: (which) => Cohort.ended(serial, which),
      excuse,
      giveUp: () => Cohort.forget(serial),
    };
  }

  /** Whether any value has been asked for. */
  get hasValues(): boolean {
    return this.#asked !== null;
  }

  /** Whether all its values have closed well. With nothing to await, that is so as soon as {@link Scope.end} returns. */
  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** The error that its values close with: the first that was given to {@link Scope.fail} or {@link Scope.end}. Else null. */
  get failure(): unknown {
    return this.#failure;
  }

  /** Resolves when the `afterSuccess` functions that are running have ended, and never rejects. Null if none is running. */
  get followUps(): Promise<void> | null {
    return this.#followUps;
  }

  /**
   * Runs a function once every value has closed with no error, as after a commit. If the scope fails, it never runs.
   * Such functions run one after the other, in this scope, whose values they can no longer use. If one fails, that is
   * logged, and changes nothing else.
   *
   * @example
   * Scope.current()?.afterSuccess(() => queue.add("ship", { id }));
   */
  afterSuccess(work: () => unknown): void {
    if (typeof work !== "function") throw new TypeError("The argument of afterSuccess must be a function");
    (this.#waiting ??= []).push(work);
    if (this.#hasEnded) this.#beginFollowUps();
  }

  /**
   * Makes the values close with this error, as for a rollback, though nothing was thrown. The work goes on, and its result
   * or answer stays as it is. It throws if the values have begun to close with no error, since it is then too late.
   *
   * @example
   * Scope.current()?.fail(new Error("out of stock"));
   */
  fail(error: unknown): void {
    if (this.#ending && this.#failure === null) {
      const message = "a scope cannot fail after it has ended with no error; call fail before the work ends or answers";
      throw new InvalidStateException(this.context, "SCOPE_ENDED", message).withCause(error);
    }
    this.#failure ??= error ?? new Error("the scope was told to fail");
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
   * error, and so does the caller. Later calls give the same promise. It does not wait for the {@link Scope.followUps}.
   */
  end(error: unknown = null): Promise<void> {
    if (this.#ending) return this.#ending;
    // Set before any `close` runs, so that none can ask for a new value.
    this.#ending = DONE;
    const failure = (this.#failure ??= error);
    return (this.#ending = this.#asked ? this.enter(() => this.#close(failure)) : this.#closeRest(failure, []));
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
    if (this.#hasEnded) this.#beginFollowUps();
    if (this.#followUps === null) this.#leaveCohort();
    return this.#hasEnded ? DONE : Promise.reject(failures[0] as Error);
  }

  #leaveCohort(): void {
    if (this.#isCounted) this.#cohort.leave(this.#options?.isAttended === true);
    this.#isCounted = false;
    this.#outer = null;
  }

  /** A turn later, so that the owner of the scope can first give its answer. */
  #beginFollowUps(): void {
    if (this.#waiting === null || this.#failure !== null) return;
    this.#followUps ??= DONE.then(() => this.enter(() => this.#runFollowUps()));
  }

  async #runFollowUps(): Promise<void> {
    // One of them may add another.
    for (const work of this.#waiting ?? []) {
      try {
        await work();
      } catch (error) {
        this.#report(error);
      }
    }
    this.#waiting = this.#followUps = null;
    this.#leaveCohort();
  }

  #report(error: unknown): void {
    try {
      if (this.#options?.report) return this.#options.report(error);
    } catch {
      // The logger is broken, which leaves stderr.
    }
    const traceId = ContextResolver.getTraceId(this.context) ?? "---";
    console.error("[%s] An afterSuccess function failed: %s", traceId, describeError(error).report);
  }
}
