import type { IReferences } from "@mortise/components";
import type { FastifyInstance } from "fastify";
import type { IRouteSource } from "../application/route-source";
import type { HttpEndpoint } from "../endpoint/http-endpoint";
import { EndpointUser } from "./endpoint-user";

/**
 * The base of a component that sets something up for all of an endpoint's controllers, such as authentication. A
 * subclass that overrides a lifecycle method calls the one here too.
 *
 * Config: `dependencies.endpoint` (any http endpoint).
 */
export abstract class HttpPlugin extends EndpointUser {
  /**
   * Gets the Fastify instance that every controller's own inherits from. Plugins register in file order, before any
   * controller, and again whenever the endpoint's controllers or plugins change. The probes pass none of their hooks.
   */
  abstract register(app: FastifyInstance): Promise<void> | void;

  protected _findPlace(_references: IReferences): [HttpEndpoint, IRouteSource] {
    const endpoint = this._dependencyResolver.getOneRequired<HttpEndpoint>("endpoint");
    return [endpoint, { kind: "plugin", prefix: "", owner: this, register: (app) => this.register(app) }];
  }
}
