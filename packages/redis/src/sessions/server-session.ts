import type { ConnectionOptions } from "node:tls";
import { Redis } from "ioredis";
import { NoAnswer } from "../deadline";
import { replyCodeOf } from "../replies";
import type { Target } from "../settings/target";
import { nodeOptionsOf, type Session, timeForEachNode, type Timeouts, tlsOptionsOf } from "./session";

function locationOf(target: Target, timeouts: Timeouts, tls: ConnectionOptions | undefined) {
  const { topology, nodes, sentinelLogin } = target;
  if (topology.kind !== "sentinel") return nodes[0];
  return {
    name: topology.master,
    sentinels: [...nodes],
    sentinelUsername: sentinelLogin.username,
    sentinelPassword: sentinelLogin.password,
    sentinelTLS: tls,
    enableTLSForSentinelMode: tls !== undefined,
    sentinelCommandTimeout: timeForEachNode(target, timeouts),
    sentinelRetryStrategy: () => null,
    // Leave a master that is still alive as soon as the sentinels replace it, since what it takes from then on is lost.
    failoverDetector: true,
    sentinelReconnectStrategy: () => 1000,
  };
}

/** A session with one server: the one that is listed, or the master that the listed sentinels name. */
export class ServerSession implements Session {
  readonly client: Redis;

  constructor(target: Target, timeouts: Timeouts) {
    const tls = tlsOptionsOf(target);
    this.client = new Redis({
      ...nodeOptionsOf(target),
      ...locationOf(target, timeouts, tls),
      tls,
      db: target.database,
      enableOfflineQueue: false,
      retryStrategy: null,
    });
  }

  read(keys: string[]): Promise<(string | null)[]> {
    return this.client.mget(keys);
  }

  /** A replica answers PING, so this is a write, but one that changes nothing. */
  async probe(unusedKey: string): Promise<void> {
    try {
      await this.client.del(unusedKey);
    } catch (error) {
      // A user who may only read has no need of a master.
      if (replyCodeOf(error) !== "NOPERM") throw error;
      await this.client.ping();
    }
  }

  recoverFrom(error: unknown): void {
    // After a failover the old master is silent or a replica, and its name or the sentinels lead to the new one.
    const isOldMaster = error instanceof NoAnswer || ["READONLY", "MASTERDOWN"].includes(replyCodeOf(error) ?? "");
    if (isOldMaster && this.client.status === "ready") this.client.disconnect();
  }
}
