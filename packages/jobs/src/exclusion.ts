import { ConfigException } from "@mortise/commons";
import { type ILock, type LockedWork, NullLock } from "@mortise/logic";
import type { JobContext } from "./job-context";
import type { JobSettings } from "./job-settings";

/** How far the clocks of two replicas may differ. */
const CLOCK_TOLERANCE = 60_000;

/** Keeps a job's replicas from running one scheduled time twice, and from running at once. */
export class Exclusion {
  readonly #lock: Required<ILock>;
  readonly #settings: JobSettings;

  constructor(lock: ILock | null, settings: JobSettings) {
    const refusal = (reason: string) =>
      new ConfigException(null, "UNFIT_LOCK", `the job is exclusive, but ${reason}`).withStackTrace("");
    const advice = "list a Redis lock, or a memory lock for a single process";
    if (lock === null) throw refusal(`it finds no lock; ${advice}`);
    if (lock instanceof NullLock) throw refusal(`a null lock excludes nothing; ${advice}`);
    if (typeof lock.withLock !== "function") throw refusal("its lock has no withLock; use a subclass of Lock");
    this.#lock = lock as Required<ILock>;
    this.#settings = settings;
  }

  /** Runs the work of a time that it has claimed, unless another replica is still running. Says whether it did. */
  async runAlone(context: JobContext, work: LockedWork<void>): Promise<boolean> {
    const { name, lockTtl } = this.#settings;
    try {
      await this.#lock.withLock(context, `job:${name}`, { ttl: lockTtl }, work);
      return true;
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code === "LOCK_TIMEOUT") return false;
      throw error;
    }
  }

  /**
   * False if another replica has this time. A claim is never released, or a replica that comes a little later would repeat a short run. It lasts past the next
   * scheduled time, since until then a replica that wakes from a suspension would still run this one.
   */
  async claim(context: JobContext): Promise<boolean> {
    const { name, schedule } = this.#settings;
    const { scheduledTime } = context;
    const expires = schedule.after(scheduledTime.getTime()) + CLOCK_TOLERANCE;
    const key = `job:${name}@${scheduledTime.toISOString()}`;
    const isClaimed = await this.#lock.tryAcquireLock(context, key, expires - Date.now());
    // After a pause on the way to the lock, another replica's claim may have come and gone.
    return isClaimed && Date.now() < expires;
  }
}
