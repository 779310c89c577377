import { constants } from "node:os";
import { Timers } from "@mortise/commons";
import { LogLevel } from "@mortise/observability";
import { checkedTimeout } from "../calls/options";
import type { Supervisor } from "../calls/supervisor";
import type { CommandRun } from "../command-run";
import type { ContainerLog } from "../container-log";
import { type Problem, problem } from "../problems/problem";
import { asProblems } from "../problems/stack";
import { flush, FLUSH_LIMIT, flushAndExit, printProblems } from "./output";

/** What an {@link Ending} needs of its container. */
interface EndingHost {
  readonly log: ContainerLog;
  supervisor(): Supervisor;
  close(): Promise<void>;
}

/** How long the exit waits for an `open` that has outlived its time-out, in order to close it. */
const STRAGGLER_WAIT = 2000;

/** How long the exit waits for the readers of its output, even when the shutdown's time is up. */
const LAST_FLUSH = 1000;

/** Ends the process: it closes the container within the shutdown's time-out, reports, and chooses the exit code. */
export class Ending {
  readonly #host: EndingHost;
  #limit = 25_000;
  #start: Promise<Problem[]> | null = null;
  #command: CommandRun | null = null;
  #exit: Promise<never> | null = null;
  #signal: "SIGTERM" | "SIGINT" | "SIGPIPE" | null = null;
  #isWaitingForReader = false;
  #hasCrashed = false;
  #lastCrash: string | null = null;

  constructor(host: EndingHost) {
    this.#host = host;
  }

  get hasBegun(): boolean {
    return this.#exit !== null;
  }

  /** Whether the process is sure to exit, as it does after a command. */
  get isAhead(): boolean {
    return this.hasBegun || this.#command !== null;
  }

  setLimit(shutdownTimeout: number | undefined): void {
    this.#limit = checkedTimeout("shutdownTimeout", shutdownTimeout) ?? this.#limit;
  }

  /** The exit will wait for this start or command, and report its problems. */
  follow(start: Promise<Problem[]>, command: CommandRun | null = null): Promise<Problem[]> {
    this.#command = command;
    return (this.#start = start);
  }

  onSignal(signal: "SIGTERM" | "SIGINT"): void {
    // The output is not whole, though the command has ended.
    if (this.#isWaitingForReader) process.exit(128 + constants.signals[signal]);
    this.#signal = signal;
    void this.begin([]);
  }

  /** A service runs on with no reader, but a command has nobody left to work for. */
  onUnread(): void {
    if (!this.#command?.isRunning) return;
    this.#signal ??= "SIGPIPE";
    void this.begin([]);
  }

  onIdle(): void {
    const waiting = this.#awaited;
    if (waiting.length === 0) return void this.begin([]);
    // With no time-out and nothing pending, the call can never end.
    const message = `nothing is left to run, yet the service is still waiting for ${waiting.join(" and ")}`;
    const stall = problem({ code: "STALL_FAILED", message });
    if (!this.hasBegun && !this.#command?.isRunning) return void this.begin([stall]);
    printProblems([stall]);
    void flushAndExit(1);
  }

  onCrash(error: unknown): void {
    // The log may be what is broken, as on a full disk, and to log that again would go round for ever.
    const { redact } = this.#host.supervisor();
    const problems = asProblems(error, redact).filter(({ message }) => message !== this.#lastCrash);
    for (const found of problems) this.#host.log.problem(found, "Uncaught error: ", LogLevel.Fatal);
    this.#lastCrash = problems[0]?.message ?? this.#lastCrash;
    this.#hasCrashed = true;
    void this.begin([]);
  }

  /** Every way out leads here, and only the first counts. */
  begin(reasons: Problem[]): Promise<never> {
    if (this.#exit) return this.#exit;
    let adopt = (_work: Promise<never>) => {};
    // Set before the shutdown begins, whose first step may lead here again.
    this.#exit = new Promise((resolve) => (adopt = resolve));
    adopt(this.#shutDown(reasons));
    return this.#exit;
  }

  get #awaited(): string[] {
    const command = this.#command?.isRunning ? [`the command "${this.#command.name}"`] : [];
    return [...command, ...this.#host.supervisor().awaited];
  }

  /** A command that has not done its work never exits 0. */
  #exitCodeWith(hasProblems: boolean): number {
    const isUndone = this.#command !== null && this.#command.outcome?.status !== "fulfilled";
    if (isUndone && this.#signal) return 128 + constants.signals[this.#signal];
    return hasProblems || this.#hasCrashed || isUndone ? 1 : 0;
  }

  async #shutDown(reasons: Problem[]): Promise<never> {
    const limit = this.#limit;
    const timeIsUp = limit > 0 ? performance.now() + limit : Infinity;
    const giveUp = () => {
      const waiting = this.#awaited.join(" and ");
      const message = `the shutdown did not end within ${limit} ms${waiting && `; it was waiting for ${waiting}`}`;
      printProblems([...reasons, problem({ code: "SHUTDOWN_TIMEOUT", message })]);
      void flushAndExit(this.#exitCodeWith(true), LAST_FLUSH);
    };
    const deadline = limit > 0 ? Timers.after(limit, giveUp) : undefined;

    const closing = await this.#host.supervisor().problemsOf(this.#host.close());
    const starting = (await this.#start)?.filter(({ code }) => code !== "START_CANCELLED") ?? [];
    // The failures of a rollback are in both lists.
    const problems = [...new Set([...reasons, ...starting, ...closing])];
    printProblems(problems);
    clearTimeout(deadline);

    const code = this.#exitCodeWith(problems.length > 0);
    if (code !== 0) process.exitCode = code;
    const { stragglers } = this.#host.supervisor();
    if (stragglers.size > 0) {
      // If nothing else is pending they can never end, and the process ends by itself.
      const patience = new Promise<void>((resolve) => Timers.after(STRAGGLER_WAIT, resolve).unref());
      await Promise.race([Promise.all(stragglers), patience]);
    }
    // A command's reader gets all the time that it needs, since a part of the output would pass for the whole.
    this.#isWaitingForReader = this.#command !== null && code === 0;
    if (this.#isWaitingForReader) await flush([process.stdout]);
    const timeLeft = Math.max(timeIsUp - performance.now(), LAST_FLUSH);
    return flushAndExit(this.#exitCodeWith(problems.length > 0), Math.min(timeLeft, FLUSH_LIMIT));
  }
}
