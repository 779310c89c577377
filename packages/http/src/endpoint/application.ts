import cors from "@fastify/cors";
import { ConfigException, ErrorCategory } from "@mortise/commons";
import Fastify, { type FastifyInstance } from "fastify";
import { countSteps } from "./counted-steps";
import type { EndpointSettings } from "./endpoint-settings";
import { replyToError, type Reporting, sendError } from "./error-replies";
import type { Gate, RouteKind } from "./gate";
import { addRequestContext } from "./request-context";

/** A set of routes, as a controller gives it to an endpoint. */
export interface IRouteSource {
  readonly kind: RouteKind;
  readonly prefix: string;
  register(routes: FastifyInstance): Promise<void> | void;
}

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

async function addRoutes(routes: FastifyInstance, source: IRouteSource, gate: Gate): Promise<void> {
  const { kind } = source;
  routes.addHook("onRequest", (_request, reply, next) => {
    if (gate.lets(kind, reply)) next();
  });
  if (kind === "work") countSteps(routes, gate.work);
  await source.register(routes);
}

/** Fastify fixes its routes when it starts, so each change of controllers gets a new application behind the same socket. */
export async function buildApplication(
  sources: readonly IRouteSource[],
  { bodyLimit, corsOrigins, corsHeaders }: EndpointSettings,
  gate: Gate,
  reporting: Reporting,
): Promise<FastifyInstance> {
  const app = Fastify({ bodyLimit });
  addRequestContext(app);
  app.setErrorHandler((error, _request, reply) => replyToError(error, reply, reporting));
  if (corsOrigins.length > 0) {
    const allowedHeaders = corsHeaders.length > 0 ? corsHeaders : undefined;
    void app.register(cors, {
      origin: corsOrigins.includes("*") ? "*" : corsOrigins,
      methods: METHODS,
      allowedHeaders,
    });
  }
  for (const source of sources)
    void app.register((routes) => addRoutes(routes, source, gate), { prefix: source.prefix });
  void app.register(async (rest) => {
    // During a reload the route may be about to arrive. This is a hook, so that a held request's body stays unread.
    rest.addHook("onRequest", (_request, reply, next) => {
      if (gate.lets(gate.isPaused ? "work" : "info", reply)) next();
    });
    rest.setNotFoundHandler((_request, reply) =>
      sendError(reply, 404, ErrorCategory.NotFound, "NO_ROUTE", "There is no such route"),
    );
  });

  try {
    await app.ready();
    return app;
  } catch (error) {
    await app.close();
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "FST_ERR_DUPLICATED_ROUTE") throw error;
    throw new ConfigException(null, "DUPLICATE_ROUTE", `two controllers have the same route: ${message}`).withCause(
      error,
    );
  }
}
