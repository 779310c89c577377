import { deniedIn } from "../replies";
import type { Client, Session } from "../sessions/session";
import type { Need } from "./needs";

/** A need that Redis does not grant: the command as such, or the command on the key that was tried. */
export interface Denial extends Need {
  denied: "command" | "key";
}

/** None of these changes anything, since the key does not exist. */
const TRIALS: Record<Need["command"], (client: Client, key: string) => Promise<unknown>> = {
  // With XX nothing is stored, but a replica and a Redis at its memory limit refuse it like any other write.
  SET: (client, key) => client.set(key, "", "PX", 1, "XX"),
  GET: (client, key) => client.get(key),
  MGET: (client, key) => client.mget(key),
  DEL: (client, key) => client.del(key),
  PEXPIRE: (client, key) => client.pexpire(key, 1),
  EVAL: (client, key) => client.eval("return 0", 1, key),
  ASKING: (client) => client.asking(),
};

/** Tries the command on each master. Null if it is allowed. It rejects if the command fails for any other reason. */
export async function tryNeed(need: Need, session: Session, unusedKey: string): Promise<Denial | null> {
  try {
    await Promise.all(session.keyOnEachMaster(unusedKey).map((key) => TRIALS[need.command](session.client, key)));
    return null;
  } catch (error) {
    const denied = deniedIn(error);
    if (denied === null) throw error;
    return { ...need, denied };
  }
}
