import { describeError } from "@mortise/commons";
import { Drops } from "../drops";
import { PatientWriter } from "./patient-writer";

/** How much may wait for a reader, in characters. */
const MAX_BACKLOG = 4 * 1024 * 1024;

const DESCRIPTORS = { stdout: 1, stderr: 2 };

type StreamName = keyof typeof DESCRIPTORS;

/**
 * Stdout or stderr, for a logger. A line is written before the call returns. If the reader stalls, up to 4 MiB of lines
 * wait for it, and further ones are dropped and counted until it has taken those.
 *
 * Lines wait in the queue of Node's own stream. That queue may also be full of the application's own output, which says
 * nothing of the reader, since Node empties it only between turns of the event loop.
 */
export class LogOutput {
  static readonly #outputs: Partial<Record<StreamName, LogOutput>> = {};

  readonly #name: StreamName;
  readonly #stream: NodeJS.WriteStream & { fd?: number };
  readonly #writer: PatientWriter;
  readonly #drops: Drops;
  #isFailing = false;
  /** Whether the writer has given up on the reader, and the queue has not been emptied since. */
  #hasGivenUp = false;

  private constructor(name: StreamName) {
    this.#name = name;
    // Node makes a pipe non-blocking as it creates this stream, and the writer relies on that.
    this.#stream = process[name];
    this.#writer = new PatientWriter(DESCRIPTORS[name]);
    this.#drops = new Drops({
      began: `Log lines are dropped while the reader of ${name} does not keep up`,
      ended: (count) => `${count} log lines were dropped while the reader of ${name} did not keep up`,
    });
  }

  /** The process's one output for this stream. */
  static of(name: "stdout" | "stderr"): LogOutput {
    return (LogOutput.#outputs[name] ??= new LogOutput(name));
  }

  /** Writes a line that has its line break. It never throws: a line that is refused, as on a full disk, is dropped. */
  write(line: string): void {
    if (!this.#admitsLine()) return;
    try {
      const rest = this.#isStalled ? line : this.#writeNow(line);
      if (rest !== null) this.#stream.write(rest, this.#afterQueuedWrite);
      this.#isFailing = false;
    } catch (error) {
      this.#noteFailure(error);
    }
  }

  /** Prints a line through the console, which the application or a test may have replaced, within the same limits. */
  print(line: string): void {
    if (!this.#admitsLine()) return;
    const stream = this.#stream;
    // The console would add to a queue that cannot shrink while the caller's loop runs.
    if (!this.#isStalled && stream.writableLength >= MAX_BACKLOG) return this.write(`${line}\n`);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is put back on the same stream
    const ownWrite = stream._write;
    // The stream would queue at the first full pipe, so for this one line it hands its text to the writer.
    // Node writes to a terminal synchronously itself, and a worker's stream has no descriptor.
    if (!stream.isTTY && stream.fd !== undefined)
      stream._write = (chunk: unknown, encoding, done) => {
        const rest = typeof chunk === "string" && encoding === "utf8" ? this.#restOf(chunk) : chunk;
        if (rest === null) done();
        else ownWrite.call(stream, rest, rest === chunk ? encoding : ("buffer" as BufferEncoding), done);
      };
    try {
      if (this.#name === "stdout") console.log(line);
      else console.error(line);
    } finally {
      stream._write = ownWrite;
    }
  }

  get #isStalled(): boolean {
    return (this.#hasGivenUp &&= this.#stream.writableLength > 0);
  }

  /** Gives what the reader did not take in time, or null. */
  #writeNow(text: string): Buffer | null {
    const rest = this.#writer.write(text);
    this.#hasGivenUp = rest !== null;
    return rest;
  }

  /** What is left for the stream to write. After a failure that is all, so that the stream meets and reports it. */
  #restOf(text: string): Buffer | string | null {
    try {
      return this.#writeNow(text);
    } catch {
      return text;
    }
  }

  /** Counts the line as dropped if it is not admitted. */
  #admitsLine(): boolean {
    if (!this.#drops.haveBegun) {
      if (!this.#isStalled || this.#stream.writableLength < MAX_BACKLOG) return true;
      process.once("exit", this.#endDrops);
      // The callback of an empty write tells when the reader has taken all that came before it.
      this.#stream.write("", (error) => {
        this.#afterQueuedWrite(error);
        this.#endDrops();
      });
    }
    this.#drops.add(1);
    return false;
  }

  readonly #endDrops = (): void => {
    process.off("exit", this.#endDrops);
    this.#drops.end();
  };

  readonly #afterQueuedWrite = (error?: Error | null): void => {
    if (!error) return;
    // The stream emits the error next, and with no listener that would end the process.
    if (this.#stream.listenerCount("error") === 0) this.#stream.once("error", () => undefined);
    this.#noteFailure(error);
  };

  #noteFailure(error: unknown): void {
    // A reader that has left, as `head` does, wants no more.
    const isReaderGone = (error as NodeJS.ErrnoException).code === "EPIPE";
    if (!this.#isFailing && !isReaderGone)
      console.error(`Log lines are dropped while ${this.#name} fails: ${describeError(error).text}`);
    this.#isFailing = true;
  }
}
