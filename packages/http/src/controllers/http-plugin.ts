import { Descriptor, type IReferences } from "@mortise/components";
import type { FastifyInstance } from "fastify";
import type { IRouteSource } from "../application/route-source";
import type { HttpEndpoint } from "../endpoint/http-endpoint";
import { badSetting } from "../settings/endpoint-settings";
import { EndpointUser } from "./endpoint-user";

const KEY = "dependencies.endpoint";
const OWN_ENDPOINT = new Descriptor("pip-services", "endpoint", "own-http", "*", "1.0");

/**
 * The base of a component that sets something up for all of an endpoint's controllers, such as authentication. A
 * subclass that overrides a lifecycle method calls the one here too.
 *
 * Config: `dependencies.endpoint` (the one http endpoint).
 */
export abstract class HttpPlugin extends EndpointUser {
  /** Tells a container, which constructs nothing of another role, that to leave this out may leave routes unguarded. */
  static readonly guardsRoutes = true;

  /**
   * Gets the Fastify instance that every controller's own inherits from. Plugins register in file order, before any
   * controller, and again whenever the endpoint's controllers or plugins change. The probes pass none of their hooks.
   */
  abstract register(app: FastifyInstance): Promise<void> | void;

  /** It never guesses, since a plugin on the wrong endpoint would leave routes without their authentication. */
  protected _findPlace(references: IReferences): [HttpEndpoint, IRouteSource] {
    const [endpoint, ...others] = new Set(this._dependencyResolver.getOptional<HttpEndpoint>("endpoint"));
    if (others.length > 0) throw badSetting(KEY, `${others.length + 1} endpoints match; name the one that it is for`);
    if (!endpoint) throw badSetting(KEY, "no endpoint matches; list one, which the controllers then use too");
    if (references.getOneOptional(OWN_ENDPOINT))
      throw badSetting(
        KEY,
        "a controller has a connection of its own, which no plugin reaches; list an endpoint for it",
      );
    return [endpoint, { kind: "plugin", prefix: "", owner: this, register: (app) => this.register(app) }];
  }
}
