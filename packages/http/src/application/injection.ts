import type { FastifyInstance } from "fastify";

/**
 * Fastify refuses `inject` from the moment that it is told to close, which is when its `preClose` hooks must run. The
 * requests in flight may still need it then. There is no option for that, so this hides the flag for the call.
 */
export function keepInjecting(app: FastifyInstance, isServing: () => boolean): void {
  const key = Object.getOwnPropertySymbols(app).find(({ description }) => description === "fastify.state");
  const state = key && (app as unknown as Record<symbol, { closing: boolean }>)[key];
  if (!state) return;
  const inject = app.inject.bind(app) as (...args: unknown[]) => unknown;
  app.inject = ((...args: unknown[]) => {
    const { closing } = state;
    state.closing &&= !isServing();
    try {
      return inject(...args);
    } finally {
      state.closing = closing;
    }
  }) as FastifyInstance["inject"];
}
