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
import { Access } from "./access/access";
import type { Kind } from "./access/needs";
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
  readonly #kind: Kind;
  #prefix = "";
  #probePrefix = "";
  #topology: Topology = { kind: "server" };
  #timeouts: Timeouts = {
    connect: sharedRules["options.connect_timeout"].default,
    command: sharedRules["options.command_timeout"].default,
  };
  #opened: { keeper: SessionKeeper; access: Access } | null = null;

  /** `kind` goes into every key, so that a lock, a cached value and a state of the same name stay apart. */
  constructor(kind: Kind) {
    this.#kind = kind;
  }

  get isOpen(): boolean {
    return this.#opened !== null;
  }

  configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this.#prefix = settings["options.prefix"] ?? this.#prefix;
    this.#probePrefix = settings["options.probe_prefix"] ?? this.#probePrefix;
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
    if (this.#opened) return;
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
    const access = new Access(
      this.#kind,
      target.topology,
      this.key(this.#probePrefix),
      this.#prefix + this.#probePrefix !== "",
    );
    const hangUp = () => keeper.session?.client.disconnect();
    signal?.addEventListener("abort", hangUp);
    try {
      await access.checkAtOpen(context, keeper.session, this.#timeouts.command);
      signal?.throwIfAborted();
    } catch (error) {
      await keeper.close();
      throw error;
    } finally {
      signal?.removeEventListener("abort", hangUp);
    }
    // Of two calls that open at once, the later must not leave the first one's connection behind.
    if (this.#opened) await keeper.close();
    else this.#opened = { keeper, access };
  }

  async close(): Promise<void> {
    const opened = this.#opened;
    this.#opened = null;
    await opened?.keeper.close();
  }

  run<T>(context: ContextLike, command: (client: Client) => Promise<T>): Promise<T> {
    return this.#serve(context, ({ client }) => command(client));
  }

  read(context: ContextLike, keys: string[]): Promise<(string | null)[]> {
    return this.#serve(context, (session) => session.read(keys));
  }

  async checkHealth(context: ContextLike): Promise<void> {
    await this.#call(context, (session) => session.checkNodes());
    await this.#requireOpen(context).access.checkHealth(context, (command) => this.#call(context, command));
  }

  #requireOpen(context: ContextLike) {
    if (this.#opened) return this.#opened;
    throw new InvalidStateException(context, "NOT_OPENED", `the Redis ${this.#kind} is not open`);
  }

  /** One of the service's own calls, as opposed to a health check. */
  async #serve<T>(context: ContextLike, command: (session: Session) => Promise<T>): Promise<T> {
    const noted = (session: Session) =>
      command(session).catch((error: unknown) => {
        this.#opened?.access.noteFailure(error);
        throw error;
      });
    const result = await this.#call(context, noted);
    this.#opened?.access.noteSuccess();
    return result;
  }

  async #call<T>(context: ContextLike, command: (session: Session) => Promise<T>): Promise<T> {
    const { session, failure } = this.#requireOpen(context).keeper;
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
