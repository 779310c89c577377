// For its declaration of `request.context`.
import "./requests/request-context";

export type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";

export type { IRouteSource, RouteKind } from "./application/route-source";
export type { HttpOptions, ServerOptions } from "./settings/server-options";
export { controllerRules } from "./settings/controller-rules";
export { controllerOf, pluginOf } from "./controllers/from-functions";
export { HealthRestController } from "./controllers/health-controller";
export { HeartbeatRestController, StatusRestController } from "./controllers/info-controllers";
export { HttpPlugin } from "./controllers/http-plugin";
export { RestController } from "./controllers/rest-controller";
export { HttpEndpoint } from "./endpoint/http-endpoint";
export type { HttpAddress } from "./endpoint/server";
export { DefaultHttpFactory, DefaultHttpFactory as DefaultRpcFactory } from "./factory";
