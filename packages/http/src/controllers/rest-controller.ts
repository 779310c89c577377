import { ConfigException, ConfigParams, NameResolver } from "@mortise/commons";
import { Descriptor, type IFactory, type IReferences } from "@mortise/components";
import type { FastifyInstance } from "fastify";
import type { IRouteSource, RouteKind } from "../application/route-source";
import { HttpEndpoint } from "../endpoint/http-endpoint";
import { connectionKeysOf } from "../settings/unread-connection";
import { EndpointUser } from "./endpoint-user";

/** With one slash in front and none behind, or else empty. */
export const pathOf = (route: string | null) => `/${route ?? ""}`.replace(/\/+/g, "/").replace(/\/$/, "");

const ANY_FACTORY = new Descriptor<Partial<IFactory>>("*", "factory", "*", "*", "*");

/**
 * The base of a component with routes. A subclass that overrides a lifecycle method calls the one here too.
 *
 * Config: `base_route`, `dependencies.endpoint` (any http endpoint). With none to find, it takes the settings of
 * an {@link HttpEndpoint} for one of its own.
 */
export abstract class RestController extends EndpointUser {
  protected _baseRoute: string | null = null;
  protected readonly _routeKind: RouteKind = "work";

  #config = new ConfigParams();

  /**
   * Adds the routes to a Fastify instance of the controller's own, under its base route; hooks and plugins that are
   * added stay within it. It runs when the controller opens, and again whenever the endpoint's controllers change.
   */
  abstract register(routes: FastifyInstance): Promise<void> | void;

  override configure(config: ConfigParams): void {
    super.configure(config);
    this.#config = config;
    this._baseRoute = config.get("base_route") ?? this._baseRoute;
  }

  protected _findPlace(references: IReferences): [HttpEndpoint, IRouteSource] {
    const [kind, prefix] = [this._routeKind, pathOf(this._baseRoute)];
    return [this._findEndpoint(references), { kind, prefix, owner: this, register: (routes) => this.register(routes) }];
  }

  /**
   * For `_findEndpoint` in a controller whose routes are private: an endpoint made from its own `connection`, whatever others
   * are listed, or null if it has none. Choose a `kind` that neither controllers nor plugins look for.
   */
  protected _privateEndpoint(references: IReferences, kind: string): HttpEndpoint | null {
    const config = this.#config;
    if (connectionKeysOf(config).length === 0) return null;
    if (config.get("dependencies.endpoint"))
      throw new ConfigException(null, "BAD_SETTING", "give either connection or dependencies.endpoint, not both");
    const own = new HttpEndpoint();
    own.configure(config);
    references.put(
      new Descriptor("pip-services", "endpoint", kind, NameResolver.resolve(config, "default"), "1.0"),
      own,
    );
    return own;
  }

  protected _findEndpoint(references: IReferences): HttpEndpoint {
    const hasOwnAddress = this.#config.getSectionNames().some((name) => /^connections?$/.test(name));
    if (!hasOwnAddress || this._dependencyResolver.getOneOptional("endpoint") !== null) {
      return this._dependencyResolver.getOneRequired<HttpEndpoint>("endpoint");
    }
    // Of a kind that no other controller looks for, so that none puts its routes on this port.
    const name = NameResolver.resolve(this.#config, "default");
    const descriptor = new Descriptor("pip-services", "endpoint", "own-http", name, "1.0");
    // An endpoint from the program's factory has the server options that the factory was given.
    const factory = references.getOptional(ANY_FACTORY).find((one) => one.canCreate?.(descriptor));
    const made: unknown = factory?.create?.(descriptor);
    const own = made instanceof HttpEndpoint ? made : new HttpEndpoint();
    own.configure(this.#config);
    references.put(descriptor, own);
    return own;
  }
}
