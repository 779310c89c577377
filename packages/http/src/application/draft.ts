import { setImmediate as nextTurn } from "node:timers/promises";
import type { FastifyInstance, FastifyPluginAsync, RouteHandlerMethod } from "fastify";
import { answerOf } from "../requests/error-answer";
import { replyToError, sendError } from "../requests/error-replies";
import { addScopes } from "../scopes/add-scopes";
import { countSteps, onNotFoundHandler } from "../work/fastify-steps";
import { Application } from "./application";
import type { Setup } from "./create-fastify";
import type { IRouteSource } from "./route-source";

const answerUnknownRoute: RouteHandlerMethod = (_request, reply) =>
  sendError(reply, answerOf(404, "NO_ROUTE", "There is no such route"));

/** How many milliseconds the registering of sources may keep the requests of a running application waiting. */
const TIME_SLICE = 2;

/** An application that is taking its sources one by one, so that each can register within its own `open`. */
export class Draft {
  readonly application: Application;
  /** The source whose `register` is running. */
  registering: IRouteSource | null = null;

  /** The instance that plugins get. It lies beneath the endpoint's own, so that they can set an error handler. */
  readonly #shared: Promise<FastifyInstance[]>;
  readonly #ready: Promise<unknown>;
  #steps: Promise<void> = Promise.resolve();
  #endLoading = () => {};
  #hasNotFoundHandler = false;
  #sliceBegan = performance.now();

  /** `prepare` adds the endpoint's own hooks, which run before any of a source's. */
  constructor(setup: Setup, prepare: (root: FastifyInstance) => void) {
    const { fastify, work, owners } = (this.application = new Application(setup));
    const loaded = new Promise<void>((resolve) => (this.#endLoading = resolve));
    prepare(fastify);
    const { reporting, settings } = setup;
    if (settings.scope) addScopes(fastify, { work, reporting, rollbackFrom: settings.rollbackFrom });
    // An error handler that fails passes its error to that of the instance above, and each instance can have only one.
    this.#shared = new Promise((resolve) => {
      void fastify.register(async (endpoint) => {
        endpoint.addHook("onRoute", (route) => void (this.registering && owners.note(route, this.registering)));
        countSteps(endpoint, work);
        onNotFoundHandler(endpoint, () => (this.#hasNotFoundHandler = true));
        endpoint.setErrorHandler((error, _request, reply) => replyToError(error, reply, reporting));
        void endpoint.register(async (shared) => {
          // In an array, since a Fastify instance has a `then`.
          resolve([shared]);
          await loaded;
        });
      });
    });
    this.#ready = Promise.resolve(fastify.ready());
    this.#ready.catch(() => undefined);
  }

  /** Registers the sources that it does not have yet. Once one has failed, every later call rejects. */
  include(sources: readonly IRouteSource[]): Promise<void> {
    for (const source of sources.filter((one) => !this.application.sources.has(one))) {
      this.application.sources.add(source);
      this.#steps = this.#steps.then(() => this.#register(source));
    }
    return this.#steps;
  }

  /** Compiles the schemas, and runs the `onReady` hooks. */
  async complete(): Promise<Application> {
    await this.#steps;
    const [shared] = await this.#shared;
    await this.#letRequestsPass();
    if (!this.#hasNotFoundHandler) shared?.setNotFoundHandler(answerUnknownRoute);
    this.#endLoading();
    await this.#ready;
    return this.application;
  }

  /** Lets its plugins release what they hold. It does not wait for a `register` that may never end. */
  async discard(): Promise<void> {
    const closing = this.#steps
      .catch(() => undefined)
      .then(this.#endLoading)
      .then(() => this.#ready.catch(() => undefined))
      .then(() => this.application.close());
    if (this.registering === null) await closing;
  }

  async #letRequestsPass(): Promise<void> {
    if (performance.now() - this.#sliceBegan < TIME_SLICE) return;
    await nextTurn();
    this.#sliceBegan = performance.now();
  }

  async #register(source: IRouteSource): Promise<void> {
    const [shared] = await this.#shared;
    await this.#letRequestsPass();
    const plugin: FastifyPluginAsync = async (routes) => void (await source.register(routes));
    const reachesAll = { [Symbol.for("skip-override")]: source.kind === "plugin" };
    this.registering = source;
    try {
      await shared?.register(Object.assign(plugin, reachesAll), { prefix: source.prefix });
    } catch (error) {
      throw this.application.owners.explain(error);
    } finally {
      this.registering = null;
    }
  }
}
