import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import { Exchange } from "./exchange";
import { onStack } from "./reload-callers";
import { HOOKS, isPending, leadsToAnswer, type Step } from "./steps";
import type { WorkInProgress } from "./work-in-progress";

/** Changes how steps are run. */
export interface StepRunner {
  around(step: Step, name: string): Step;
  /** Hears how the promise of a step has settled. A `then` of its own would cost each request one more promise. */
  succeeded(request: FastifyRequest, name: string): void;
  failed(request: FastifyRequest, name: string, error: unknown): void;
}

type Change = (step: Step, name: string) => Step;

const originals = new WeakMap<Step, Step>();

/** Runs a hook that takes `done`, and counts it until it has called that, thrown or answered. */
function runWithCallback(hook: Step, self: unknown, args: unknown[], { response }: Exchange, work: WorkInProgress) {
  const done = args.pop() as Step;
  let isWaiting = true;
  const release = () => {
    if (isWaiting) work.pendingCallbacks--;
    isWaiting = false;
    response?.off("close", releaseIfAnswered);
  };
  const releaseIfAnswered = () => response?.writableEnded && release();
  const wasAnswered = response?.writableEnded;
  work.pendingCallbacks++;
  let mayCallLater = false;
  try {
    const result = hook.call(self, ...args, (...results: unknown[]) => (release(), done(...results)));
    mayCallLater = isWaiting && response !== null && !isPending(result, args[1]);
    return result;
  } finally {
    if (!mayCallLater) release();
    else if (!wasAnswered) response?.once("close", releaseIfAnswered);
  }
}

function counted(original: Step, name: string, work: WorkInProgress, runner: StepRunner | null): Step {
  const step = runner?.around(original, name) ?? original;
  const [isHook, arity] = [name !== "handler", original.length];
  const beginsWork = leadsToAnswer(name);

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const request = args[0] as FastifyRequest;
    const exchange = Exchange.of(request.raw);
    if (exchange === undefined) return follow(step.apply(this, args), request, args[1], undefined);
    // No new work begins for a client that has gone, and no step at all once the components may have closed.
    if ((beginsWork || work.isOver) && exchange.isClientGone) return undefined;

    const outer = onStack.exchange;
    onStack.exchange = exchange;
    let result: unknown;
    try {
      result =
        isHook && arity >= args.length ? runWithCallback(step, this, args, exchange, work) : step.apply(this, args);
    } finally {
      onStack.exchange = outer;
    }
    return follow(result, request, args[1], exchange);
  }

  function follow(result: unknown, request: FastifyRequest, reply: unknown, exchange: Exchange | undefined): unknown {
    if (!isPending(result, reply)) return result;
    // A query builder runs its query on each `then`, so Fastify gets the promise that has called it.
    const promise = Promise.resolve(result);
    if (exchange) work.beginStep(exchange);
    promise.then(
      () => (runner?.succeeded(request, name), exchange && work.endStep(exchange)),
      (error) => (runner?.failed(request, name, error), exchange && work.endStep(exchange)),
    );
    return promise;
  }

  // Fastify refuses an async hook that also takes `done`, and tells one by its constructor and its length.
  Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original) as object);
  Object.defineProperties(wrapper, { length: { value: arity }, name: { value: original.name } });
  originals.set(wrapper, original);
  return wrapper;
}

function mapSteps(route: RouteOptions, change: Change): void {
  const steps = route as unknown as Record<string, unknown>;
  for (const name of [...HOOKS, "handler"]) {
    // What is no function is left for Fastify to refuse.
    const changed = (step: unknown) => (typeof step === "function" ? change(step as Step, name) : step);
    const given = steps[name];
    if (given) steps[name] = Array.isArray(given) ? given.map(changed) : changed(given);
  }
}

/** A step that awaits or returns its reply never resumes if the client leaves before the answer has been sent. */
function forgetUnsentReplies(app: FastifyInstance, work: WorkInProgress): void {
  function then(this: FastifyReply, ...callbacks: Parameters<FastifyReply["then"]>): void {
    const exchange = Exchange.of(this.request.raw);
    const forgetIfUnsent = () => exchange && !this.sent && work.forget(exchange);
    if (exchange?.isClientGone) forgetIfUnsent();
    else if (!this.sent) this.raw.once("close", forgetIfUnsent);

    let inherited = this as Pick<FastifyReply, "then">;
    while (inherited.then === then) inherited = Object.getPrototypeOf(inherited) as typeof inherited;
    inherited.then.apply(this, callbacks);
  }
  app.decorateReply("then", then);
}

/** Makes each handler and each hook that is added from now on count as work in progress while it runs. */
export function countSteps(app: FastifyInstance, work: WorkInProgress, runner: StepRunner | null): void {
  const countRoute = (route: RouteOptions) => mapSteps(route, (step, name) => counted(step, name, work, runner));
  app.addHook("onRoute", countRoute);
  forgetUnsentReplies(app, work);

  /** A plugin that rewrites routes sees them as they were written, and what it adds is counted too. */
  const aroundRewriting = (hook: Step): Step =>
    function (route) {
      mapSteps(route as RouteOptions, (step) => originals.get(step) ?? step);
      hook.call(this, route);
      countRoute(route as RouteOptions);
    };

  // Fastify has no event for a hook that is added. A plugin's instance inherits from this one, so it is covered too.
  const instance = app as unknown as { addHook: (this: unknown, name: string, hook: Step) => unknown };
  const { addHook } = instance;
  instance.addHook = function (name, hook) {
    if (typeof hook !== "function") return addHook.call(this, name, hook);
    if (name === "onRoute") return addHook.call(this, name, aroundRewriting(hook));
    return addHook.call(this, name, HOOKS.includes(name) ? counted(hook, name, work, runner) : hook);
  };
}
