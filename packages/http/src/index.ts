// For its declaration of `request.context`.
import "./endpoint/request-context";

export type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";

export { HealthRestController } from "./controllers/health-controller";
export { HeartbeatRestController, StatusRestController } from "./controllers/info-controllers";
export { RestController } from "./controllers/rest-controller";
export type { IRouteSource } from "./endpoint/application";
export type { RouteKind } from "./endpoint/gate";
export { HttpEndpoint } from "./endpoint/http-endpoint";
export type { HttpAddress } from "./endpoint/server";
export { DefaultHttpFactory, DefaultHttpFactory as DefaultRpcFactory } from "./factory";
