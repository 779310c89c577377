import type { EventEmitter } from "node:events";
import { within } from "../deadline";
import { replyCodeOf } from "../replies";
import type { Target } from "../settings/target";
import { ClusterSession } from "./cluster-session";
import { ServerSession } from "./server-session";
import type { Session, Timeouts } from "./session";

/** One attempt. Any error on the way fails it: left alone, ioredis would go on in database 0 after a failed SELECT. */
export async function connect(target: Target, timeouts: Timeouts, signal: AbortSignal): Promise<Session> {
  signal.throwIfAborted();
  const session = new (target.topology.kind === "cluster" ? ClusterSession : ServerSession)(target, timeouts);
  const { client } = session;
  const events: EventEmitter = client;
  let fail: (error: unknown) => void = () => {};
  const ready = new Promise((resolve, reject) => {
    fail = reject;
    // The events give the reason, which the promise does not. The listener stays, or the client would print its errors.
    events.on("error", (error: Error & { lastNodeError?: Error }) => {
      // After a wrong password, the NOAUTH that SELECT gets is reported a moment before the WRONGPASS that explains it.
      if (replyCodeOf(error) === "NOAUTH") setImmediate(reject, error);
      else reject(error.lastNodeError ?? error);
    });
    events.once("end", () => reject(new Error(client.isCluster ? "the cluster is down" : "the connection was closed")));
    session.connect().then(resolve, reject);
  });
  const cancel = () => fail(signal.reason);
  signal.addEventListener("abort", cancel);
  try {
    await within(timeouts.connect, ready);
    return session;
  } catch (error) {
    client.disconnect();
    throw error;
  } finally {
    signal.removeEventListener("abort", cancel);
  }
}
