import type { FastifyInstance, FastifyPluginAsync } from "fastify";
import { answerOf } from "../requests/error-answer";
import { sendError } from "../requests/error-replies";
import { countSteps } from "../work/counted-steps";
import { addScopes } from "../work/request-scopes";
import { Application } from "./application";
import type { Setup } from "./create-fastify";
import type { IRouteSource } from "./route-source";

function answerUnknownRoutes(shared: FastifyInstance): void {
  try {
    shared.setNotFoundHandler((_request, reply) =>
      sendError(reply, answerOf(404, "NO_ROUTE", "There is no such route")),
    );
  } catch (error) {
    // Fastify has no other way to ask whether a plugin or a controller has set its own.
    if (!(error as Error).message.startsWith("Not found handler already set")) throw error;
  }
}

/** An application that is taking its sources one by one, so that each can register within its own `open`. */
export class Draft {
  readonly application: Application;
  /** The source whose `register` is running. */
  registering: IRouteSource | null = null;

  /** The instance that plugins get. It lies just beneath Fastify's root, so that they can set an error handler. */
  readonly #shared: Promise<FastifyInstance[]>;
  readonly #ready: Promise<unknown>;
  #steps: Promise<void> = Promise.resolve();
  #endLoading = () => {};

  /** `prepare` adds the endpoint's own hooks, which run before any of a source's. */
  constructor(setup: Setup, prepare: (root: FastifyInstance) => void) {
    const { fastify, work, owners } = (this.application = new Application(setup));
    const loaded = new Promise<void>((resolve) => (this.#endLoading = resolve));
    prepare(fastify);
    const inScope = setup.settings.scope ? addScopes(fastify, work) : null;
    this.#shared = new Promise((resolve) => {
      void fastify.register(async (shared) => {
        shared.addHook("onRoute", (route) => void (this.registering && owners.note(route, this.registering)));
        countSteps(shared, work, inScope);
        // In an array, since a Fastify instance has a `then`.
        resolve([shared]);
        await loaded;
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
    (await this.#shared).forEach(answerUnknownRoutes);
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

  async #register(source: IRouteSource): Promise<void> {
    const [shared] = await this.#shared;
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
