import type { IHealthCheck, IRollout, IServiceState } from "@mortise/components";
import type { Blueprint } from "../build/blueprint";
import type { Supervisor } from "../calls/supervisor";
import type { Compositions } from "../composition/compositions";
import { isSlice } from "../modules/ways";

/** It is read only when a component asks, so it may be given before its parts exist. */
interface Source {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly reloads: { readonly blueprint: Blueprint | null };
  readonly queue: { readonly rollout: IRollout | null };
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
    get isRolling() {
      return source.supervisor.options.rolling ?? false;
    },
    get isSlice() {
      const { blueprint } = source.reloads;
      return blueprint !== null && isSlice(blueprint.assembly.way);
    },
    get rollout() {
      return source.queue.rollout;
    },
    log,
    redact: (text) => source.supervisor.redact(text),
    broken: () => [
      ...source.healer.restarting,
      ...source.supervisor.breakdowns.members
        .filter((member) => member.isOpen && source.compositions.inForce.has(member))
        .map(({ name }) => name),
    ],
    subscribe: (listener) => source.supervisor.events.subscribe(listener),
    onPhaseChange: (listener) => source.supervisor.state.onPhaseChange(listener),
    healthChecks: () =>
      [...source.compositions.inForce.members]
        .filter((member) => member.isOpen && member.has("checkHealth"))
        .map(({ name, methods, component }) => ({ name, check: (methods ?? component) as IHealthCheck })),
  };
}
