import { describeLocator, type IReferences, type IRollout, Referencer } from "@mortise/components";
import type { Application } from "./application";
import type { Setup } from "./create-fastify";
import { Draft } from "./draft";
import { draftProbeApplication } from "./probe-application";
import { type IRouteSource, isProbe } from "./route-source";

const isPlugin = ({ kind }: IRouteSource) => kind === "plugin";

/** Gives up on a `register` when the call that waits for it has run out of time, or was cancelled. */
async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  let abort = () => {};
  const aborted = new Promise<never>((_resolve, reject) => (abort = () => reject(signal?.reason as Error)));
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  return Promise.race([work, aborted]).finally(() => signal?.removeEventListener("abort", abort));
}

/** An endpoint's controllers and plugins, and the making of applications from them. */
export class RouteSources {
  references: IReferences | null = null;

  readonly #sources = new Set<IRouteSource>();
  readonly #opened = new WeakSet<IRouteSource>();
  /** The next application of the plugins and the work routes. */
  #draft: Draft | null = null;

  add(source: IRouteSource): void {
    this.#sources.add(source);
  }

  delete(source: IRouteSource): void {
    this.#sources.delete(source);
    this.#opened.delete(source);
  }

  noteOpened(source: IRouteSource): void {
    this.#opened.add(source);
  }

  get probes(): IRouteSource[] {
    return this.#staying.filter(isProbe);
  }

  /** The plugins and then the controllers, each in file order, which a reload makes differ from the order of adding. */
  get work(): IRouteSource[] {
    const positions = new Map<unknown, number>(this.#store?.getAll().map((one: unknown, index) => [one, index]));
    const positionOf = ({ owner }: IRouteSource) => positions.get(owner) ?? positions.size;
    return this.#staying
      .filter((source) => !isProbe(source))
      .sort((a, b) => Number(isPlugin(b)) - Number(isPlugin(a)) || positionOf(a) - positionOf(b));
  }

  readonly nameOf = ({ owner, prefix }: IRouteSource): string => {
    const locator: unknown = this.#store?.getAllLocators()[this.#store.getAll().indexOf(owner)];
    return owner ? describeLocator(locator ?? owner) : `the routes under ${prefix || "/"}`;
  };

  /** Registers a source that has opened, unless it must wait for a plugin that has not. */
  async prepare(source: IRouteSource, setup: Setup, signal: AbortSignal | undefined): Promise<void> {
    if (isProbe(source)) return;
    const all = this.work;
    const due = all.slice(0, all.indexOf(source) + 1).filter((one) => isPlugin(one) || this.#opened.has(one));
    if (!due.every((one) => this.#opened.has(one))) return;
    const draft = await this.#draftFor(all, setup);
    await this.#attempt(draft, draft.include(due), signal);
  }

  async buildWork(setup: Setup, signal: AbortSignal | undefined): Promise<Application> {
    const all = this.work;
    const draft = await this.#draftFor(all, setup);
    this.#draft = null;
    return this.#complete(draft, all, signal);
  }

  buildProbes(setup: Setup, signal: AbortSignal | undefined): Promise<Application> {
    return this.#complete(draftProbeApplication(setup), this.probes, signal);
  }

  async discardDraft(): Promise<void> {
    const draft = this.#draft;
    this.#draft = null;
    await draft?.discard();
  }

  get #rollout(): IRollout | null {
    return (this.references && Referencer.getService(this.references)?.rollout) ?? null;
  }

  /** In a rolling replacement, the applications are made for the time after the switch. */
  get #store(): IRollout["next"] | null {
    return this.#rollout?.next ?? this.references;
  }

  get #staying(): IRouteSource[] {
    const rollout = this.#rollout;
    return [...this.#sources].filter(({ owner }) => !rollout?.retires(owner));
  }

  /** A draft cannot drop a source, nor take a plugin out of turn, so it may have to be begun again. */
  async #draftFor(all: readonly IRouteSource[], setup: Setup): Promise<Draft> {
    const included = [...(this.#draft?.application.sources ?? [])];
    const plugins = all.filter(isPlugin);
    const wanted = new Set(all);
    const fits = (source: IRouteSource, index: number) =>
      index < plugins.length ? source === plugins[index] : wanted.has(source);
    if (!included.every(fits)) await this.discardDraft();
    return (this.#draft ??= new Draft(setup, () => {}));
  }

  #complete(draft: Draft, sources: readonly IRouteSource[], signal: AbortSignal | undefined): Promise<Application> {
    const completing = draft.include(sources).then(() => draft.complete());
    return this.#attempt(draft, completing, signal);
  }

  async #attempt<T>(draft: Draft, work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    try {
      return await unlessAborted(work, signal);
    } catch (error) {
      // The time-out names the component that was waiting, which is another when a source has had to register late.
      const { registering, application } = draft;
      if (registering)
        application.fastify.log.warn('The register method of "%s" has not ended', this.nameOf(registering));
      if (this.#draft === draft) this.#draft = null;
      await draft.discard();
      throw error;
    }
  }
}
