import { type Context, type IReferences, type IServiceState, type LifecycleListener, Scope } from "@mortise/components";
import { CompositeCounters, type ILogger, runUnit, WorkContext } from "@mortise/observability";
import { WorkKeeper } from "./calls/work-keeper";
import type { Member } from "./composition/member";
import type { Service } from "./service/service";

class CommandContext extends WorkContext {
  readonly #signal: AbortSignal;

  constructor(service: IServiceState, signal: AbortSignal) {
    super(service);
    this.#signal = signal;
  }

  override get(key: string): unknown {
    return key === "signal" ? this.#signal : super.get(key);
  }
}

/** The object that a command's provider gives. */
interface Runnable {
  run(context: Context, args: readonly string[]): unknown;
}

/** One run of a command, as a unit of work. */
export class CommandRun {
  readonly #interruption = new AbortController();
  #context: CommandContext | null = null;
  #running: Promise<unknown> | null = null;
  #outcome: PromiseSettledResult<unknown> | null = null;

  constructor(readonly name: string) {}

  /** Null until it has ended. A failure has been logged by then. */
  get outcome(): PromiseSettledResult<unknown> | null {
    return this.#outcome;
  }

  get isRunning(): boolean {
    return this.#running !== null && this.#outcome === null;
  }

  /** For a container whose slice has started. `member` is the command's. It resolves with the outcome, also of a failure. */
  async run(service: Service, references: IReferences, member: Member, logger: ILogger, args: readonly string[]) {
    const { signal } = this.#interruption;
    const context = (this.#context = new CommandContext(service.supervisor.service, signal));
    const unit = {
      kind: "command",
      name: this.name,
      isScoped: true,
      logger,
      counters: new CompositeCounters(references),
    };
    const work = async () => {
      signal.throwIfAborted();
      const result = await (member.component as Runnable).run(context, args);
      // If its last write has failed, that is heard only now.
      await new Promise((resolve) => setImmediate(resolve));
      // A command that notices the signal and returns has done a part of its work, which must not pass for the whole.
      signal.throwIfAborted();
      return result;
    };
    // A reload or a restart that has waited for it in vain goes on to close its needs.
    const onEvent: LifecycleListener = ({ phase, instance, error }) =>
      phase === "close" &&
      error !== null &&
      instance === member.component &&
      this.#abort("cannot go on, since what it needs is being replaced");
    const unsubscribe = service.supervisor.events.subscribe(onEvent, () => false);
    const running = WorkKeeper.of(member).keepOpenFor(context, () => runUnit(unit, context, work));
    this.#running = running;
    return (this.#outcome = await running.finally(unsubscribe));
  }

  /** Aborts its signal, and gives what a stop must wait for. Null if that is nothing, or if the command itself is asking. */
  interrupt(): Promise<unknown> | null {
    const isOwnCall = this.#context !== null && Scope.current()?.context === this.#context;
    if (isOwnCall) return null;
    this.#abort("was interrupted");
    return this.isRunning ? Promise.allSettled([this.#running]) : null;
  }

  #abort(why: string): void {
    this.#interruption.abort(Object.assign(new Error(`the command "${this.name}" ${why}`), { name: "AbortError" }));
  }
}
