import { Timers } from "@mortise/commons";
import { Scope } from "@mortise/components";
import { ScopedValues } from "../build/scoped-values";
import type { Supervisor } from "../calls/supervisor";
import { WorkKeeper } from "../calls/work-keeper";
import type { Member } from "../composition/member";
import { quoted } from "../problems/failures";
import { problem } from "../problems/problem";

/** How long the work gets while nothing else is waiting. */
const PATIENCE = 5 * 60_000;
/** A wait that lasts longer than this is mentioned in the log. */
const NOTICE_AFTER = 1000;

/** Some of the work, which must not reject. */
interface Part {
  /** The member that knows of it. Scopes have none. */
  readonly member: Member | null;
  readonly ended: Promise<unknown>;
  /** Ends it, or sees to it that no `close` waits for it a second time. `ended` then resolves soon. */
  giveUp(): void;
}

/** The work that began before a rolling switch, for which the old members stay open. It is made at the switch. */
export class EarlierWork {
  readonly #supervisor: Supervisor;
  readonly #scopes = Scope.begunSoFar();
  /** Those of the new consumers, which take messages from the moment that they are ready. */
  readonly #newKeepers: WorkKeeper[];
  readonly #pending = new Set<Part>();
  readonly #timers: NodeJS.Timeout[] = [];
  readonly #expired: Promise<string>;
  #expire = (_limit: string) => {};
  #state: "patient" | "hurried" | "over" = "patient";

  constructor(supervisor: Supervisor, leaving: readonly Member[], arriving: readonly Member[]) {
    this.#supervisor = supervisor;
    this.#expired = new Promise((resolve) => (this.#expire = resolve));
    this.#newKeepers = arriving.flatMap((member) => WorkKeeper.find(member) ?? []);
    for (const member of leaving) {
      const runs = WorkKeeper.find(member)?.runsUnderWay(supervisor.service);
      if (runs) this.add({ member, ...runs });
    }
    if (leaving.length > 0) this.#addScopes(leaving.flatMap((member) => ScopedValues.of(member) ?? []));
  }

  add(part: Part): void {
    this.#pending.add(part);
    void part.ended.then(() => this.#pending.delete(part));
  }

  /** Whether the scope is part of it, and is still being waited for. */
  includes(scope: Scope): boolean {
    const isOfNewConsumer = this.#newKeepers.some((keeper) => keeper.runs(scope.context));
    return this.#state !== "over" && this.#scopes.includes(scope) && !isOfNewConsumer;
  }

  /** For a scope that awaits a reload, and so cannot end first. */
  excuse(scope: Scope): void {
    this.#scopes.excuse(scope);
  }

  /** For when a stop or another transition is waiting. From the first call on, the work has the close time-out. */
  hurry(): void {
    if (this.#state !== "patient") return;
    const limit = this.#closeTimeout;
    this.#state = "hurried";
    if (limit > 0) this.#expireAfter(limit, `the close time-out of ${limit} ms, while a stop or another change waited`);
  }

  /** Resolves when all has ended, or has had its time and been given up with a warning. */
  async ended(): Promise<void> {
    const { service, context, report } = this.#supervisor;
    const notice = () => `The new components are in use. The old ones wait for the earlier work of ${this.#awaited}`;
    this.#expireAfter(PATIENCE, "five minutes");
    this.#timers.push(Timers.after(NOTICE_AFTER, () => service.log?.(context, notice())));
    const allEnded = Promise.all([...this.#pending].map(({ ended }) => ended)).then(() => null);
    const limit = await Promise.race([allEnded, this.#expired]);
    this.#state = "over";
    this.#timers.forEach(clearTimeout);
    if (limit === null) return;

    const message = `the earlier work of ${this.#awaited} did not end within ${limit}, so the old components close now`;
    report(problem({ severity: "warning", code: "WORK_TIMEOUT", message }));
    for (const part of this.#pending) part.giveUp();
    const done = new AbortController();
    await Promise.race([allEnded, Timers.sleep(this.#closeTimeout || PATIENCE, done.signal)]);
    done.abort();
  }

  /** Any scope may yet ask for a scoped value. For other components, a scope's owner knows whether its work uses them. */
  #addScopes(leavingValues: readonly ScopedValues[]): void {
    const giveUp = () => {
      this.#scopes.giveUp();
      for (const values of leavingValues) values.giveUpOnOpen();
    };
    this.add({ member: null, ended: this.#scopes.ended(leavingValues.length > 0 ? "all" : "unattended"), giveUp });
  }

  #expireAfter(time: number, limit: string): void {
    this.#timers.push(Timers.after(time, () => this.#expire(limit)));
  }

  get #awaited(): string {
    return [...new Set([...this.#pending].map(({ member }) => (member ? quoted(member) : "open scopes")))].join(
      " and ",
    );
  }

  /** The longest of those that are waited for, and 0 for none. */
  get #closeTimeout(): number {
    const { closeTimeout } = this.#supervisor.options;
    const limits = [...this.#pending].map(({ member }) => member?.lifecycle?.close_timeout ?? closeTimeout);
    return limits.includes(0) ? 0 : Math.max(0, ...limits);
  }
}
