import { Cluster, Command, type Redis } from "ioredis";
import { NoAnswer, within } from "../deadline";
import type { Node, Target } from "../settings/target";
import { splitAddress, tlsFor } from "./server-names";
import { nodeOptionsOf, type Session, timeForEachNode, type Timeouts, tlsOptionsOf } from "./session";
import { UnnamedNodes } from "./unnamed-nodes";

/** With this many keys for each master, one with an even share of the slots is all but sure to get one. */
const KEYS_PER_MASTER = 32;

async function requireSoundCluster(node: Redis | Cluster): Promise<void> {
  if (!(await node.cluster("INFO")).includes("cluster_state:ok")) throw new Error("the cluster is down");
}

/** A session with a cluster. It outlasts the loss of single nodes, so that the keys on the others stay in reach. */
export class ClusterSession implements Session {
  readonly client: Cluster;
  readonly #timeouts: Timeouts;
  readonly #suspects = new Set<Redis>();

  constructor(target: Target, timeouts: Timeouts) {
    this.#timeouts = timeouts;
    const tls = tlsOptionsOf(target);
    const unnamed = new UnnamedNodes(target.nodes[0].host);
    // ioredis takes any field beside the host and the port as an option of that node's connection.
    const withTls = (node: Node) => ({ ...node, tls: tlsFor(node.host, tls) });
    this.client = new Cluster(target.nodes.map(withTls), {
      redisOptions: { ...nodeOptionsOf(target), tls },
      natMap: (address) => {
        const { host, port } = splitAddress(address);
        return withTls({ host: host || unnamed.host, port });
      },
      // The client's own check would hide why it failed, so `connect` makes it.
      enableReadyCheck: false,
      lazyConnect: true,
      // A name stays a name, since that is what a certificate is for.
      dnsLookup: (host, found) => found(null, host),
      slotsRefreshTimeout: timeForEachNode(target, timeouts),
      clusterRetryStrategy: () => null,
      // Follow redirections, but never send a command again that may have run.
      retryDelayOnFailover: 0,
      retryDelayOnClusterDown: 0,
    });
    unnamed.nameIn(this.client);
  }

  async connect(): Promise<void> {
    await this.client.connect();
    await requireSoundCluster(this.client);
  }

  /** One GET each, because MGET takes the keys of only one slot. */
  read(keys: string[]): Promise<(string | null)[]> {
    return Promise.all(keys.map((key) => this.client.get(key)));
  }

  async checkNodes(): Promise<void> {
    // The client forgets a node whose connection has closed, until it reads the slots again.
    if (this.#masters().includes(undefined)) await new Promise((done) => this.client.refreshSlotsCache(done));
    const check = async (master: Redis | undefined) => {
      if (master === undefined) throw new Error("a master of the cluster is out of reach");
      await requireSoundCluster(master);
    };
    await Promise.all(this.#masters().map(check));
  }

  /** The search has an end, since a hash tag in the prefix puts every key on the same master. */
  keyOnEachMaster(start: string): string[] {
    const masters = this.client.nodes("master").length;
    const keys = new Map<string | undefined, string>();
    for (let index = 0; index <= masters * KEYS_PER_MASTER; index++) {
      const key = `${start}-${index}`;
      keys.set(this.client.slots[new Command("get", [key]).getSlot() ?? 0]?.[0], key);
      if (keys.size >= masters) break;
    }
    return [...keys.values()];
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
