import { describeError } from "@mortise/commons";
import pino from "pino";

/** Synchronous, so that no exit or crash can lose a line. */
const openStdout = () => pino.destination({ dest: 1, sync: true });

/** A destination that drops a line which stdout refuses, as on a full disk. pino's own would throw at the caller. */
export class Stdout implements pino.DestinationStream {
  #destination = openStdout();
  #isFailing = false;

  write(line: string): void {
    try {
      this.#destination.write(line);
      this.#isFailing = false;
    } catch (error) {
      // The old destination would keep every refused line in memory.
      this.#destination = openStdout();
      if (!this.#isFailing) console.error(`Log lines are dropped while stdout fails: ${describeError(error).text}`);
      this.#isFailing = true;
    }
  }
}
