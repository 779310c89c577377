import { ConfigException, type ConfigParams, type IConfigurable } from "@mortise/commons";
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
import { type IRouteSource, isProbe } from "../application/route-source";
import type { HttpEndpoint } from "../endpoint/http-endpoint";
import { refusePipEndpoint } from "../endpoint/pip-services";

/** What controllers and plugins share: each keeps one source of routes registered with an endpoint. */
export abstract class EndpointUser implements IConfigurable, IReferenceable, IUnreferenceable, IOpenable {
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

  #source: IRouteSource | null = null;
  #opened = false;

  /** The endpoint to register with, and what to register there. */
  protected abstract _findPlace(references: IReferences): [HttpEndpoint, IRouteSource];

  configure(config: ConfigParams): void {
    this._dependencyResolver.configure(config);
  }

  setReferences(references: IReferences): void {
    this.#leaveEndpoint();
    this._references = references;
    this._logger.setReferences(references);
    this._counters.setReferences(references);
    this._dependencyResolver.setReferences(references);
    [this._endpoint, this.#source] = this._findPlace(references);
    refusePipEndpoint(this._endpoint);
    this._endpoint.register(this.#source);
  }

  unsetReferences(): void {
    this.#leaveEndpoint();
  }

  /** Whether its requests have scopes, or null for a probe. A check asks, to warn of a scoped value that they could never get. */
  opensScopes(): boolean | null {
    return this.#source && !isProbe(this.#source) ? (this._endpoint?.opensScopes?.() ?? null) : null;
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
    await this._endpoint.openSource(context, this.#source);
    this.#opened = true;
  }

  async close(context: ContextLike): Promise<void> {
    this.#opened = false;
    if (this.#source) this._endpoint?.unregister(this.#source);
    await this._endpoint?.refresh(context);
  }

  #leaveEndpoint(): void {
    if (this.#source) this._endpoint?.unregister(this.#source);
    this.#source = this._endpoint = null;
  }
}
