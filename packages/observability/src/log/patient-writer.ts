import { writeSync } from "node:fs";

/** The longest wait for a reader that takes nothing, in milliseconds. */
const MAX_PATIENCE = 1000;

/** A reader earns a millisecond of waiting with this many bytes. So one that takes 1 MB a second is always waited for. */
const BYTES_PER_MILLISECOND = 1000;

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/**
 * Writes to a file descriptor synchronously, so that no exit can lose the text. It waits at a full pipe only for as long
 * as the reader has earned, so a reader that has stalled, or that trickles, cannot hold the process.
 */
export class PatientWriter {
  readonly #descriptor: number;
  #patience = MAX_PATIENCE;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
  }

  /** Gives the bytes that the reader did not take in time, or null. It throws if the descriptor refuses writes. */
  write(text: string): Buffer | null {
    const written = this.#offer(text);
    if (written === Buffer.byteLength(text)) return null;
    let rest = Buffer.from(text).subarray(written);
    while (rest.length > 0) {
      const taken = this.#offer(rest);
      rest = rest.subarray(taken);
      if (taken > 0) continue;
      if (this.#patience <= 0) return rest;
      const began = performance.now();
      sleep(1);
      this.#patience = Math.max(0, this.#patience - Math.max(1, performance.now() - began));
    }
    return null;
  }

  /** How many bytes were taken, which is 0 at a full pipe. */
  #offer(data: string | Buffer): number {
    try {
      // The two branches are two overloads, neither of which takes the union.
      const taken = typeof data === "string" ? writeSync(this.#descriptor, data) : writeSync(this.#descriptor, data);
      this.#patience = Math.min(MAX_PATIENCE, this.#patience + taken / BYTES_PER_MILLISECOND);
      return taken;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") return 0;
      throw error;
    }
  }
}
