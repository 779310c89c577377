/** A failure as text, so that it keeps no object alive. Times are those of `Date.now`. */
export interface NotedFailure {
  readonly message: string;
  readonly at: number;
}

/** The last result of a member's health check. */
export interface Health {
  /** Null if it passed. */
  readonly reason: string | null;
  /** When it began to pass, or to fail. */
  readonly since: number;
  readonly checkedAt: number;
}

/** What has gone wrong with an entry. It passes to the member that takes its place. */
export class Vitals {
  /** The attempts of the last minute, by `performance.now`. */
  readonly restartTimes: number[] = [];
  restarts = 0;
  lastError: NotedFailure | null = null;
  lastBreakdown: NotedFailure | null = null;
  /** When it last called `context.fail`. */
  brokeAt = 0;
}
