import type { IHealthCheck, IServiceState } from "@mortise/components";
import type { Supervisor } from "../calls/supervisor";
import type { Compositions } from "../composition/compositions";

/** It is read only when a component asks, so it may be given before its parts exist. */
interface Source {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly healer: { readonly restarting: readonly string[] };
}

/** Components see the service through this, and nothing more of it. */
export function serviceStateOf(source: Source, log: IServiceState["log"]): IServiceState {
  return {
    get phase() {
      return source.supervisor.state.phase;
    },
    get started() {
      return source.supervisor.state.hasStarted;
    },
    log,
    redact: (text) => source.supervisor.redact(text),
    broken: () => [
      ...source.healer.restarting,
      ...source.supervisor.breakdowns.members.flatMap((member) => (member.isOpen ? member.name : [])),
    ],
    subscribe: (listener) => source.supervisor.events.subscribe(listener),
    onPhaseChange: (listener) => source.supervisor.state.onPhaseChange(listener),
    healthChecks: () =>
      [...source.compositions.inForce.members]
        .filter((member) => member.isOpen && member.has("checkHealth"))
        .map(({ name, methods, component }) => ({ name, check: (methods ?? component) as IHealthCheck })),
  };
}
