import { Timers } from "@mortise/commons";

/** Redis did not answer in time. */
export class NoAnswer extends Error {
  constructor(limit: number) {
    super(`no answer within ${limit} ms`);
  }
}

const SLICES = 4;

/**
 * Rejects with {@link NoAnswer} if the work takes too long. Time in which this process was blocked or suspended is not
 * Redis's: the limit is counted in slices, of which one stall uses up only one, and sockets are read once more at its end.
 */
export function within<T>(limit: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout;
    const count = (slices: number) => {
      if (slices === 0) setImmediate(() => reject(new NoAnswer(limit)));
      else timer = Timers.after(limit / SLICES, () => count(slices - 1));
    };
    count(SLICES);
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
