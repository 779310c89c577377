import { randomUUID } from "node:crypto";
import {
  ConfigException,
  type ConfigParams,
  ConnectionException,
  describeError,
  InvalidStateException,
  InvocationException,
  Settings,
} from "@mortise/commons";
import type { ContextLike, IReferences } from "@mortise/components";
import { NoAnswer, within } from "./deadline";
import { isRefusal, replyCodeOf } from "./replies";
import type { Client, Session, Timeouts } from "./sessions/session";
import { SessionKeeper } from "./sessions/session-keeper";
import { redisSchema, sharedRules, topologyOf } from "./settings/schema";
import type { Target, Topology } from "./settings/target";
import { TargetResolver } from "./settings/target-resolver";

const schema = redisSchema({});

function describeTarget({ topology, nodes }: Target): string {
  const addresses = nodes.map(({ host, port }) => `${host}:${port}`).join(", ");
  if (topology.kind === "sentinel") return `the Redis master ${JSON.stringify(topology.master)} through ${addresses}`;
  return `${topology.kind === "cluster" ? "the Redis cluster" : "Redis"} at ${addresses}`;
}

/** The client's error is not kept as the cause, here or below, since it holds the command's arguments. */
function unavailable(context: ContextLike, error: unknown): Error {
  // The message may reach an HTTP client, so a socket's error, which holds addresses, is not quoted.
  const isQuoted = error instanceof NoAnswer || replyCodeOf(error) !== null;
  const reason = isQuoted ? describeError(error).message : "the connection is lost";
  return new ConnectionException(context, "REDIS_UNAVAILABLE", `Redis is unavailable: ${reason}`).withStatus(503);
}

function refused(context: ContextLike, error: unknown): Error {
  const hint = replyCodeOf(error) === "MOVED" ? "; it is a cluster, so set options.cluster: true" : "";
  const message = `Redis refused a command: ${describeError(error).message}${hint}`;
  return new InvocationException(context, "REDIS_REFUSED", message);
}

/** A component's connection to Redis, which fails fast and comes back by itself. */
export class RedisConnection {
  readonly #resolver = new TargetResolver();
  readonly #kind: string;
  #prefix = "";
  #topology: Topology = { kind: "server" };
  #timeouts: Timeouts = {
    connect: sharedRules["options.connect_timeout"].default,
    command: sharedRules["options.command_timeout"].default,
  };
  #keeper: SessionKeeper | null = null;

  /** `kind` goes into every key, so that a lock, a cached value and a state of the same name stay apart. */
  constructor(kind: string) {
    this.#kind = kind;
  }

  get isOpen(): boolean {
    return this.#keeper !== null;
  }

  configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this.#prefix = settings["options.prefix"] ?? this.#prefix;
    this.#topology = topologyOf(settings) ?? this.#topology;
    this.#timeouts = {
      connect: settings["options.connect_timeout"] ?? this.#timeouts.connect,
      command: settings["options.command_timeout"] ?? this.#timeouts.command,
    };
    this.#resolver.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#resolver.setReferences(references);
  }

  key(key: string): string {
    if (key == null) throw new TypeError("The key cannot be null; it comes second, after the context");
    return `${this.#prefix}${this.#kind}:${key}`;
  }

  async open(context: ContextLike): Promise<void> {
    if (this.#keeper) return;
    const target = await this.#resolver.resolve(context, this.#topology);
    const keeper = new SessionKeeper(target, this.#timeouts);
    const signal = typeof context === "object" ? context?.signal : undefined;
    try {
      await keeper.connect(signal);
    } catch (error) {
      if (error instanceof ConfigException || error === signal?.reason) throw error;
      // The client's words about retrying would mislead, since they are about its own setting.
      const reason = describeError(error).message.replace(/^All sentinels are unreachable.*Last error: /, "");
      const message = `cannot connect to ${describeTarget(target)}: ${reason}`;
      throw new ConnectionException(context, "CANNOT_CONNECT", message).withStackTrace("");
    }
    // Of two calls that open at once, the later must not leave the first one's connection behind.
    if (this.#keeper) await keeper.close();
    else this.#keeper = keeper;
  }

  async close(): Promise<void> {
    const keeper = this.#keeper;
    this.#keeper = null;
    await keeper?.close();
  }

  run<T>(context: ContextLike, command: (client: Client) => Promise<T>): Promise<T> {
    return this.#call(context, ({ client }) => command(client));
  }

  read(context: ContextLike, keys: string[]): Promise<(string | null)[]> {
    return this.#call(context, (session) => session.read(keys));
  }

  checkHealth(context: ContextLike): Promise<void> {
    return this.#call(context, (session) => session.probe(this.key(randomUUID())));
  }

  async #call<T>(context: ContextLike, command: (session: Session) => Promise<T>): Promise<T> {
    const keeper = this.#keeper;
    if (keeper === null) throw new InvalidStateException(context, "NOT_OPENED", `the Redis ${this.#kind} is not open`);
    const { session, failure } = keeper;
    if (session === null) throw unavailable(context, failure);

    const pending = command(session);
    try {
      return await within(this.#timeouts.command, pending);
    } catch (error) {
      if (isRefusal(error)) throw refused(context, error);
      session.recoverFrom(error);
      throw unavailable(context, error);
    }
  }
}
