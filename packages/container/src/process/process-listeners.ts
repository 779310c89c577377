import { constants } from "node:os";
import { parse } from "node:path";

export interface ProcessHandlers {
  /** The first SIGTERM or SIGINT. */
  stop(signal: string): void;
  /** The event loop has run empty. */
  idle(): void;
  crash(error: unknown): void;
  /** SIGHUP. Without a handler it keeps its default action. */
  hangUp: (() => void) | null;
}

const ECHO_WINDOW = 300;

/** Ctrl-C reaches the whole process group, and a package manager then passes it on, so the one signal comes twice. */
function isRunByPackageManager(): boolean {
  const script = process.env.npm_lifecycle_script;
  return (
    script !== undefined && (script.includes(parse(process.argv[1] ?? "node").name) || process.stdout.isTTY === true)
  );
}

/** Gives the function that removes the listeners again. */
export function listenToProcess(handlers: ProcessHandlers): () => void {
  let first: { signal: string; at: number } | null = null;
  const onSignal = (signal: "SIGTERM" | "SIGINT") => () => {
    if (first === null) {
      first = { signal, at: performance.now() };
      return handlers.stop(signal);
    }
    const isEcho = signal === first.signal && performance.now() - first.at < ECHO_WINDOW && isRunByPackageManager();
    if (!isEcho) process.exit(128 + constants.signals[signal]);
  };

  const listeners: [string, (error: unknown) => void][] = [
    ["SIGTERM", onSignal("SIGTERM")],
    ["SIGINT", onSignal("SIGINT")],
    ["beforeExit", () => handlers.idle()],
    ["uncaughtException", (error) => handlers.crash(error)],
    ["unhandledRejection", (error) => handlers.crash(error)],
  ];
  if (handlers.hangUp) listeners.push(["SIGHUP", handlers.hangUp]);
  for (const [event, listener] of listeners) process.on(event, listener);
  return () => listeners.forEach(([event, listener]) => process.off(event, listener));
}
