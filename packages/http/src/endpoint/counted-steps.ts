import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { WorkInProgress } from "./work-in-progress";

type Step = (this: unknown, request: FastifyRequest, reply: FastifyReply, ...rest: unknown[]) => unknown;

const BEFORE_HANDLER = ["onRequest", "preParsing", "preValidation", "preHandler"];

/** Makes each handler of these routes, and each hook before it, count as work in progress while it runs. */
export function countSteps(routes: FastifyInstance, work: WorkInProgress): void {
  const counted = (step: Step): Step =>
    function (request, reply, ...rest) {
      return work.run(reply.raw, () => step.call(this, request, reply, ...rest));
    };

  routes.addHook("onRoute", (route) => {
    const steps = route as unknown as Record<string, Step | Step[] | undefined>;
    for (const name of [...BEFORE_HANDLER, "handler"]) {
      const given = steps[name];
      if (given) steps[name] = Array.isArray(given) ? given.map(counted) : counted(given);
    }
  });

  // Fastify has no event for a hook that is added. A plugin's instance inherits from this one, so it is covered too.
  const instance = routes as unknown as { addHook: (this: unknown, name: string, hook: Step) => unknown };
  const { addHook } = instance;
  instance.addHook = function (name, hook) {
    return addHook.call(this, name, BEFORE_HANDLER.includes(name) ? counted(hook) : hook);
  };
}
