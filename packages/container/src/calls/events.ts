import { describeError, isThenable } from "@mortise/commons";
import type { ComponentPhase, LifecycleEvent, LifecycleListener } from "@mortise/components";
import { printSafely } from "../problems/print";

export const reportListenerFailure = (error: unknown) =>
  printSafely(`A lifecycle listener failed: ${describeError(error).report}`);

interface Subscription {
  listener: LifecycleListener;
  wants: (phase: ComponentPhase) => boolean;
}

export class Events {
  #subscriptions: readonly Subscription[] = [];

  /** A listener gets every failure, and may get more than it `wants`. */
  subscribe(listener: LifecycleListener, wants: Subscription["wants"] = () => true): () => void {
    const subscription = { listener, wants };
    this.#subscriptions = [...this.#subscriptions, subscription];
    return () => void (this.#subscriptions = this.#subscriptions.filter((other) => other !== subscription));
  }

  /** An event that nobody wants is not made, since it would cost more than most steps do. */
  wants(phase: ComponentPhase): boolean {
    for (let index = 0; index < this.#subscriptions.length; index++)
      if (this.#subscriptions[index]?.wants(phase)) return true;
    return false;
  }

  /** Does the work, and tells of it as a step of the whole container. */
  async timed<T>(phase: "start" | "stop" | "reload", instance: object, work: () => Promise<T>): Promise<T> {
    // The first use of `performance` loads a dozen of Node's modules, which a start otherwise has no need of.
    const started = process.uptime();
    const emit = (error: unknown) =>
      this.emit({ phase, component: null, instance, duration: (process.uptime() - started) * 1000, error });
    try {
      const result = await work();
      emit(null);
      return result;
    } catch (error) {
      emit(error);
      throw error;
    }
  }

  emit(event: LifecycleEvent): void {
    for (const { listener } of this.#subscriptions) {
      try {
        const result = listener(event);
        if (isThenable(result)) result.then(undefined, reportListenerFailure);
      } catch (error) {
        reportListenerFailure(error);
      }
    }
  }
}
