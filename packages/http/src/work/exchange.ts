import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Refusal } from "../requests/refusals";
import type { RequestWatch } from "../requests/request-watch";

const EXCHANGE = Symbol("mortise.exchange");

type Marked = IncomingMessage & { [EXCHANGE]?: Exchange };

/** The scope of a request, as the endpoint knows it. */
export interface ExchangeScope {
  /** The client has had its answer, or has left. */
  onResponseOver(): void;
  /** A stop or a reload is waiting for it. */
  hurry(): void;
  /** Its steps are waited for no longer. */
  abandon(): void;
}

/** One request, from its arrival until it has been answered and its hooks and handler have ended. */
export class Exchange {
  /** The work of the application that took it. Null while it is held back. */
  admittedTo: object | null = null;
  refusal: Refusal | null = null;
  /** Null unless the service has telemetry. */
  watch: RequestWatch | null = null;
  /** Its hooks and handlers whose promise is pending. */
  runningSteps = 0;
  /** Its index among the requests that have such a step. */
  position = 0;
  /** The request after it on its connection. */
  next: Exchange | null = null;
  /** The reloads that it has asked for, and that have not ended. */
  awaitedReloads = 0;
  /** Null unless the endpoint has scopes. */
  scope: ExchangeScope | null = null;

  /**
   * @param event The server's event that brought it.
   * @param response Null for an upgrade, which takes over the whole connection.
   * @param upgrade The socket, and what has been read from it.
   */
  constructor(
    readonly event: string,
    readonly request: IncomingMessage,
    readonly response: ServerResponse | null,
    readonly upgrade: readonly unknown[] | null,
  ) {
    (request as Marked)[EXCHANGE] = this;
  }

  /** Undefined for a request of Fastify's own `inject`, which does not pass the endpoint. */
  static of(request: Marked | undefined): Exchange | undefined {
    return request?.[EXCHANGE];
  }

  get isClientGone(): boolean {
    return !this.request.socket || this.request.socket.destroyed === true;
  }

  /** Drops its connection. The socket of an injected request is a stand-in, which cannot be destroyed. */
  cut(): void {
    if (this.response) this.response.destroy();
    (this.request.socket as Partial<Socket> | null)?.destroy?.();
  }

  /** Whether its answer has begun, so that the rest depends on the client or on a stream. */
  get isStreaming(): boolean {
    return this.response?.headersSent ?? true;
  }
}
