import type { FastifyInstance, FastifyReply } from "fastify";
import { RequestScope } from "../scopes/request-scope";
import { counted, uncounted } from "./counted-step";
import { Exchange } from "./exchange";
import { HOOKS, type Step } from "./steps";
import type { WorkInProgress } from "./work-in-progress";

type Change = (step: Step, name: string) => Step;
type Method = "addHook" | "setErrorHandler" | "setNotFoundHandler" | "addContentTypeParser";

/** Changes the steps in the options of a route or of a not-found handler. */
function mapSteps(options: object, change: Change): void {
  const steps = options as Record<string, unknown>;
  for (const name of [...HOOKS, "handler", "errorHandler"]) {
    // What is no function is left for Fastify to refuse.
    const changed = (step: unknown) => (typeof step === "function" ? change(step as Step, name) : step);
    const given = steps[name];
    if (given) steps[name] = Array.isArray(given) ? given.map(changed) : changed(given);
  }
}

/** Has the arguments of an instance's method pass through a function. A plugin's instance inherits that. */
function rewriteArguments(
  app: FastifyInstance,
  name: Method,
  rewrite: (args: unknown[], self: FastifyInstance) => unknown[],
): void {
  const methods = app as unknown as Record<Method, Step>;
  const original = methods[name];
  methods[name] = function (...args) {
    return original.apply(this, rewrite(args, this as FastifyInstance));
  };
}

/** Fastify's own method of a reply, which a decorator of the same name hides. */
export function inheritedOf<Name extends "send" | "code" | "then">(
  reply: FastifyReply,
  name: Name,
): FastifyReply[Name] {
  let owner = reply;
  while (Object.getPrototypeOf(owner) !== Object.prototype) owner = Object.getPrototypeOf(owner) as FastifyReply;
  return owner[name];
}

/** A step that awaits or returns its reply has no more to do until the answer is out, and never resumes if none goes out. */
function followAwaitedReplies(app: FastifyInstance, work: WorkInProgress): void {
  function then(this: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
    const exchange = Exchange.of(this.request.raw);
    const forgetIfUnsent = () => exchange && !this.sent && work.forget(exchange);
    if (exchange?.isClientGone) forgetIfUnsent();
    else if (!this.sent) this.raw.once("close", forgetIfUnsent);

    const awaitAnswer = inheritedOf(this, "then");
    const own = RequestScope.of(this.request.raw);
    if (own === undefined) return awaitAnswer.call(this, fulfilled, rejected);
    const isByHandler = !own.sending.isCallerAnswering;
    own.progress.replyIsAwaited(isByHandler);
    if (!isByHandler) own.sending.expectCallback();
    const resume = () => (own.progress.replyResolved(), fulfilled());
    own.answer.afterwards(() => awaitAnswer.call(this, resume, rejected));
    own.review();
  }
  app.decorateReply("then", then);
}

/**
 * Makes each step that is added from now on count as work in progress. Fastify has an event only for routes, so the
 * methods that add the other steps are wrapped.
 */
export function countSteps(app: FastifyInstance, work: WorkInProgress): void {
  const count: Change = (step, name) => counted(step, name, work);
  const countIfStep = (name: string) => (given: unknown) =>
    typeof given === "function" ? count(given as Step, name) : given;
  app.addHook("onRoute", (route) => mapSteps(route, count));
  followAwaitedReplies(app, work);

  /** A plugin that rewrites routes sees them as they were written, and what it adds is counted too. */
  const aroundRewriting = (hook: Step): Step =>
    function (route) {
      mapSteps(route as object, uncounted);
      hook.call(this, route);
      mapSteps(route as object, count);
    };

  rewriteArguments(app, "addHook", ([name, hook]) => {
    if (name === "onRoute" && typeof hook === "function") return [name, aroundRewriting(hook as Step)];
    return [name, HOOKS.includes(name as string) ? countIfStep(name as string)(hook) : hook];
  });
  rewriteArguments(app, "setErrorHandler", (args) => args.map(countIfStep("errorHandler")));
  rewriteArguments(app, "addContentTypeParser", (args) => args.map(countIfStep("parser")));
  rewriteArguments(app, "setNotFoundHandler", (args) =>
    args.map((given) => {
      if (typeof given !== "object" || given === null) return countIfStep("handler")(given);
      const options = { ...given };
      mapSteps(options, count);
      return options;
    }),
  );
}

/** Calls the listener when a not-found handler is set for all paths, of which Fastify allows only one. */
export function onNotFoundHandler(app: FastifyInstance, listener: () => void): void {
  rewriteArguments(app, "setNotFoundHandler", (args, self) => {
    if (self.prefix === "" && args.some((given) => typeof given === "function")) listener();
    return args;
  });
}
