import { Redis } from "ioredis";
import { NoAnswer } from "../deadline";
import { replyCodeOf } from "../replies";
import type { Target } from "../settings/target";
import { sentinelTlsOptions, tlsFor } from "./server-names";
import { nodeOptionsOf, type Session, timeForEachNode, type Timeouts, tlsOptionsOf } from "./session";

function locationOf(target: Target, timeouts: Timeouts) {
  const tls = tlsOptionsOf(target);
  const { topology, nodes, sentinelLogin } = target;
  if (topology.kind !== "sentinel") return { ...nodes[0], tls: tlsFor(nodes[0].host, tls) };
  return {
    name: topology.master,
    sentinels: [...nodes],
    sentinelUsername: sentinelLogin.username,
    sentinelPassword: sentinelLogin.password,
    ...sentinelTlsOptions(tls),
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
    this.client = new Redis({
      ...nodeOptionsOf(target),
      ...locationOf(target, timeouts),
      db: target.database,
      enableOfflineQueue: false,
      retryStrategy: null,
    });
  }

  connect(): Promise<void> {
    return this.client.connect();
  }

  read(keys: string[]): Promise<(string | null)[]> {
    return this.client.mget(keys);
  }

  async checkNodes(): Promise<void> {}

  keyOnEachMaster(start: string): string[] {
    return [start];
  }

  recoverFrom(error: unknown): void {
    // After a failover the old master is silent or a replica, and its name or the sentinels lead to the new one.
    const isOldMaster = error instanceof NoAnswer || ["READONLY", "MASTERDOWN"].includes(replyCodeOf(error) ?? "");
    if (isOldMaster && this.client.status === "ready") this.client.disconnect();
  }
}
