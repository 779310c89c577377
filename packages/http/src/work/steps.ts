import { isThenable } from "@mortise/commons";

/** A hook or a handler. */
export type Step = (this: unknown, ...args: unknown[]) => unknown;

const BEFORE_HANDLER = ["onRequest", "preParsing", "preValidation", "preHandler"];
const AFTER_HANDLER = ["preSerialization", "onSend", "onError", "onResponse", "onTimeout", "onRequestAbort"];

/** The hooks that run for a request. */
export const HOOKS = [...BEFORE_HANDLER, ...AFTER_HANDLER];

/** Whether the step of this name comes before there is an answer. */
export const leadsToAnswer = (name: string) => !AFTER_HANDLER.includes(name);

/** Whether a step's result must be awaited. A reply has a `then` too, and returning it only says that it will be sent. */
export function isPending(result: unknown, reply: unknown): result is PromiseLike<unknown> {
  return isThenable(result) && result !== reply;
}
