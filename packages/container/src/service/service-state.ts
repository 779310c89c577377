import type { IHealthCheck, IRollout, IServiceState } from "@mortise/components";
import type { Blueprint } from "../build/blueprint";
import type { Supervisor } from "../calls/supervisor";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { isSlice } from "../modules/ways";

/** It is read only when a component asks, so it may be given before its parts exist. */
interface Source {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly reloads: { readonly blueprint: Blueprint | null };
  readonly queue: { readonly rollout: IRollout | null };
  readonly healer: { readonly restarting: readonly Member[] };
}

function brokenIn({ healer, supervisor, compositions }: Source): string[] {
  const noted = supervisor.breakdowns.members.filter((member) => member.isOpen && compositions.inForce.has(member));
  return [...healer.restarting, ...noted].map(({ name }) => name);
}

/** Of two components with one name, one that fails counts. */
function lastHealthIn(source: Source): Map<string, boolean> {
  const results = new Map<string, boolean>();
  for (const member of source.compositions.inForce.members)
    if (member.health) results.set(member.name, member.health.reason === null && results.get(member.name) !== false);
  for (const name of brokenIn(source)) results.set(name, false);
  return results;
}

/** Components see the service through this, and nothing more of it. */
export function serviceStateOf(
  source: Source,
  { log, warn, describe }: Pick<IServiceState, "log" | "warn" | "describe">,
): IServiceState {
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
    warn,
    describe,
    redact: (text) => source.supervisor.redact(text),
    broken: () => brokenIn(source),
    lastHealth: () => lastHealthIn(source),
    waitingFor: () => [...new Set(Array.from(source.supervisor.waiting, ({ member }) => member.name))],
    subscribe: (listener) => source.supervisor.events.subscribe(listener),
    onPhaseChange: (listener) => source.supervisor.state.onPhaseChange(listener),
    healthChecks: () =>
      [...source.compositions.inForce.members]
        .filter((member) => member.isOpen && member.has("checkHealth"))
        .map((member) => ({
          name: member.name,
          check: (member.methods ?? member.component) as IHealthCheck,
          note: (reason) => member.noteHealth(reason),
        })),
  };
}
