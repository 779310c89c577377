import type { Application } from "../application/application";
import type { Setup } from "../application/create-fastify";
import type { RouteSources } from "../application/route-sources";
import type { Listener } from "./listener";

interface Pair {
  readonly probes: Application;
  readonly work: Application | null;
}

type Which = "all" | "probes";

/** An open endpoint's applications: those that serve behind its listener, and those that are made to follow them. */
export class Applications {
  readonly #sources: RouteSources;
  /** Null until its first are installed. The listener may be serving a predecessor's until then. */
  #installed: Pair | null = null;
  #next: Pair | null;
  #turns: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(
    readonly listener: Listener,
    readonly setup: Setup,
    sources: RouteSources,
    probes: Application,
  ) {
    this.#sources = sources;
    this.#next = { probes, work: null };
  }

  /** False before a rolling switch to this endpoint, and after one from it. */
  get areServing(): boolean {
    return this.listener.probes === this.#installed?.probes;
  }

  /** Whether no source has come or gone since its work application was made. */
  get haveSameSources(): boolean {
    return this.#installed?.work?.hasExactly(this.#sources.work) ?? false;
  }

  /** Makes anew each application whose sources have changed, and serves it. */
  rebuild(which: Which, signal: AbortSignal | undefined): Promise<void> {
    return this.#inTurn(() => this.#prepare(which, signal).then(() => this.install()));
  }

  /** The same, but they serve only from {@link Applications.install} on. */
  prepare(signal: AbortSignal | undefined): Promise<void> {
    return this.#inTurn(() => this.#prepare("all", signal));
  }

  install(): void {
    if (this.#next) this.listener.install(this.#next.probes, this.#next.work);
    this.#installed = this.#next ?? this.#installed;
    this.#next = null;
  }

  /** Closes what was made, or is being made, and does not serve. */
  async discardPrepared(): Promise<void> {
    await this.#turns;
    const prepared = this.#next;
    this.#next = null;
    await Promise.all([this.#sources.discardDraft(), this.#closeUnused(prepared)]);
  }

  /** Makes no more. Those that serve close with the listener. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.discardPrepared();
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#turns.then(() => (this.#isClosed ? undefined : work()));
    this.#turns = turn.catch(() => undefined);
    return turn;
  }

  async #prepare(which: Which, signal: AbortSignal | undefined): Promise<void> {
    const [sources, { setup, listener }, earlier] = [this.#sources, this, this.#next];
    const known = earlier ?? this.#installed;
    let [probes, work] = [known?.probes ?? null, known?.work ?? null];
    try {
      if (!probes?.serves(sources.probes)) probes = await sources.buildProbes(setup, signal);
      if (which === "all" && !work?.serves(sources.work)) work = await sources.buildWork(setup, signal);
      work?.owners.refuseClashWith(probes.owners);
      if (probes !== known?.probes) await listener.start(probes);
      if (work && work !== known?.work) await listener.start(work);
    } catch (error) {
      await this.#closeUnused({ probes, work });
      throw error;
    }
    this.#next = { probes, work };
    await this.#closeUnused(earlier);
  }

  async #closeUnused(made: { probes: Application | null; work: Application | null } | null): Promise<void> {
    const inUse = [this.#installed, this.#next].flatMap((pair) => (pair ? [pair.probes, pair.work] : []));
    for (const application of [made?.probes, made?.work])
      if (application && !inUse.includes(application)) await application.close();
  }
}
