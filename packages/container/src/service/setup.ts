import type { IServiceState } from "@mortise/components";
import type { Events } from "../calls/events";
import type { LifecycleOptions } from "../calls/options";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { Problem } from "../problems/problem";
import type { RestartAttempt } from "./healer";

/** What a container or a check gives its service. References that stand alone give none of it. */
export interface ServiceSetup {
  options?: LifecycleOptions;
  events?: Events;
  /** Takes the problems that no caller is waiting for. By default they go to stderr. */
  report?: (problem: Problem) => void;
  log?: IServiceState["log"];
  warn?: IServiceState["warn"];
  /** Reports a breakdown that cannot be healed, and closes the service. */
  stopOnFailure?: (problems: Problem[]) => void;
  describe?: IServiceState["describe"];
  onRestartAttempt?: (attempt: RestartAttempt) => void;
  /** Hears of each component that is created on demand after the linking. */
  onLateDemand?: (member: Member, composition: Composition) => void;
  /** In a check, makes what takes the place of a provider's object, so that no `create` runs. */
  standIn?: () => object;
}
