import type { Cluster, Redis } from "ioredis";

type SlotRange = [first: number, last: number, ...nodes: [host: string | null, ...rest: unknown[]][]];

/**
 * A node announces no host while it is alone, or under `cluster-preferred-endpoint-type unknown-endpoint`. Redis means
 * "the host that you asked", but ioredis skips such a node. So the host is filled in before ioredis reads the slots.
 */
export class UnnamedNodes {
  #host: string;

  constructor(listedHost: string) {
    this.#host = listedHost;
  }

  /** The host that last gave the slots, which is also the one for a redirection that names only a port. */
  get host(): string {
    return this.#host;
  }

  /** ioredis asks for the slots on a duplicate of a node's connection, and sends nothing else there. */
  nameIn(cluster: Cluster): void {
    cluster.on("+node", (node: Redis) => {
      const duplicate = node.duplicate.bind(node);
      Object.assign(node, { duplicate: (options: object) => this.#withNamedSlots(duplicate(options)) });
    });
  }

  #withNamedSlots(connection: Redis): Redis {
    const cluster = (subcommand: string, done: (error: unknown, ranges?: SlotRange[]) => void) =>
      connection.call("cluster", subcommand).then((reply) => {
        const ranges = reply as SlotRange[];
        this.#host = connection.options.host ?? this.#host;
        for (const [, , ...nodes] of ranges) for (const node of nodes) node[0] ||= this.#host;
        done(null, ranges);
      }, done);
    return Object.assign(connection, { cluster });
  }
}
