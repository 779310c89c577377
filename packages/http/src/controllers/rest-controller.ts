import { ConfigException, ConfigParams, type IConfigurable, NameResolver } from "@mortise/commons";
import {
  type ContextLike,
  ContextResolver,
  DependencyResolver,
  Descriptor,
  type IOpenable,
  type IReferenceable,
  type IReferences,
  type IServiceState,
  type IUnreferenceable,
} from "@mortise/components";
import { CompositeCounters, CompositeLogger } from "@mortise/observability";
import type { FastifyInstance } from "fastify";
import type { IRouteSource } from "../endpoint/application";
import type { RouteKind } from "../endpoint/gate";
import { HttpEndpoint } from "../endpoint/http-endpoint";

/** With one slash in front and none behind, or else empty. */
export const pathOf = (route: string | null) => `/${route ?? ""}`.replace(/\/+/g, "/").replace(/\/$/, "");

/**
 * The base of a component with routes. A subclass that overrides a lifecycle method calls the one here too.
 *
 * Config: `base_route`, `dependencies.endpoint` (any http endpoint). With none to find, it takes the settings of
 * an {@link HttpEndpoint} for one of its own.
 */
export abstract class RestController implements IConfigurable, IReferenceable, IUnreferenceable, IOpenable {
  protected _baseRoute: string | null = null;
  protected readonly _dependencyResolver = DependencyResolver.fromTuples(
    "endpoint",
    new Descriptor("*", "endpoint", "http", "*", "*"),
  );
  protected readonly _logger = new CompositeLogger();
  protected readonly _counters = new CompositeCounters();
  protected _endpoint: HttpEndpoint | null = null;
  protected _references: IReferences | null = null;
  /** Known from `open` on, and null without a container. */
  protected _service: IServiceState | null = null;
  protected readonly _routeKind: RouteKind = "work";

  #config = new ConfigParams();
  #source: IRouteSource | null = null;
  #opened = false;

  /**
   * Adds the routes to a Fastify instance of the controller's own, under its base route; hooks and plugins that are
   * added stay within it. It runs when the endpoint opens, and again whenever the endpoint's controllers change.
   */
  abstract register(routes: FastifyInstance): Promise<void> | void;

  configure(config: ConfigParams): void {
    this.#config = config;
    this._baseRoute = config.get("base_route") ?? this._baseRoute;
    this._dependencyResolver.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#leaveEndpoint();
    this._references = references;
    this._logger.setReferences(references);
    this._counters.setReferences(references);
    this._dependencyResolver.setReferences(references);
    this._endpoint = this.#findEndpoint(references);
    this.#source = {
      kind: this._routeKind,
      prefix: pathOf(this._baseRoute),
      register: (routes) => this.register(routes),
    };
    this._endpoint.register(this.#source);
  }

  unsetReferences(): void {
    this.#leaveEndpoint();
  }

  isOpen(): boolean {
    return this.#opened;
  }

  async open(context: ContextLike): Promise<void> {
    this._service = ContextResolver.getService(context);
    if (!this.#source || !this._endpoint) {
      throw new ConfigException(
        context,
        "NO_ENDPOINT",
        "it has no endpoint; its setReferences must call super.setReferences",
      );
    }
    this._endpoint.register(this.#source);
    await this._endpoint.refresh();
    this.#opened = true;
  }

  async close(_context: ContextLike): Promise<void> {
    this.#opened = false;
    if (this.#source) this._endpoint?.unregister(this.#source);
    await this._endpoint?.refresh();
  }

  #findEndpoint(references: IReferences): HttpEndpoint {
    const hasOwnAddress = this.#config.getSectionNames().some((name) => /^connections?$/.test(name));
    if (!hasOwnAddress || this._dependencyResolver.getOneOptional("endpoint") !== null) {
      return this._dependencyResolver.getOneRequired<HttpEndpoint>("endpoint");
    }
    const own = new HttpEndpoint();
    own.configure(this.#config);
    // Of a kind that no other controller looks for, so that none puts its routes on this port.
    references.put(
      new Descriptor("pip-services", "endpoint", "own-http", NameResolver.resolve(this.#config, "default"), "1.0"),
      own,
    );
    return own;
  }

  #leaveEndpoint(): void {
    if (this.#source) this._endpoint?.unregister(this.#source);
    this.#source = this._endpoint = null;
  }
}
