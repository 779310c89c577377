import { describeError, Timers } from "@mortise/commons";
import { Context, ContextResolver } from "../context/context";
import type { IClosable, INotifiable } from "./lifecycle";
import { Parameters } from "./parameters";
import { TrackedCall } from "./tracked-call";

/**
 * Calls a function, or notifies a task, first after `delay` and then every `interval` milliseconds.
 * With no delay the first call comes after one interval. A call that fails is printed, and the timer goes on.
 * A started timer keeps the process alive.
 */
export class FixedRateTimer implements IClosable {
  #task: INotifiable | null = null;
  #callback: (() => unknown) | null = null;
  #interval: number | null;
  #delay: number | null;
  #timer: ReturnType<typeof setTimeout> | null = null;
  /** The calls that have not ended. A slow one may overlap the next. */
  readonly #running = new Set<TrackedCall>();

  constructor(taskOrCallback?: INotifiable | (() => unknown) | null, interval?: number | null, delay?: number | null) {
    if (typeof taskOrCallback === "function") this.setCallback(taskOrCallback);
    else if (taskOrCallback) this.setTask(taskOrCallback);
    this.#interval = interval ?? null;
    this.#delay = delay ?? null;
  }

  getTask(): INotifiable | null {
    return this.#task;
  }

  setTask(task: INotifiable | null): void {
    this.#task = task;
    this.#callback = task && (() => task.notify(Context.fromTraceId("timer"), new Parameters()));
  }

  getCallback(): (() => unknown) | null {
    return this.#callback;
  }

  setCallback(callback: (() => unknown) | null): void {
    this.#callback = callback;
    this.#task = null;
  }

  getInterval(): number | null {
    return this.#interval;
  }

  /** Takes effect at the next `start`, as does a new delay. */
  setInterval(interval: number | null): void {
    this.#interval = interval;
  }

  getDelay(): number | null {
    return this.#delay;
  }

  setDelay(delay: number | null): void {
    this.#delay = delay;
  }

  isStarted(): boolean {
    return this.#timer !== null;
  }

  /** Restarts a running timer. Without a positive interval it stays stopped. */
  start(): void {
    this.stop();
    const interval = this.#interval ?? 0;
    if (interval > 0) this.#wait(performance.now() + (this.#delay ?? interval), interval);
  }

  stop(): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = null;
  }

  /**
   * Stops, and waits for the calls that are under way, except one that awaits this. Given the context of a lifecycle
   * method, it does not wait for a call that awaits that service's reload or stop either.
   */
  async close(context?: unknown): Promise<void> {
    this.stop();
    if (this.#running.size === 0) return;
    const callers = await TrackedCall.awaitingCaller();
    if (callers.some((call) => this.#running.has(call))) return;
    const service = context instanceof Context ? ContextResolver.getService(context) : null;
    await Promise.all([...this.#running].map((call) => Promise.race([call.ended, call.blockedBy(service)])));
  }

  #wait(due: number, interval: number): void {
    const remaining = Math.max(0, Math.round(due - performance.now()));
    this.#timer = Timers.after(remaining, () => {
      if (remaining > Timers.LONGEST) return this.#wait(due, interval);
      // After a stall, one call stands for all that were missed.
      this.#wait(due + interval > performance.now() ? due + interval : performance.now() + interval, interval);
      this.#fire();
    });
  }

  #fire(): void {
    const call = new TrackedCall(async () => {
      try {
        await this.#callback?.();
      } catch (error) {
        console.error("A FixedRateTimer's task failed:", describeError(error).report);
      }
    });
    this.#running.add(call);
    void call.ended.then(() => this.#running.delete(call));
  }
}
