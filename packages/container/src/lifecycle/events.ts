import { isThenable } from "./steps";

/** A step in a component's life. `pause`, `resume` and `reconfigure` belong to a reload. */
export type ComponentPhase =
  | "create"
  | "configure"
  | "link"
  | "open"
  | "ready"
  | "drain"
  | "close"
  | "unlink"
  | "pause"
  | "resume"
  | "reconfigure";

/** A step that has ended, of one component or of the whole container. */
export interface LifecycleEvent {
  phase: ComponentPhase | "start" | "stop" | "reload";
  /** The component's locator; null for `start`, `stop` and `reload`. */
  component: string | null;
  instance: unknown;
  /** In milliseconds. */
  duration: number;
  /** Null if the step went well. It is the original error, so it may hold a secret. */
  error: unknown;
}

/** Takes the events of a container. What it throws is printed, and changes nothing. */
export type LifecycleListener = (event: LifecycleEvent) => unknown;

const report = (error: unknown) => console.error("A lifecycle listener failed:", error);

export class Events {
  #listeners: readonly LifecycleListener[] = [];

  subscribe(listener: LifecycleListener): () => void {
    const subscription: LifecycleListener = (event) => listener(event);
    this.#listeners = [...this.#listeners, subscription];
    return () => void (this.#listeners = this.#listeners.filter((other) => other !== subscription));
  }

  emit(event: LifecycleEvent): void {
    for (const listener of this.#listeners) {
      try {
        const result = listener(event);
        if (isThenable(result)) result.then(undefined, report);
      } catch (error) {
        report(error);
      }
    }
  }
}
