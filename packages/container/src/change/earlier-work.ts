import { Timers } from "@mortise/commons";
import type { Supervisor } from "../calls/supervisor";
import type { Member } from "../composition/member";
import { quoted } from "../problems/failures";
import { problem } from "../problems/problem";

/** How long the work gets while nothing else is waiting. */
const PATIENCE = 5 * 60_000;
/** A wait that lasts longer than this is mentioned in the log. */
const NOTICE_AFTER = 1000;

/** The work that began before a rolling switch, for which the old components stay open. */
export class EarlierWork {
  readonly #supervisor: Supervisor;
  /** What has not ended, with the member that knows of it. Scopes have none. */
  readonly #pending = new Map<Promise<unknown>, Member | null>();
  readonly #timers: NodeJS.Timeout[] = [];
  readonly #expired: Promise<string>;
  #expire = (_limit: string) => {};
  #state: "patient" | "hurried" | "over" = "patient";

  constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor;
    this.#expired = new Promise((resolve) => (this.#expire = resolve));
  }

  /** The promise must not reject. */
  add(member: Member | null, work: Promise<unknown>): void {
    const ended: Promise<unknown> = work.then(() => this.#pending.delete(ended));
    this.#pending.set(ended, member);
  }

  /** For when a stop or another transition is waiting. From the first call on, the work has the close time-out. */
  hurry(): void {
    if (this.#state !== "patient") return;
    const limit = this.#closeTimeout;
    this.#state = "hurried";
    if (limit > 0) this.#expireAfter(limit, `the close time-out of ${limit} ms, while a stop or another change waited`);
  }

  /** Resolves when all has ended. If the time runs out first, it warns and calls `cutShort`, which should end the rest. */
  async ended(cutShort: () => void): Promise<void> {
    const { service, context, report } = this.#supervisor;
    const notice = () => `The new components are in use. The old ones wait for the earlier work of ${this.#awaited}`;
    this.#expireAfter(PATIENCE, "five minutes");
    this.#timers.push(Timers.after(NOTICE_AFTER, () => service.log?.(context, notice())));
    const allEnded = Promise.all(this.#pending.keys()).then(() => null);
    const limit = await Promise.race([allEnded, this.#expired]);
    this.#state = "over";
    this.#timers.forEach(clearTimeout);
    if (limit === null) return;

    const message = `the earlier work of ${this.#awaited} did not end within ${limit}, so the old components close now`;
    report(problem({ severity: "warning", code: "WORK_TIMEOUT", message }));
    cutShort();
    const done = new AbortController();
    await Promise.race([allEnded, Timers.sleep(this.#closeTimeout || PATIENCE, done.signal)]);
    done.abort();
  }

  #expireAfter(time: number, limit: string): void {
    this.#timers.push(Timers.after(time, () => this.#expire(limit)));
  }

  get #awaited(): string {
    return [...new Set(this.#pending.values())]
      .map((member) => (member ? quoted(member) : "open scopes"))
      .join(" and ");
  }

  /** The longest of those that are waited for, and 0 for none. */
  get #closeTimeout(): number {
    const { closeTimeout } = this.#supervisor.options;
    const limits = [...this.#pending.values()].map((member) => member?.lifecycle?.close_timeout ?? closeTimeout);
    return limits.includes(0) ? 0 : Math.max(0, ...limits);
  }
}
