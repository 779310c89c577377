import type { ConnectionOptions } from "node:tls";
import { Timers } from "@mortise/commons";
import type { Cluster, Redis } from "ioredis";
import type { Target } from "../settings/target";
import { readTlsOptions } from "../settings/tls-options";

export type Client = Redis | Cluster;

export interface Timeouts {
  connect: number;
  command: number;
}

/** One client, from its connecting to its end. It never reconnects: a new session takes its place. */
export interface Session {
  readonly client: Client;
  /** Resolves when the client can take commands. */
  connect(): Promise<void>;
  /** The values of these keys, in their order. */
  read(keys: string[]): Promise<(string | null)[]>;
  /** Rejects if a cluster is down or has lost a master. One server has nothing of the kind to check. */
  checkNodes(): Promise<void>;
  /** Keys that start with this one: one for each master that can hold such a key. */
  keyOnEachMaster(start: string): string[];
  /** Does what may help the next call, after one has found Redis unavailable. */
  recoverFrom(error: unknown): void;
}

/** What every connection to a server that holds data has. Time limits are left to `within`. */
export function nodeOptionsOf({ login, family }: Target) {
  return {
    ...login,
    family,
    protocol: 2,
    lazyConnect: true,
    connectTimeout: 0,
    disconnectTimeout: 100,
    maxLoadingRetryTime: 100,
    // A command that was reported as failed must never be sent later.
    autoResendUnfulfilledCommands: false,
  } as const;
}

/** The files are read for each session, so that a renewed certificate is found. */
export const tlsOptionsOf = ({ tls }: Target): ConnectionOptions | undefined =>
  tls === null ? undefined : readTlsOptions(tls);

/** How long one of the listed nodes may take to say where the data is, so that a silent one leaves time for the rest. */
export const timeForEachNode = ({ nodes }: Target, { connect }: Timeouts) =>
  Timers.clamp(Math.ceil(connect / (nodes.length + 1)));
