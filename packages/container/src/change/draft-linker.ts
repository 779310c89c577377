import { ReferenceException } from "@mortise/components";
import type { Call } from "../calls/call";
import { linkEach } from "../calls/linking";
import type { Steps } from "../calls/steps";
import type { Addition } from "../composition/additions";
import type { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { Failure } from "../problems/failures";
import { type DraftHost, type Drafting, isKept } from "./drafting";
import type { Replay } from "./replay";

/**
 * Links a draft beside a running composition: a new member by its `setReferences`, and a running one by a replay. It
 * also carries the late additions over into the draft: those that were made after the linking, as in `open`.
 */
export class DraftLinker {
  readonly #host: DraftHost;
  readonly #drafting: Drafting;
  readonly #draft: Composition;
  readonly #replay: Replay;
  /** The late additions of the running members, and of new ones that have opened, that the draft does not have as yet. */
  readonly #uncarried: Set<Addition>;
  readonly #visited = new Set<Member>();
  /** Whether a member has been visited for the first time since the additions were last looked over. */
  #hasMetNewcomers = false;
  /** A required look-up of a running member that the draft could not answer. */
  #miss: Failure | null = null;

  constructor(host: DraftHost, drafting: Drafting, draft: Composition, replay: Replay) {
    this.#host = host;
    this.#drafting = drafting;
    this.#draft = draft;
    this.#replay = replay;
    const { running, warmed, own } = drafting;
    const ofWarmed = warmed?.additions.all().filter(({ owner, step }) => owner && own.has(owner) && step !== "link");
    this.#uncarried = new Set([...running.additions.all(), ...(ofWarmed ?? [])].filter((one) => this.#mayCarry(one)));
  }

  /** What outside code has put is there for the config's members to find. */
  carryOutsidePuts(): void {
    for (const addition of this.#uncarried) {
      const { owner, member } = addition;
      if (owner === null && !member.isOnDemand && !this.#host.puts.isArriving(member)) this.#carry(addition);
    }
  }

  /** The config's members first, as in a fresh start, and then what was added to the running service. */
  *link(): Steps<Failure | null> {
    const [draft, { supervisor }] = [this.#draft, this.#host];
    let failure = yield* linkEach(draft, supervisor, (one) => (draft.additions.isLate(one) ? null : this.#visit(one)));
    // A late member may own others, which can be carried only once it has been.
    while (!failure && this.#hasMetNewcomers) {
      this.#hasMetNewcomers = false;
      for (const addition of this.#uncarried) if (this.#survives(addition)) this.#carry(addition);
      this.#replayOpenings();
      failure = yield* linkEach(draft, supervisor, (member) => this.#visit(member));
    }
    return failure ?? this.#miss;
  }

  #visit(member: Member): Call | null {
    if (this.#visited.has(member)) return null;
    this.#visited.add(member);
    this.#hasMetNewcomers = true;
    if (member.isUnlinked) {
      this.#drafting.own.add(member);
      return this.#host.runner.link(member);
    }
    this.#replayLinking(member);
    return null;
  }

  /** A stale instance cannot be linked anew while it runs. Its notes stand in for it, and show what it would miss. */
  #replayLinking(member: Member): void {
    const { reuse, own } = this.#drafting;
    const hasSameNeeds = !member.provider || this.#replay.repeats(member, "create");
    const findsTheSame = this.#replay.repeats(member, "link");
    const usesStale = reuse.stale.size > 0 && !own.has(member) && member.uses.some((used) => reuse.stale.has(used));
    if (!hasSameNeeds || !findsTheSame || usesStale) reuse.markStale(member);

    const isOwned = this.#draft.additions.of(member)[0]?.owner;
    const miss = reuse.stale.has(member) && !isOwned ? this.#replay.firstMiss(member) : undefined;
    if (miss) this.#miss = { member, phase: "link", error: new ReferenceException(null, miss.locator) };
  }

  #replayOpenings(): void {
    for (const member of [...this.#draft.members])
      if (member.lookedUpInOpen && isKept(member, this.#drafting) && !this.#replay.repeats(member, "open"))
        this.#drafting.reuse.markStale(member);
  }

  #mayCarry({ step, owner, member }: Addition): boolean {
    // What an owner put while linking needs no carrying: the replay of that owner, or its new linking, puts it again.
    if (step === "link" && owner) return false;
    if (this.#draft.has(member)) return true;
    // What the container created for an entry or a provider goes when it is stale, under whatever locator it was put.
    return member.source !== "entry" && (!member.provider || this.#drafting.reuse.canServe(member));
  }

  /** Whether its owner stays, and, if it was created on demand, whether the draft would create it too. */
  #survives({ owner, member, locator }: Addition): boolean {
    const draft = this.#draft;
    if (owner && !(draft.has(owner) && isKept(owner, this.#drafting))) return false;
    if (!member.isOnDemand) return true;
    const isSecondLocator = locator !== member.locator;
    if (isSecondLocator) return draft.has(member);
    return !draft.has(member) && this.#replay.wouldDemand(member, member.demandedAs);
  }

  #carry(addition: Addition): void {
    this.#draft.seat(addition.locator, addition.member);
    this.#draft.additions.add(addition);
    this.#uncarried.delete(addition);
  }
}
