import type { LifecycleEvent } from "@mortise/components";
import type { ICounters } from "./counters";

/** Records what an event says of the service: how long components take to open and close, reloads and restarts. */
export function countLifecycleEvent(counters: ICounters, { phase, component, duration, error }: LifecycleEvent): void {
  const outcome = error === null ? "success" : "failure";
  if (phase === "open" || phase === "close")
    counters.last(`mortise.component.${phase}.seconds`, duration / 1000, { component });
  else if (phase === "restart") counters.incrementOne("mortise.restarts", { component, outcome });
  else if (phase === "reload") counters.incrementOne("mortise.reloads", { outcome });
  // A query for an increase misses the first of a series that has never been seen at 0.
  else if (phase === "start")
    for (const outcome of ["success", "failure"]) counters.increment("mortise.reloads", 0, { outcome });
}
