import { randomBytes } from "node:crypto";
import {
  BadRequestException,
  CompositeCounters,
  CompositeLogger,
  type ConfigParams,
  type ContextLike,
  Descriptor,
  FixedRateTimer,
  type ICache,
  type ILock,
  type IReferences,
  NotFoundException,
  SettingRules,
  Settings,
} from "@mortise/container";
import { type ILinkPersistence, type Link, persistenceOf } from "./persistence";

export const LINK_SERVICE = new Descriptor<LinkService>("shortener", "service", "default", "*", "1.0");

/**
 * Shortens links and counts their visits. A periodic job saves the counts, under a lock that replicas share.
 *
 * Config: `save_interval` (5000).
 */
export class LinkService {
  static configSchema = SettingRules.schema({ save_interval: SettingRules.milliseconds });

  readonly #logger = new CompositeLogger();
  readonly #counters = new CompositeCounters();
  readonly #job = new FixedRateTimer(() => this.#saveVisits("save-visits"), 5000);
  readonly #unsavedVisits = new Map<string, number>();
  #saving: Promise<void> = Promise.resolve();
  #persistence!: ILinkPersistence;
  #cache!: ICache;
  #lock!: ILock;

  configure(config: ConfigParams): void {
    this.#job.setInterval(Settings.read(LinkService.configSchema, config).save_interval ?? this.#job.getInterval());
  }

  setReferences(references: IReferences): void {
    this.#logger.setReferences(references);
    this.#counters.setReferences(references);
    this.#persistence = references.getOneRequired(persistenceOf("*"));
    this.#cache = references.getOneRequired(new Descriptor<ICache>("*", "cache", "*", "*", "*"));
    this.#lock = references.getOneRequired(new Descriptor<ILock>("*", "lock", "*", "*", "*"));
  }

  open(): void {
    this.#job.start();
  }

  /** What it uses is still open here, so the last visits can be saved. */
  async close(context: ContextLike): Promise<void> {
    this.#job.stop();
    await this.#saveVisits(context);
  }

  async shorten(context: ContextLike, url: string): Promise<Link> {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new BadRequestException(context, "BAD_URL", "The url must be an http or https link");
    }
    const link = { code: randomBytes(6).toString("base64url"), url: new URL(url).href, visits: 0 };
    await this.#persistence.save(context, link);
    this.#counters.incrementOne("links.created");
    this.#logger.debug(context, "Created link %s", link.code);
    return link;
  }

  async describe(context: ContextLike, code: string): Promise<Link> {
    const link = await this.#persistence.load(context, code);
    if (link === null)
      throw new NotFoundException(context, "NO_LINK", "There is no such link").withDetails("code", code);
    return { ...link, visits: link.visits + (this.#unsavedVisits.get(code) ?? 0) };
  }

  /** Gives the long link. */
  async visit(context: ContextLike, code: string): Promise<string> {
    let url = await this.#cache.retrieve<string>(context, code);
    url ??= await this.#cache.store(context, code, (await this.describe(context, code)).url);
    this.#count(code, 1);
    this.#counters.incrementOne("links.visited");
    return url;
  }

  #count(code: string, change: number): void {
    const visits = (this.#unsavedVisits.get(code) ?? 0) + change;
    if (visits === 0) this.#unsavedVisits.delete(code);
    else this.#unsavedVisits.set(code, visits);
  }

  /** One run at a time. What fails to be saved stays for the next. */
  #saveVisits(context: ContextLike): Promise<void> {
    const run = async () => {
      for (const [code, visits] of [...this.#unsavedVisits]) await this.#addVisits(context, code, visits);
    };
    return (this.#saving = this.#saving
      .then(run)
      .catch((error) => this.#logger.error(context, error, "Saving visits failed")));
  }

  async #addVisits(context: ContextLike, code: string, visits: number): Promise<void> {
    await this.#lock.acquireLock(context, code, 10_000, 5000);
    try {
      const link = await this.#persistence.load(context, code);
      if (link) await this.#persistence.save(context, { ...link, visits: link.visits + visits });
      this.#count(code, -visits);
    } finally {
      await this.#lock.releaseLock(context, code);
    }
  }
}
