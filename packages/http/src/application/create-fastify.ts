import type { ServiceObservers } from "@mortise/observability";
import { fastify, type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import { endpointRules } from "../settings/endpoint-rules";
import type { EndpointSettings } from "../settings/endpoint-settings";
import type { AccessLog } from "../requests/access-log";
import { replyToClientError, replyToError, writeError } from "../requests/error-replies";
import type { PrintablePaths } from "../requests/printable-paths";
import type { Reporting } from "../requests/reporting";
import { addRequestContext } from "../requests/request-context";
import { quietLogController } from "../requests/quiet-log-controller";
import { RequestLogger } from "../requests/request-logger";
import { Exchange } from "../work/exchange";
import { addCors } from "./cors";
import type { IRouteSource } from "./route-source";
import type { SchemaCache } from "./schema-cache";
import type { ServerOptions } from "../settings/server-options";
import type { ServerStandIn } from "./server-stand-in";

/** What all the applications of an open endpoint are made from. */
export interface Setup {
  readonly settings: EndpointSettings;
  readonly options: ServerOptions;
  readonly isSecure: boolean;
  readonly reporting: Reporting;
  readonly accessLog: AccessLog | null;
  readonly paths: PrintablePaths;
  /** Null for an endpoint that has no references. */
  readonly observers: ServiceObservers | null;
  /** Null where the program has compilers of its own, whose result may depend on more than the schema. */
  readonly schemas: SchemaCache | null;
  readonly nameOf: (source: IRouteSource) => string;
}

const KEEP_ALIVE_TIMEOUT = endpointRules["options.keep_alive_timeout"].default;
const REQUEST_TIMEOUT = endpointRules["options.request_timeout"].default;
const BODY_LIMIT = endpointRules["options.request_max_size"].default;
const MAX_PARAM_LENGTH = endpointRules["options.max_param_length"].default;
const HEADERS_TIMEOUT = 60_000;

function setLimits(server: ServerStandIn, { settings, options }: Setup): void {
  const { http } = options;
  server.keepAliveTimeout =
    settings.keepAliveTimeout ?? options.keepAliveTimeout ?? http?.keepAliveTimeout ?? KEEP_ALIVE_TIMEOUT;
  server.requestTimeout = settings.requestTimeout ?? options.requestTimeout ?? http?.requestTimeout ?? REQUEST_TIMEOUT;
  // Node would swap the two if this were the longer.
  server.headersTimeout = Math.min(http?.headersTimeout ?? HEADERS_TIMEOUT, server.requestTimeout || Infinity);
  server.timeout = options.connectionTimeout ?? 0;
  server.maxRequestsPerSocket = options.maxRequestsPerSocket ?? 0;
}

/**
 * Puts the config's loggers in place of the one that Fastify has when it is given none. Giving it one, or a factory of
 * child loggers for every route, would cost each request several times what this does.
 */
function addLogger(app: FastifyInstance, reporting: Reporting): void {
  app.log = new RequestLogger(reporting, null, {}, null);
  // Only a factory is told a route's own level and serializers.
  const childLoggerFactory: FastifyInstance["childLoggerFactory"] = (_logger, _bindings, options, request) =>
    new RequestLogger(reporting, request, options, null);
  app.addHook("onRoute", (route) => {
    if (route.logLevel || "logSerializers" in route) route.childLoggerFactory ??= childLoggerFactory;
  });
}

/** A Fastify instance with the endpoint's settings, errors, logging and CORS, and no routes yet. */
export function createFastify(server: ServerStandIn, setup: Setup): FastifyInstance {
  const { settings, options, reporting, accessLog } = setup;
  const { bodyLimit, corsOrigins, corsHeaders, maxParamLength, trustProxy } = settings;
  const hasOwnLogger = options.logger !== undefined || options.loggerInstance !== undefined;
  setLimits(server, setup);

  function onArrival(request: FastifyRequest, reply: FastifyReply): void {
    if (request.log === none) request.log = reply.log = new RequestLogger(reporting, request.raw, {}, null);
    // Only Fastify knows which route a request has, and which proxies are trusted.
    Exchange.of(request.raw)?.watch?.noteRouted(request);
  }

  const app = fastify({
    ...(hasOwnLogger ? {} : { logController: quietLogController(onArrival, setup.paths) }),
    clientErrorHandler: replyToClientError,
    frameworkErrors(error: Error, request: FastifyRequest, reply: FastifyReply) {
      accessLog?.log(request, reply);
      replyToError(error, reply, reporting);
    },
    ...options,
    bodyLimit: bodyLimit ?? options.bodyLimit ?? BODY_LIMIT,
    ...(trustProxy === null ? {} : { trustProxy }),
    routerOptions: {
      ...options.routerOptions,
      maxParamLength:
        maxParamLength ?? options.routerOptions?.maxParamLength ?? options.maxParamLength ?? MAX_PARAM_LENGTH,
    },
    // With a server of our own, this only decides the protocol of `listeningOrigin`.
    ...(setup.isSecure ? ({ https: true } as object) : {}),
    serverFactory: (handler) => server.on("request", handler),
    // The container's open time-out applies instead.
    pluginTimeout: 0,
    return503OnClosing: false,
    forceCloseConnections: false,
  });
  const none = hasOwnLogger ? null : app.log;
  if (!hasOwnLogger) addLogger(app, reporting);
  // A program's own logger or log controller displaces ours. A hook then does its work, at more cost to each request.
  if (hasOwnLogger || "logController" in options)
    app.addHook("onRequest", (request, reply, next) => (onArrival(request, reply), next()));
  addRequestContext(app);
  setup.schemas?.serve(app);
  // The last resort, for an error in sending an error. Fastify's own would show the client its message.
  app.setErrorHandler((error, _request, reply) => writeError(error, reply, reporting));
  setup.paths.follow(app);
  accessLog?.follow(app);
  if (corsOrigins.length > 0) addCors(app, corsOrigins, corsHeaders);
  return app;
}
