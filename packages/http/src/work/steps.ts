import { isThenable } from "@mortise/commons";

/** The application's code for a request: a hook, a handler, an error handler or a body parser. */
export type Step = (this: unknown, ...args: unknown[]) => unknown;

const BEFORE_HANDLER = ["onRequest", "preParsing", "preValidation", "preHandler"];
const AFTER_HANDLER = ["preSerialization", "onSend", "onError", "onResponse", "onTimeout", "onRequestAbort"];

/** The hooks that run for a request. */
export const HOOKS = [...BEFORE_HANDLER, ...AFTER_HANDLER];

const LEADING_TO_ANSWER = new Set([...BEFORE_HANDLER, "parser", "handler"]);

/** Whether the step of this name comes before there is an answer or an error. */
export const leadsToAnswer = (name: string) => LEADING_TO_ANSWER.has(name);

const WORKING_ON_ANSWER = new Set(["preSerialization", "onSend", "onError", "errorHandler"]);

/** Whether the step of this name comes between a `send` and the response. */
export const worksOnAnswer = (name: string) => WORKING_ON_ANSWER.has(name);

/** Whether a step's result must be awaited. A reply has a `then` too, and returning it only says that it will be sent. */
export function isPending(result: unknown, reply: unknown): result is PromiseLike<unknown> {
  return isThenable(result) && result !== reply;
}
