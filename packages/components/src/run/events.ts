/**
 * A step in a component's life. `pause`, `resume` and `reconfigure` belong to a reload. `retry` is a failed attempt
 * to create or open that will be made again, `fail` a call of `context.fail`, and `restart` the replacing after one.
 */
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
  | "reconfigure"
  | "retry"
  | "fail"
  | "restart";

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
  /** For `retry`, the milliseconds until the next attempt. */
  wait?: number;
}

/** Takes the events of a container. What it throws is printed, and changes nothing. */
export type LifecycleListener = (event: LifecycleEvent) => unknown;
