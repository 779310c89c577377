import { describeError } from "@mortise/commons";
import { Logger } from "@mortise/observability";
import pino from "pino";

/** Synchronous, so that no exit or crash can lose a line. */
const open = (dest: number) => pino.destination({ dest, sync: true });

const [STDOUT, STDERR] = [1, 2];

/** A destination that drops a line which stdout refuses, as on a full disk. pino's own would throw at the caller. */
export class Stdout implements pino.DestinationStream {
  readonly #destinations: Record<number, pino.DestinationStream> = { [STDOUT]: open(STDOUT) };
  #isFailing = false;

  write(line: string): void {
    const descriptor = Logger.avoidsStdout ? STDERR : STDOUT;
    try {
      (this.#destinations[descriptor] ??= open(descriptor)).write(line);
      this.#isFailing = false;
    } catch (error) {
      // The old destination would keep every refused line in memory.
      this.#destinations[descriptor] = open(descriptor);
      if (!this.#isFailing) console.error(`Log lines are dropped while stdout fails: ${describeError(error).text}`);
      this.#isFailing = true;
    }
  }
}
