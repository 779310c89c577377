import type { IncomingMessage, ServerResponse } from "node:http";
import { ErrorCategory } from "@mortise/commons";
import type { FastifyReply } from "fastify";
import { sendError } from "./error-replies";
import { WorkInProgress } from "./work-in-progress";

/**
 * When a controller's routes answer. A `probe` always does. `info` does unless the endpoint is in maintenance.
 * `work` also needs the whole service to be ready, and waits during a reload.
 */
export type RouteKind = "probe" | "info" | "work";

/** How long a request waits for a reload before it is turned away. */
const HOLD_LIMIT = 10_000;

type Dispatch = (request: IncomingMessage, response: ServerResponse) => void;

function unavailable(reply: FastifyReply, code: string, message: string, retryAfter: number): false {
  sendError(reply.header("retry-after", retryAfter), 503, ErrorCategory.NoResponse, code, message);
  return false;
}

/** Decides, for each request, whether it is served, held back or turned away. */
export class Gate {
  readonly work = new WorkInProgress();
  maintenance = false;
  readonly #isReady: () => boolean;
  readonly #dispatch: Dispatch;
  /** Null unless paused. */
  #held: Map<ServerResponse, NodeJS.Timeout> | null = null;
  readonly #tiredOfWaiting = new WeakSet<ServerResponse>();

  constructor(isReady: () => boolean, dispatch: Dispatch) {
    this.#isReady = isReady;
    this.#dispatch = dispatch;
  }

  get isPaused(): boolean {
    return this.#held !== null;
  }

  /** False if the request has been answered or put aside. */
  lets(kind: RouteKind, reply: FastifyReply): boolean {
    if (kind === "probe") return true;
    if (this.maintenance) return unavailable(reply, "MAINTENANCE", "The service is down for maintenance", 3600);
    if (kind === "info") return true;
    if (!this.#isReady() || (this.#held && this.#tiredOfWaiting.has(reply.raw))) {
      return unavailable(reply, "NOT_READY", "The service is not ready", 1);
    }
    if (this.#held) this.#hold(reply.hijack().raw, this.#held);
    else this.work.admit(reply.raw);
    return !this.#held;
  }

  pause(): void {
    this.#held ??= new Map();
  }

  /** The held requests are routed again, since their routes may have changed. */
  resume(): void {
    const held = this.#held ?? [];
    this.#held = null;
    for (const [response, timer] of held) {
      clearTimeout(timer);
      this.#dispatch(response.req, response);
    }
  }

  #hold(response: ServerResponse, held: Map<ServerResponse, NodeJS.Timeout>): void {
    const giveUp = () => {
      held.delete(response);
      this.#tiredOfWaiting.add(response);
      this.#dispatch(response.req, response);
    };
    held.set(response, setTimeout(giveUp, HOLD_LIMIT));
  }
}
