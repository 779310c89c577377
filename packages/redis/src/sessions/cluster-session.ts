import { Cluster, type Redis } from "ioredis";
import { NoAnswer, within } from "../deadline";
import type { Target } from "../settings/target";
import { nodeOptionsOf, type Session, timeForEachNode, type Timeouts, tlsOptionsOf } from "./session";

/** A session with a cluster. It outlasts the loss of single nodes, so that the keys on the others stay in reach. */
export class ClusterSession implements Session {
  readonly client: Cluster;
  readonly #timeouts: Timeouts;
  readonly #suspects = new Set<Redis>();

  constructor(target: Target, timeouts: Timeouts) {
    this.#timeouts = timeouts;
    this.client = new Cluster(target.nodes, {
      redisOptions: { ...nodeOptionsOf(target), tls: tlsOptionsOf(target) },
      lazyConnect: true,
      // A name stays a name, since that is what a certificate is for.
      dnsLookup: (host, found) => found(null, host),
      slotsRefreshTimeout: timeForEachNode(target, timeouts),
      clusterRetryStrategy: () => null,
      // Follow redirections, but never send a command again that may have run.
      retryDelayOnFailover: 0,
      retryDelayOnClusterDown: 0,
    });
  }

  /** One GET each, because MGET takes the keys of only one slot. */
  read(keys: string[]): Promise<(string | null)[]> {
    return Promise.all(keys.map((key) => this.client.get(key)));
  }

  async probe(): Promise<void> {
    // The client forgets a node whose connection has closed, until it reads the slots again.
    if (this.#masters().includes(undefined)) await new Promise((done) => this.client.refreshSlotsCache(done));
    const check = async (master: Redis | undefined) => {
      if (master === undefined) throw new Error("a master of the cluster is out of reach");
      if (!(await master.cluster("INFO")).includes("cluster_state:ok")) throw new Error("the cluster is down");
    };
    await Promise.all(this.#masters().map(check));
  }

  recoverFrom(error: unknown): void {
    if (this.client.status !== "ready") return;
    if (error instanceof NoAnswer) for (const node of this.client.nodes("master")) this.#dropIfSilent(node);
    this.client.refreshSlotsCache();
  }

  /** The connection to each node that serves a slot, if there is one. */
  #masters(): (Redis | undefined)[] {
    const nodes = new Map(this.client.nodes().map((node) => [`${node.options.host}:${node.options.port}`, node]));
    const owners = new Set<string | undefined>();
    this.client.slots.forEach(([owner]) => owners.add(owner));
    return [...owners].map((owner) => nodes.get(owner ?? ""));
  }

  #dropIfSilent(node: Redis): void {
    // A node that is still connecting holds its commands back, and would send the one that has just failed.
    if (node.status === "connecting" || node.status === "connect") return node.disconnect();
    if (node.status !== "ready" || this.#suspects.has(node)) return;
    this.#suspects.add(node);
    within(this.#timeouts.command, node.ping())
      .catch(() => node.disconnect())
      .finally(() => this.#suspects.delete(node));
  }
}
