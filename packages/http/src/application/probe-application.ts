import type { FastifyInstance } from "fastify";
import { sendRefusal } from "../requests/error-replies";
import { MAINTENANCE } from "../requests/refusals";
import { Exchange } from "../work/exchange";
import type { Setup } from "./create-fastify";
import { Draft } from "./draft";

/**
 * The application of the probes, which no plugin reaches, and which runs while the other is being replaced. It also
 * answers the requests that are turned away, so that those get their CORS headers and their line in the access log.
 */
export function draftProbeApplication(setup: Setup): Draft {
  const settings = { ...setup.settings, scope: false };
  const draft: Draft = new Draft(
    { ...setup, settings, schemas: null, options: { ...setup.options, rewriteUrl: undefined } },
    addRefusals,
  );

  function addRefusals(root: FastifyInstance): void {
    root.addHook("onRequest", (request, reply, next) => {
      const refusal = Exchange.of(request.raw)?.refusal;
      if (refusal) sendRefusal(reply, refusal);
      else next();
    });
    if (!setup.settings.maintenance) return;
    root.addHook("onRoute", (route) => {
      if (draft.registering?.kind === "info") route.onRequest = (_request, reply) => sendRefusal(reply, MAINTENANCE);
    });
  }
  return draft;
}
