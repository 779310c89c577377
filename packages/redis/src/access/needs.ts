import type { Topology } from "../settings/target";

/** The word in a component's keys. */
export type Kind = "lock" | "cache" | "state";

/** A command that a component sends, by itself or from a script. */
export interface Need {
  command: "SET" | "GET" | "MGET" | "DEL" | "PEXPIRE" | "EVAL" | "ASKING";
  /** What goes wrong if the user may not run it. */
  loss: string;
  /** Whether the component is unfit for any use without it. A store has no such need, since it may be only read. */
  isEssential?: boolean;
}

/** SET comes first in each list, since its trial tells the most about Redis's health. */
export function needsOf(kind: Kind, topology: Topology): Need[] {
  const read = topology.kind === "cluster" ? "GET" : "MGET";
  const unreleased = { loss: "no lock can be released", isEssential: true };
  const needs: Record<Kind, Need[]> = {
    lock: [
      { command: "SET", loss: "no lock can be taken", isEssential: true },
      { command: "EVAL", ...unreleased },
      { command: "GET", ...unreleased },
      { command: "DEL", ...unreleased },
      { command: "PEXPIRE", loss: "withLock cannot renew" },
    ],
    cache: [
      { command: "SET", loss: "store fails" },
      { command: "DEL", loss: "remove fails" },
      { command: read, loss: "retrieve fails" },
    ],
    state: [
      { command: "SET", loss: "save fails" },
      { command: "DEL", loss: "delete fails" },
      { command: read, loss: "load fails" },
      { command: "GET", loss: "delete fails" },
      { command: "EVAL", loss: "delete fails" },
    ],
  };
  return needs[kind];
}

/** What the client sends by itself. A command without which it cannot connect is not listed, since `open` fails anyway. */
export const clientNeedsOf = ({ kind }: Topology): Need[] =>
  kind === "cluster" ? [{ command: "ASKING", loss: "a key cannot be followed while its slot moves" }] : [];
