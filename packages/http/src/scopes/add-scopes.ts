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
    const own = RequestScope.of(request.raw);
    own?.sending.handleError();
    own?.fail(error);
    next();
  });

  let fastify: Pick<FastifyReply, "send" | "code"> | undefined;
  const methodsOf = (reply: FastifyReply) =>
    (fastify ??= { send: inheritedOf(reply, "send"), code: inheritedOf(reply, "code") });

  // Fastify has no event for a `send`, and that is all that a callback-style handler shows of its end.
  root.decorateReply("send", function (this: FastifyReply, payload?: unknown) {
    const own = RequestScope.of(this.request.raw);
    const mayGoOn = own === undefined || noteSend(this, own, payload);
    try {
      return mayGoOn ? methodsOf(this).send.call(this, payload) : this;
    } catch (error) {
      own?.sending.reset();
      throw error;
    }
  });
  for (const name of ["code", "status"]) {
    root.decorateReply(name, function (this: FastifyReply, status: number) {
      const isTooLate = RequestScope.of(this.request.raw)?.sending.isTakenFromCaller;
      return isTooLate ? this : methodsOf(this).code.call(this, status);
    });
  }
}

/** False for a second answer that Fastify would let race with the first. */
function noteSend(reply: FastifyReply, own: RequestScope, payload: unknown): boolean {
  const { sending, progress } = own;
  if (isTimeOut(payload)) progress.hasTimedOut = true;
  else if (sending.isCallerAnswering) {
    if (payload === undefined && sending.isRepeatOfError) return false;
  } else if (reply.sent || sending.isTakenFromCaller) {
    own.onAnsweredAgain();
    const err = payload instanceof Error ? payload : undefined;
    if (!reply.sent && payload !== undefined)
      reply.log[err ? "error" : "warn"]({ err }, "The request had been answered already");
    return reply.sent;
  } else if (!progress.hasTimedOut) progress.answered();

  if (!reply.sent) own.beginSending(isStream(payload));
  return true;
}
