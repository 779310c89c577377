import { constants } from "node:os";
import { parse } from "node:path";

export interface ProcessHandlers {
  /** The first SIGTERM or SIGINT. */
  stop(signal: "SIGTERM" | "SIGINT"): void;
  /** The event loop has run empty. */
  idle(): void;
  crash(error: unknown): void;
  /** The reader of stdout has gone. */
  unread(): void;
  /** SIGHUP. Without a handler it keeps its default action. */
  hangUp: (() => void) | null;
}

const ECHO_WINDOW = 300;

/**
 * Ctrl-C reaches the whole process group, and a wrapper then passes it on, so the one signal comes twice. Package
 * managers and the tsx command are such wrappers, and on a terminal there may be any other.
 */
function mayGetEchoes(): boolean {
  const isScript = process.env.npm_lifecycle_script?.includes(parse(process.argv[1] ?? "node").name) ?? false;
  return isScript || process.stdout.isTTY === true || process.execArgv.some((one) => /tsx.dist.preflight/.test(one));
}

/** The errors of a reader or a terminal that has gone. That is no failure of the service. */
const isReaderGone = (error: unknown) => /^(EPIPE|EIO|ECONNRESET)$/.test((error as NodeJS.ErrnoException).code ?? "");

/** Gives the function that removes the listeners again. */
export function listenToProcess(handlers: ProcessHandlers): () => void {
  let firstSignal: string | null = null;
  let echoesEnd = Infinity;
  const onSignal = (signal: "SIGTERM" | "SIGINT") => () => {
    if (firstSignal === null) {
      firstSignal = signal;
      // Counted from the next turn, since an echo is not heard while the stop's first steps hold the event loop.
      setImmediate(() => (echoesEnd = performance.now() + ECHO_WINDOW));
      return handlers.stop(signal);
    }
    const isEcho = signal === firstSignal && performance.now() < echoesEnd && mayGetEchoes();
    if (!isEcho) process.exit(128 + constants.signals[signal]);
  };
  function onOutputError(this: NodeJS.WriteStream, error: unknown): void {
    const isHandledElsewhere = this.listenerCount("error") > 1;
    if (isHandledElsewhere) return;
    if (!isReaderGone(error)) handlers.crash(error);
    else if (this === process.stdout) handlers.unread();
  }

  const listeners: [string, (error: unknown) => void][] = [
    ["SIGTERM", onSignal("SIGTERM")],
    ["SIGINT", onSignal("SIGINT")],
    ["beforeExit", () => handlers.idle()],
    ["uncaughtException", (error) => handlers.crash(error)],
    ["unhandledRejection", (error) => handlers.crash(error)],
  ];
  if (handlers.hangUp) listeners.push(["SIGHUP", handlers.hangUp]);
  for (const [event, listener] of listeners) process.on(event, listener);
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) stream.on("error", onOutputError);
  return () => {
    for (const [event, listener] of listeners) process.off(event, listener);
    for (const stream of streams) stream.off("error", onOutputError);
  };
}
