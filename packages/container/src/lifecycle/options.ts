/** How a container starts and stops. Time-outs are in milliseconds, and 0 means none. */
export interface LifecycleOptions {
  /** Open each component as soon as its dependencies have, and close it as soon as its users have. */
  parallel: boolean;
  /** For each `open` and `onReady`. The default is 60000. */
  openTimeout: number;
  /** For each `onDrain` and `close`. The default is 10000. */
  closeTimeout: number;
  /** Every warning of `check` is an error, in a check, a start and a reload alike. */
  strict?: boolean;
}

export const DEFAULT_OPTIONS: LifecycleOptions = { parallel: false, openTimeout: 60_000, closeTimeout: 10_000 };

export function checkedTimeout(name: string, value: number | undefined): number | undefined {
  if (value === undefined || (typeof value === "number" && value >= 0)) return value;
  throw new TypeError(`${name} must be a number of milliseconds, 0 or more`);
}

export function applyOptions(options: LifecycleOptions, changes: Partial<LifecycleOptions>): void {
  options.parallel = changes.parallel ?? options.parallel;
  options.strict = changes.strict ?? options.strict;
  options.openTimeout = checkedTimeout("openTimeout", changes.openTimeout) ?? options.openTimeout;
  options.closeTimeout = checkedTimeout("closeTimeout", changes.closeTimeout) ?? options.closeTimeout;
}
