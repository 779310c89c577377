import {
  type ConfigParams,
  ConnectionException,
  InvalidStateException,
  InvocationException,
  SettingRules,
  Settings,
  Timers,
} from "@mortise/commons";
import type { ContextLike, IReferences } from "@mortise/components";
import { ConnectionResolver, CredentialResolver } from "@mortise/connect";
import { Redis } from "ioredis";
import { connectionRules, type Target, targetOf } from "./redis-options";

const schema = SettingRules.schema(connectionRules);

/** With every address of a host refused, Node's error has a code and no message. */
const reasonOf = (error: unknown) => (error as Error).message || String((error as NodeJS.ErrnoException).code);

/** One connection to Redis that fails fast, and comes back by itself. */
export class RedisConnection {
  readonly #connectionResolver = new ConnectionResolver();
  readonly #credentialResolver = new CredentialResolver();
  readonly #kind: string;
  #prefix = "";
  #connectTimeout = 3000;
  #commandTimeout = 2000;
  #client: Redis | null = null;

  /** `kind` goes into every key, so that a lock, a cached value and a state of the same name stay apart. */
  constructor(kind: string) {
    this.#kind = kind;
  }

  get isOpen(): boolean {
    return this.#client !== null;
  }

  configure(config: ConfigParams): void {
    const settings = Settings.read(schema, config);
    this.#prefix = settings["options.prefix"] ?? this.#prefix;
    this.#connectTimeout = settings["options.connect_timeout"] ?? this.#connectTimeout;
    this.#commandTimeout = settings["options.command_timeout"] ?? this.#commandTimeout;
    this.#connectionResolver.configure(config);
    this.#credentialResolver.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#connectionResolver.setReferences(references);
    this.#credentialResolver.setReferences(references);
  }

  key(key: string): string {
    if (key == null) throw new TypeError("The key cannot be null; it comes second, after the context");
    return `${this.#prefix}${this.#kind}:${key}`;
  }

  async open(context: ContextLike): Promise<void> {
    if (this.#client) return;
    const target = targetOf(
      await this.#connectionResolver.resolve(context),
      await this.#credentialResolver.lookup(context),
    );
    const client = this.#createClient(target);
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        // The client's own limit covers the socket but not the handshake. Its events, not its promise, give the reason.
        timer = Timers.after(this.#connectTimeout, () =>
          reject(new Error(`no answer within ${this.#connectTimeout} ms`)),
        );
        // The listener stays, since a client with none prints every failed attempt to reconnect.
        client.on("error", reject).connect().then(resolve, reject);
      });
      this.#client = client;
    } catch (error) {
      client.disconnect();
      const message = `cannot connect to Redis at ${target.host}:${target.port}: ${reasonOf(error)}`;
      throw new ConnectionException(context, "CANNOT_CONNECT", message).withStackTrace("");
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    const client = this.#client;
    this.#client = null;
    // QUIT is answered after the commands that are under way. If Redis is lost there is nothing to wait for.
    await client?.quit().catch(() => undefined);
    client?.disconnect();
  }

  /** The client's error is not kept as the cause, since it holds the command's arguments. */
  async run<T>(context: ContextLike, command: (client: Redis) => Promise<T>): Promise<T> {
    const client = this.#client;
    if (client === null) throw new InvalidStateException(context, "NOT_OPENED", `the Redis ${this.#kind} is not open`);
    const pending = command(client);
    try {
      return await pending;
    } catch (error) {
      if ((error as Error).name === "ReplyError") {
        throw new InvocationException(context, "REDIS_REFUSED", `Redis refused a command: ${reasonOf(error)}`);
      }
      const reason = client.status === "ready" ? reasonOf(error) : "the connection is lost";
      throw new ConnectionException(context, "REDIS_UNAVAILABLE", `Redis is unavailable: ${reason}`).withStatus(503);
    }
  }

  async ping(context: ContextLike): Promise<void> {
    await this.run(context, (client) => client.ping());
  }

  #createClient({ secure, ...target }: Target): Redis {
    return new Redis({
      ...target,
      tls: secure ? { servername: /^[\d.]+$|:/.test(target.host) ? undefined : target.host } : undefined,
      protocol: 2,
      lazyConnect: true,
      connectTimeout: this.#connectTimeout,
      commandTimeout: this.#commandTimeout,
      // A connection that has gone silent is dropped and made anew.
      socketTimeout: this.#commandTimeout,
      disconnectTimeout: 100,
      // A command that was reported as failed must never run later.
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
      // After a failover the old primary is a replica, and the name leads to the new one.
      reconnectOnError: (error) => error.message.startsWith("READONLY"),
    });
  }
}
