import type { EventEmitter } from "node:events";
import { Timers } from "@mortise/commons";
import { within } from "../deadline";
import type { Target } from "../settings/target";
import { connect } from "./connect";
import type { Session, Timeouts } from "./session";

/** Keeps a session with a target: when one ends, it makes the next in the way that it made the first. */
export class SessionKeeper {
  /** Why the last attempt to reconnect failed, or null. */
  failure: unknown = null;
  readonly #target: Target;
  readonly #timeouts: Timeouts;
  readonly #closing = new AbortController();
  #session: Session | null = null;

  constructor(target: Target, timeouts: Timeouts) {
    this.#target = target;
    this.#timeouts = timeouts;
  }

  /** Null while there is none that can take a command. */
  get session(): Session | null {
    return this.#session?.client.status === "ready" ? this.#session : null;
  }

  async connect(signal: AbortSignal = this.#closing.signal): Promise<void> {
    const session = await connect(this.#target, this.#timeouts, signal);
    this.#session = session;
    this.failure = null;
    const events: EventEmitter = session.client;
    if (this.#closing.signal.aborted) session.client.disconnect();
    else if (session.client.status === "end") void this.#reconnect();
    else events.once("end", () => void this.#reconnect());
  }

  async close(): Promise<void> {
    this.#closing.abort();
    const { session } = this;
    // QUIT is answered after the commands that are under way. If Redis is lost there is nothing to wait for.
    if (session) await within(this.#timeouts.command, session.client.quit()).catch(() => undefined);
    if (this.#session?.client.status !== "end") this.#session?.client.disconnect();
  }

  async #reconnect(): Promise<void> {
    const { signal } = this.#closing;
    for (let attempt = 1; !signal.aborted; attempt++) {
      await Timers.sleep(Math.min(attempt * 100, 1000), signal);
      try {
        return await this.connect();
      } catch (error) {
        this.failure = error;
      }
    }
  }
}
