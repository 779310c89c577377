import { isThenable } from "@mortise/commons";
import { type IContext, type IScoped, Scope, type ScopedProviderOptions } from "@mortise/components";
import { andThen, type MaybePromise } from "../calls/steps";
import type { Supervisor } from "../calls/supervisor";
import { disposerOf } from "../composition/disposers";
import type { Member } from "../composition/member";
import { quoted } from "../problems/failures";
import { problem, problemError } from "../problems/problem";

const HOW_TO_GET_A_SCOPE =
  'Run the work in Scope.run(context, work), or set "options.scope: true" in the entry of the endpoint or the job.';

const byMember = new WeakMap<Member, ScopedValues>();

/** What stands for a scoped provider in a composition: it makes each scope's value, and outlasts them all. */
export class ScopedValues implements IScoped<unknown> {
  /** While a rolling replacement has two of them for one provider, it says which of the two serves a scope. */
  chooseFor: ((scope: Scope) => ScopedValues) | null = null;

  readonly #member: Member;
  readonly #options: ScopedProviderOptions<unknown, unknown>;
  readonly #needs: () => MaybePromise<unknown>;
  readonly #supervisor: Supervisor;
  #open = 0;
  /** How many of the open values belong to work that has had its time already. */
  #givenUp = 0;
  #onLastClosed: (() => void) | null = null;

  constructor(
    member: Member,
    options: ScopedProviderOptions<unknown, unknown>,
    needs: () => MaybePromise<unknown>,
    supervisor: Supervisor,
  ) {
    this.#member = member;
    this.#options = options;
    this.#needs = needs;
    this.#supervisor = supervisor;
    byMember.set(member, this);
  }

  /** Undefined for a member that is no scoped provider. */
  static of(member: Member): ScopedValues | undefined {
    return byMember.get(member);
  }

  get name(): string {
    return this.#member.name;
  }

  /** The function that gives the current scope's value. `asker` and `what` are for the error outside a scope. */
  getterFor(asker: Member, what: string): () => Promise<unknown> {
    return () => {
      const scope = Scope.current();
      if (scope) return scope.use(this.chooseFor?.(scope) ?? this);
      return Promise.reject(errorAbout(asker, "NO_SCOPE", `${what} outside any scope`, HOW_TO_GET_A_SCOPE));
    };
  }

  create(context: IContext): unknown {
    if (this.#onLastClosed) throw errorAbout(this.#member, "PROVIDER_CLOSED", "has closed, or has been replaced", null);
    this.#open++;
    const create = () => andThen(this.#needs(), (needs) => this.#options.create(needs as never, context));
    return settle(create, this.#accept, this.#abandon);
  }

  close(value: unknown, error: unknown): unknown {
    const close = () => (this.#options.close ? this.#options.close(value, error) : disposerOf(value)?.());
    return settle(close, this.#release, (failure) => {
      // The scope's caller gets the earlier error, so this one would be lost.
      if (error !== null)
        this.#supervisor.report(this.#supervisor.problemOf({ member: this.#member, phase: "close", error: failure }));
      return this.#abandon(failure);
    });
  }

  /** Keeps {@link ScopedValues.finish} from waiting for as many values as are in use now. */
  giveUpOnOpen(): void {
    this.#givenUp = this.#open;
  }

  /** Makes no more values, and waits for those in use, which count on what the provider needs. */
  finish(): Promise<void> {
    return new Promise((resolve) => {
      this.#onLastClosed = resolve;
      if (this.#open <= this.#givenUp) resolve();
    });
  }

  readonly #accept = (value: unknown): unknown =>
    value ??
    this.#abandon(
      errorAbout(this.#member, "CANNOT_CREATE", "gave nothing from its create", "Return the object from create."),
    );

  readonly #abandon = (error: unknown): never => {
    this.#release();
    throw error;
  };

  readonly #release = (): void => {
    if (--this.#open <= this.#givenUp) this.#onLastClosed?.();
  };
}

/** Like `then`, but with no promise unless the work gives one. */
function settle(
  work: () => unknown,
  succeeded: (value: unknown) => unknown,
  failed: (error: unknown) => never,
): unknown {
  let result: unknown;
  try {
    result = work();
    if (isThenable(result)) return Promise.resolve(result).then(succeeded, failed);
  } catch (error) {
    return failed(error);
  }
  return succeeded(result);
}

/** With no excerpt and no place in the code, since it may reach an HTTP client. */
function errorAbout(member: Member, code: string, what: string, hint: string | null): Error {
  return problemError([
    problem({
      code,
      message: `${quoted(member)} ${what}`,
      hint,
      component: member.name,
      ...member.entry?.place(),
      excerpt: null,
    }),
  ]);
}
