/** Times are ISO 8601 texts, and every secret is masked, so all of this can be printed or sent as JSON. */
export interface ServiceDescription {
  name: string;
  phase: "closed" | "starting" | "ready" | "reloading" | "restarting" | "stopping";
  /** When the phase began. Null for a container that has never opened. */
  since: string | null;
  /** When the last start began. */
  startedAt: string | null;
  /** The roles that were chosen. With none, everything runs. */
  roles: string[];
  /** The calls that are taking time, those of a rolling replacement's new components included. */
  waitingFor: WaitDescription[];
  /** In the order of opening. */
  components: ComponentDescription[];
  /** The last 50 starts, reloads and restarts, newest first. */
  history: TransitionDescription[];
}

/**
 * `waiting` is before its turn to open, and `open` before the service is ready. `broken` is from a `context.fail` until
 * the restart or the stop begins.
 */
export type ComponentState =
  "waiting" | "opening" | "retrying" | "open" | "ready" | "broken" | "restarting" | "closing" | "closed";

/** One component of a running service. */
export interface ComponentDescription {
  /** Its locator. The second of two with the same one ends in " #2", so that each name is unique. */
  name: string;
  module: string | null;
  /** Those of its entry, or of the code that registered it. */
  file: string | null;
  line: number | null;
  state: ComponentState;
  since: string;
  /** The names of the components that it needs or has looked up. */
  uses: string[];
  /** Empty if it runs in every role. */
  roles: string[];
  /** How often its entry has been restarted. */
  restarts: number;
  /** The last failure of its entry, which may be long mended. */
  lastError: FailureDescription | null;
  /** Its entry's last `context.fail`, which the errors of the restart that follows do not replace. */
  lastBreakdown: FailureDescription | null;
  /** The last result of its health check. Null until a probe has asked, and for a component with no check. */
  health: { healthy: boolean; reason: string | null; since: string; checkedAt: string } | null;
  /** By their dotted keys. */
  settings: Record<string, SettingDescription>;
}

/** A failure of one of a component's lifecycle calls, or its `context.fail`. */
export interface FailureDescription {
  message: string;
  at: string;
}

/** One setting, and where it came from. The place is null for a schema's default, and for a setting from `addEntry`. */
export interface SettingDescription {
  value: string;
  isDefault: boolean;
  file: string | null;
  line: number | null;
}

/** A call that the container is waiting for. */
export interface WaitDescription {
  component: string;
  /** Such as "open" or "close". */
  to: string;
  since: string;
  /** Under `retry_for`, why the last attempt failed. */
  lastError: FailureDescription | null;
}

/** A start, a reload, or one attempt of a restart. */
export interface TransitionDescription {
  kind: "start" | "reload" | "restart";
  /** When it began. For a restart, that is the breakdown. */
  at: string;
  /** How often it has come in a row with the same outcome, and changed nothing. The other fields are of the last. */
  times: number;
  /** In milliseconds. */
  duration: number;
  /** After a reload that was `refused`, the previous components run on. */
  outcome: "succeeded" | "refused" | "cancelled" | "failed";
  /** As the log has it. */
  summary: string;
  /** Why it did not succeed, and for a restart what had broken, each with its place. */
  problems: string[];
  /** At most 200, with the causes before their dependents. */
  changes: { component: string; change: "added" | "removed" | "replaced" | "reconfigured"; reason: string | null }[];
  /** How many more changes there were. */
  omitted: number;
}
