import { randomUUID } from "node:crypto";
import { InvocationException } from "@mortise/commons";
import { type ContextLike, ContextResolver } from "@mortise/components";
import { within } from "../deadline";
import { deniedIn, replyCodeOf } from "../replies";
import type { Session } from "../sessions/session";
import type { Topology } from "../settings/target";
import { clientNeedsOf, type Kind, type Need, needsOf } from "./needs";
import { type Denial, tryNeed } from "./trial";

/** Sends a command as a component's call does, with its time limit and its errors. */
type Call = <T>(command: (session: Session) => Promise<T>) => Promise<T>;

const distinct = (words: string[]) => [...new Set(words)];

/** Finds out whether the Redis user may do what one component needs. */
export class Access {
  readonly #kind: Kind;
  readonly #needs: Need[];
  readonly #essentialNeeds: Need[];
  readonly #clientNeeds: Need[];
  readonly #keyPrefix: string;
  readonly #unusedKey: string;
  #wasKeyDeniedAtOpen = false;
  #hasServed = false;
  /** With no prefix in the config, a denied key more likely means a narrow pattern than a wrong one. */
  #isPatternTrusted: boolean;

  /** The key that is tried is `keyPrefix` and a random text. */
  constructor(kind: Kind, topology: Topology, keyPrefix: string, hasOwnPrefix: boolean) {
    this.#isPatternTrusted = !hasOwnPrefix;
    this.#kind = kind;
    this.#needs = needsOf(kind, topology);
    this.#essentialNeeds = this.#needs.filter(({ isEssential }) => isEssential);
    this.#clientNeeds = clientNeedsOf(topology);
    this.#keyPrefix = keyPrefix;
    this.#unusedKey = keyPrefix + randomUUID();
  }

  /** Throws if the component is unfit for use, and warns of any other denial. */
  async checkAtOpen(context: ContextLike, session: Session | null, timeLimit: number): Promise<void> {
    const warn = (message: string) => ContextResolver.getService(context)?.warn?.(context, message);
    let isComplete = session !== null;
    const denialOf = (need: Need, tried: Session) =>
      within(timeLimit, tryNeed(need, tried, this.#unusedKey)).catch((error: unknown) => {
        // Redis checks permissions first, so any other reply, such as READONLY or OOM, means that the user has them.
        if (replyCodeOf(error) !== null) return null;
        isComplete = false;
        tried.recoverFrom(error);
        return null;
      });
    const trials = session ? [...this.#needs, ...this.#clientNeeds].map((need) => denialOf(need, session)) : [];
    const denials = (await Promise.all(trials)).filter((denial) => denial !== null);

    if (this.#lacksEssential(denials)) throw this.#refusal(context, denials).withStackTrace("");
    if (denials.length > 0) warn(this.#describe(denials));
    if (!isComplete) warn(`The Redis ${this.#kind} could not check its user's permissions, since Redis did not answer`);
    this.#wasKeyDeniedAtOpen = denials.some(({ denied }) => denied === "key");
  }

  /** Notes that one of the service's own calls has succeeded. */
  noteSuccess(): void {
    this.#hasServed = true;
  }

  /** Notes that one of the service's own calls has failed. */
  noteFailure(error: unknown): void {
    if (deniedIn(error) === "key") this.#isPatternTrusted = false;
  }

  /** Throws unless every essential command works, or, for a store, the first command that its user may run. */
  async checkHealth(context: ContextLike, call: Call): Promise<void> {
    const essential = this.#essentialNeeds;
    const denialOf = (need: Need) => call((session) => tryNeed(need, session, this.#unusedKey));
    const denials: Denial[] = [];
    if (essential.length > 0) {
      denials.push(...(await Promise.all(essential.map(denialOf))).filter((denial) => denial !== null));
    } else {
      for (const need of this.#needs) {
        const denial = await denialOf(need);
        if (denial === null) return;
        denials.push(denial);
      }
    }
    if (denials.length > 0 && !this.#mayBeNarrowPattern(denials)) throw this.#refusal(context, denials);
  }

  /** It does not count if every essential command is denied on the random key alone, since the service's own keys may be allowed. */
  #lacksEssential(denials: Denial[]): boolean {
    const essential = denials.filter(({ isEssential }) => isEssential);
    const onKey = essential.filter(({ denied }) => denied === "key");
    return essential.length > 0 && onKey.length < this.#essentialNeeds.length;
  }

  /** A key pattern that is narrower than the prefix refuses the random key just as a wrong one does. Only real calls tell them apart. */
  #mayBeNarrowPattern(denials: Denial[]): boolean {
    return this.#wasKeyDeniedAtOpen && (this.#hasServed || this.#isPatternTrusted) && !this.#lacksEssential(denials);
  }

  #refusal(context: ContextLike, denials: Denial[]): InvocationException {
    return new InvocationException(context, "REDIS_REFUSED", this.#describe(denials));
  }

  #describe(denials: Denial[]): string {
    const sentence = (what: Denial["denied"], where: string, advice: string) => {
      const found = denials.filter(({ denied }) => denied === what);
      const commands = distinct(found.map(({ command }) => command)).join(", ");
      const losses = distinct(found.map(({ loss }) => loss)).join(" and ");
      return found.length > 0 ? `may not run ${commands}${where}, so ${losses}${advice}` : [];
    };
    const keys = ` on ${JSON.stringify(`${this.#keyPrefix}*`)}`;
    const advice = "; if its key pattern is meant to be narrower, set options.probe_prefix";
    const parts = [sentence("command", "", ""), sentence("key", keys, advice)].flat();
    return `The user of the Redis ${this.#kind} ${parts.join(". It also ")}`;
  }
}
