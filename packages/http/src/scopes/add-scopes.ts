import type { FastifyInstance, FastifyReply } from "fastify";
import { inheritedOf } from "../work/fastify-steps";
import { RequestScope, type ScopeSetup } from "./request-scope";

const isTimeOut = (payload: unknown) =>
  payload instanceof Error && (payload as NodeJS.ErrnoException).code === "FST_ERR_HANDLER_TIMEOUT";

function isStream(payload: unknown): boolean {
  if (typeof payload !== "object" || payload === null) return false;
  const { pipe, getReader } = payload as { pipe?: unknown; getReader?: unknown };
  return typeof pipe === "function" || typeof getReader === "function";
}

/** Gives each request of an application a scope. */
export function addScopes(root: FastifyInstance, setup: ScopeSetup): void {
  root.addHook("onRequest", (_request, reply, next) => new RequestScope(reply, setup).scope.enter(next));
  root.addHook("onError", (request, _reply, error, next) => {
    RequestScope.of(request.raw)?.fail(error);
    next();
  });

  let sendAnswer: FastifyReply["send"] | undefined;
  /** Fastify has no event for a `send`, and that is all that a callback-style handler shows of its end. */
  function send(this: FastifyReply, payload?: unknown): FastifyReply {
    sendAnswer ??= inheritedOf(this, "send");
    const own = RequestScope.of(this.request.raw);
    if (own === undefined) return sendAnswer.call(this, payload);
    if (isTimeOut(payload)) own.progress.hasTimedOut = true;
    else if (this.sent || own.isSending) {
      own.onAnsweredAgain();
      return this.sent ? sendAnswer.call(this, payload) : ignoreSecondAnswer(this, own, payload);
    } else if (!own.progress.hasTimedOut) own.progress.answered();

    own.isSending = true;
    own.sentStatus = this.statusCode;
    if (isStream(payload)) own.limitWaitForStream();
    try {
      return sendAnswer.call(this, payload);
    } catch (error) {
      own.fail(error);
      throw error;
    }
  }
  root.decorateReply("send", send);
}

/** The first answer is still in an asynchronous hook, where Fastify would let the two race. */
function ignoreSecondAnswer(reply: FastifyReply, own: RequestScope, payload: unknown): FastifyReply {
  if (payload === undefined) return reply;
  const err = payload instanceof Error ? payload : undefined;
  reply.log[err ? "error" : "warn"]({ err }, "The request had been answered already");
  return reply.code(own.sentStatus);
}
