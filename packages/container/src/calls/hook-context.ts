import { Context, type ContextLike, ContextResolver, type IServiceState } from "@mortise/components";
import type { Member } from "../composition/member";
import type { Breakdowns } from "./breakdowns";

/** What a context needs of its supervisor. */
interface ContextHost {
  readonly context: ContextLike;
  readonly service: IServiceState;
  readonly breakdowns: Breakdowns;
}

/** The context of one call to a lifecycle method: the caller's own, with a signal and the state of the service. */
export class HookContext extends Context {
  readonly #parent: ContextLike;
  readonly #host: ContextHost;
  readonly #member: Member;
  /** The member's life as the call began, or null once this context no longer speaks for the member. */
  #life: number | null;
  /** Made on first use, since it costs more than most components take to open. */
  #controller: AbortController | null = null;
  #reason: (() => Error) | null = null;

  constructor(host: ContextHost, member: Member) {
    super();
    this.#parent = host.context;
    this.#host = host;
    this.#member = member;
    this.#life = member.life;
  }

  override get(key: string): unknown {
    if (key === "signal") return this.#signal();
    if (key === ContextResolver.SERVICE_KEY) return this.#host.service;
    if (key === ContextResolver.FAIL_KEY)
      return (error: unknown) => {
        if (this.#life !== null) this.#host.breakdowns.note(this.#member, this.#life, error);
      };
    if (key === "trace_id") return ContextResolver.getTraceId(this.#parent);
    return typeof this.#parent === "object" ? (this.#parent?.get(key) ?? null) : null;
  }

  /** From now on its `fail` is ignored, even if the same object opens later. */
  mute(): void {
    this.#life = null;
  }

  abort(reason: () => Error): void {
    this.#reason ??= reason;
    this.#controller?.abort(reason());
  }

  #signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#reason && !this.#controller.signal.aborted) this.#controller.abort(this.#reason());
    return this.#controller.signal;
  }
}

export const stopReason = () => Object.assign(new Error("the component is being stopped"), { name: "AbortError" });
