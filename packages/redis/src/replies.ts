/** The word that an error reply of Redis starts with, such as `READONLY`. Null for any other error. */
export function replyCodeOf(error: unknown): string | null {
  const { name, message = "" } = (error ?? {}) as Partial<Error>;
  if (name !== "ReplyError") return null;
  // Before Redis 7, what a script's command was answered is wrapped in an error of the script.
  return (/^ERR Error running script.*?: -([A-Z]+) /.exec(message) ?? /^([A-Z]+)/.exec(message))?.[1] ?? "ERR";
}

const PASSING_STATES = [
  "LOADING",
  "READONLY",
  "MASTERDOWN",
  "CLUSTERDOWN",
  "TRYAGAIN",
  "BUSY",
  "NOREPLICAS",
  "MISCONF",
];

/** Whether Redis refused the command itself. Otherwise it is out of reach, or in a state in which it cannot serve. */
export function isRefusal(error: unknown): boolean {
  const code = replyCodeOf(error);
  return code !== null && !PASSING_STATES.includes(code);
}

/** What the user may not use, if that is what the error says. A command that the server lacks counts as denied. */
export function deniedIn(error: unknown): "command" | "key" | null {
  const code = replyCodeOf(error);
  if (code === null) return null;
  const { message } = error as Error;
  if (code === "NOPERM") return message.includes("permissions to run") ? "command" : "key";
  return message.startsWith("ERR unknown command") ? "command" : null;
}
