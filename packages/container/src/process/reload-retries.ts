import { isMistake } from "../calls/retrying";
import { type Problem, problemError } from "../problems/problem";

const FIRST_WAIT = 1000;
const LONGEST_WAIT = 60_000;
/** For reloads that close the old components first, since each of those holds the service up. */
const MAX_DISTURBING_RETRIES = 3;

/** The codes of a component that failed as it came up or made way, and of any call that ran out of time. */
const RUN_TIME_CODES = /^(CANNOT_CREATE$|(OPEN|READY|RUN|PAUSE|RESUME)_FAILED$)|_TIMEOUT$/;

/** A setting that names a file which is not there yet is no mistake in the config. */
const isOverSystemCall = (error: unknown) =>
  (error as { cause?: NodeJS.ErrnoException } | null)?.cause?.syscall !== undefined;

function mayGoAway(found: Problem): boolean {
  const error = problemError([found]);
  return (
    RUN_TIME_CODES.test(found.code) && (isOverSystemCall(error.cause) || !(isMistake(error) || isMistake(error.cause)))
  );
}

/** Why a reload did not put the files in force. */
export interface Refusal {
  problems: readonly Problem[];
  hasClosedFirst: boolean;
}

/** Says when files that were refused are tried again. Each change of the files begins a new series. */
export class ReloadRetries {
  #count = 0;
  #disturbing = 0;
  #dueAt = Infinity;
  /** Whether the files were refused over something that may pass, even if no more tries are planned. */
  #mayYetSucceed = false;

  get isDue(): boolean {
    return performance.now() >= this.#dueAt;
  }

  /** For a reload that begins. */
  begin(isRetry: boolean): void {
    this.#count = isRetry ? this.#count + 1 : 0;
    if (!isRetry) this.#disturbing = 0;
    this.#dueAt = Infinity;
    this.#mayYetSucceed = false;
  }

  /** Plans the next try, and gives what to say of it. Null if the config is at fault, which only an edit can mend. */
  planAfter({ problems, hasClosedFirst }: Refusal): string | null {
    this.#mayYetSucceed = problems.length > 0 && problems.every(mayGoAway);
    if (!this.#mayYetSucceed) return null;
    if (hasClosedFirst && ++this.#disturbing > MAX_DISTURBING_RETRIES)
      return "The reload is not tried again, since each try holds the service up; send SIGHUP once the cause has gone";
    const wait = Math.min(FIRST_WAIT * 2 ** this.#count, LONGEST_WAIT);
    this.#dueAt = performance.now() + wait;
    return `The reload is tried again in ${wait / 1000} s`;
  }

  /** For a component that has broken: the refused files may hold the very password that it now lacks. */
  hasten(): void {
    if (this.#mayYetSucceed) this.#dueAt = 0;
  }
}
