import { Timers } from "@mortise/commons";
import type { IServiceState } from "./context";

/** For a state that does not announce its changes, such as one that a test has made. */
const POLL_INTERVAL = 10;

/**
 * Resolves when the service is no longer in this phase, or the signal aborts. It never rejects.
 *
 * @example
 * onReady(context) {
 *   void phaseEnded(ContextResolver.getService(context), "starting").then(() => this.consume());
 * }
 */
export async function phaseEnded(
  service: IServiceState | null,
  phase: IServiceState["phase"],
  signal?: AbortSignal,
): Promise<void> {
  while (service?.phase === phase && !signal?.aborted) {
    await nextChange(service, signal);
    // The code that awaits the start or the reload goes on first, since it may prepare what the waiting work needs.
    await new Promise((resolve) => setImmediate(resolve));
  }
}

function nextChange(service: IServiceState, signal?: AbortSignal): Promise<void> {
  if (!service.onPhaseChange) return Timers.sleep(POLL_INTERVAL, signal);
  return new Promise((resolve) => {
    const end = () => {
      unsubscribe?.();
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const unsubscribe = service.onPhaseChange?.(end);
    signal?.addEventListener("abort", end);
  });
}
