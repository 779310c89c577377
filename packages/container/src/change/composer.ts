import { ReferenceException } from "@mortise/components";
import { type Blueprint, fill } from "../build/blueprint";
import { EntryBuilder } from "../build/entry-builder";
import { Provisioner } from "../build/provisioner";
import type { Call } from "../calls/call";
import { linkEach, linkingProblems } from "../calls/linking";
import type { Steps } from "../calls/steps";
import type { Addition } from "../composition/additions";
import { Composition } from "../composition/composition";
import type { Member } from "../composition/member";
import type { ComponentConfig } from "../config/component-config";
import { readLifecycle } from "../config/entry-lifecycle";
import type { Failure } from "../problems/failures";
import { byLine, type Problem, problem } from "../problems/problem";
import { asProblems } from "../problems/stack";
import type { Service } from "../service/service";
import { canReconfigure, type Match, matchEntries } from "./matching";
import { Replay } from "./replay";
import { Reuse } from "./reuse";

/** Only components that put something different each time they are linked can need nearly this many. */
const MAX_ROUNDS = 1000;

/**
 * Drafts a blueprint's composition beside the one in force, which it does not disturb. It goes through the steps of a
 * fresh start, but where a running member can stay, it replays that member's notes instead of creating and linking one.
 */
export class Composer {
  draft = new Composition();
  /** The version of the running composition that the draft was made beside. */
  version = 0;
  readonly reuse: Reuse;
  readonly matches: ReadonlyMap<ComponentConfig, Match>;
  /** The members that it created or linked. Their look-ups go to the draft. */
  readonly own = new Set<Member>();

  readonly #service: Service;
  readonly #blueprint: Blueprint;
  readonly #running: Composition;
  /** The member that each entry had in the last round, or has at the outset. */
  readonly #chosen = new Map<ComponentConfig, Member>();
  readonly #checked = new Set<ComponentConfig>();
  /** Entries whose factory hands out an instance that is a member already, so that no new one can be had. */
  readonly #shared = new Set<ComponentConfig>();
  #failed: Member | null = null;
  #rounds = 0;

  /** An undo gives the composer that it undoes: what that made goes, and the objects that it replaced come back. */
  constructor(service: Service, blueprint: Blueprint, undone: Composer | null) {
    const restoring = undone && undone.#running;
    const running = service.composition.isLinked ? service.composition : new Composition();
    this.#service = service;
    this.#blueprint = blueprint;
    this.#running = running;
    this.reuse = new Reuse(running);
    for (const source of [restoring, running]) this.reuse.offer(source?.members ?? []);
    this.matches = matchEntries(running.entries.keys(), blueprint.entries);

    for (const [entry, { before, isChanged }] of this.matches) {
      const member = running.entries.get(before) as Member;
      if (running.has(member) && (!isChanged || canReconfigure(member, before, entry))) this.#chosen.set(entry, member);
    }
    for (const [entry, member] of restoring?.entries ?? [])
      if (restoring?.has(member) && !running.has(member)) this.#chosen.set(entry, member);
    const staying = new Set(this.#chosen.values());
    for (const member of running.entries.values()) if (!staying.has(member)) this.reuse.markStale(member);
    this.reuse.giveUpUsersOf(restoring?.providers ?? []);
    for (const member of undone?.own ?? []) this.reuse.markStale(member);
  }

  /** Drafts until a draft holds only members that can stay. `discard` takes down those of its own that cannot. */
  *compose(discard: (members: Member[]) => Steps): Steps<Problem[]> {
    const { reuse, own } = this;
    const running = this.#running;
    while (this.#rounds++ < MAX_ROUNDS) {
      const staleBefore = reuse.stale.size;
      this.version = running.version;
      const problems = yield* this.#guardedRound();
      if (this.draft === this.#service.composition) return problems;

      for (const member of this.draft.members) if (!running.has(member)) own.add(member);
      reuse.offer(own);
      const newlyStale = [...reuse.stale].slice(staleBefore);
      const isOutdated = newlyStale.length > 0 || (problems.length === 0 && this.version !== running.version);
      if (!isOutdated || this.#service.supervisor.interrupted) return problems;
      for (const member of newlyStale) for (const user of reuse.usersOf(member)) reuse.markStale(user);
      // It may have failed over a stale member, so it gets another try.
      if (this.#failed && own.has(this.#failed)) reuse.markStale(this.#failed);
      yield* discard([...reuse.stale].filter((member) => own.has(member)));
    }
    return [problem({ code: "LINK_FAILED", message: "what the components put keeps changing what they find" })];
  }

  /** A factory's `canCreate` may throw. Beside a running composition, that refuses the draft as any problem does. */
  *#guardedRound(): Steps<Problem[]> {
    try {
      return yield* this.#round();
    } catch (error) {
      if (this.draft === this.#service.composition) throw error;
      return asProblems(error, this.#service.supervisor.redact);
    }
  }

  *#round(): Steps<Problem[]> {
    const { supervisor, composition } = this.#service;
    const running = this.#running;
    const staleBefore = this.reuse.stale.size;
    // With nothing running, there is nothing to draft beside, and the draft is in force from the first.
    const draft = (this.draft = running === composition ? new Composition(this.reuse) : composition);
    this.#failed = null;
    for (const member of running.removed) if (this.#isKept(member)) this.reuse.markStale(member);

    const builder = new EntryBuilder(this.#service, draft);
    yield* fill(draft, this.#blueprint, builder, (entry) => this.#memberFor(entry, builder));
    if (builder.problems.length > 0 || supervisor.interrupted) return byLine(builder.problems);

    const replay = new Replay(running, draft, this.reuse);
    // This finds most stale members before anything is linked, which spares creating their new users twice.
    for (const member of running.members)
      if (this.#isKept(member) && replay.differsAlready(member)) this.reuse.markStale(member);
    if (this.reuse.stale.size > staleBefore) return [];

    const late = this.#carryOutsidePuts();
    const provisioner = new Provisioner(this.#service, draft, builder);
    for (const member of draft.providers) {
      if (member.isPlanned) yield* provisioner.resolve(member);
      else if (!draft.additions.isLate(member) && !replay.repeats(member, "create")) this.reuse.markStale(member);
    }
    if (this.reuse.stale.size > staleBefore) return [];
    if (draft.providers.size > 0) yield* provisioner.create(supervisor.options.parallel);
    if (builder.problems.length > 0 || supervisor.interrupted) return byLine(builder.problems);

    const failure = yield* this.#link(replay, late);
    this.#failed = (failure?.member ?? null) as Member | null;
    const problems = linkingProblems(draft, supervisor, failure);
    const isFinal = problems.length === 0 && this.reuse.stale.size === staleBefore && !supervisor.interrupted;
    return isFinal ? this.#blueprint.review(draft) : problems;
  }

  *#memberFor(entry: ComponentConfig, builder: EntryBuilder): Steps<Member | null> {
    if (this.#service.supervisor.interrupted) return null;
    const factory = builder.factoryFor(entry);
    let member = this.#chosen.get(entry) ?? null;
    if (member === null || !(this.#shared.has(entry) || (member.factory === factory && this.reuse.canServe(member)))) {
      if (member) this.reuse.markStale(member);
      const made = yield* builder.create(entry, factory, "entry");
      if (made === null) return null;
      member = this.draft.memberOf(made.component) ?? this.#adopt(made);
      this.#chosen.set(entry, member);
      this.#checked.add(entry);
      if (member !== made) this.reuse.markStale(member);
      if (member !== made) this.#shared.add(entry);
      if (!(yield* builder.validate(made, entry))) return member;
      if (member === made) yield* builder.configure(member, entry);
    } else if (this.matches.get(entry)?.isChanged && !this.#checked.has(entry)) {
      this.#checked.add(entry);
      readLifecycle(entry, builder.problems);
      yield* builder.validate(member, entry);
    }
    // An instance that is used again gets the entry's settings once it has closed, which may be a round later.
    if (member.isUnlinked && member.entry !== entry) {
      Object.assign(member, { factory, lifecycle: readLifecycle(entry, []) });
      yield* builder.configure(member, entry);
    }
    return member;
  }

  /** What outside code has put is there for the config's members to find. It gives the late additions that are left. */
  #carryOutsidePuts(): Set<Addition> {
    const { draft } = this;
    // What the container created for an entry or a provider goes when it is stale, under whatever locator it was put.
    const isCarried = ({ step, owner, member }: Addition) =>
      (step !== "link" || !owner) &&
      (draft.has(member) || (member.source !== "entry" && (!member.provider || this.reuse.canServe(member))));
    const late = new Set(this.#running.additions.all().filter(isCarried));
    for (const addition of late) {
      const { owner, member } = addition;
      if (owner === null && !member.isOnDemand && !this.#service.edits.isArriving(member)) this.#carry(addition, late);
    }
    return late;
  }

  #carry(addition: Addition, late: Set<Addition>): void {
    this.draft.seat(addition.locator, addition.member);
    this.draft.additions.add(addition);
    late.delete(addition);
  }

  /** The config's members first, as in a fresh start, and then what was added to the running service. */
  *#link(replay: Replay, late: Set<Addition>): Steps<Failure | null> {
    const { draft } = this;
    const { supervisor, runner } = this.#service;
    if (this.#running.members.size === 0) return yield* linkEach(draft, supervisor, (member) => runner.link(member));

    let miss: Failure | null = null;
    const visited = new Set<Member>();
    const visit = (member: Member): Call | null => {
      if (visited.has(member)) return null;
      visited.add(member);
      if (member.isUnlinked) return runner.link(this.#adopt(member));
      miss = this.#replay(member, replay) ?? miss;
      return null;
    };
    let failure = yield* linkEach(draft, supervisor, (member) =>
      draft.additions.isLate(member) ? null : visit(member),
    );
    for (let size = -1; !failure && size !== draft.members.size;) {
      size = draft.members.size;
      for (const addition of late) if (this.#survives(addition, replay)) this.#carry(addition, late);
      for (const member of [...draft.members])
        if (member.lookedUpInOpen && this.#isKept(member) && !replay.repeats(member, "open"))
          this.reuse.markStale(member);
      failure = yield* linkEach(draft, supervisor, visit);
    }
    return failure ?? miss;
  }

  /** A stale instance cannot be linked anew while it runs. Its notes stand in for it, and show what it would miss. */
  #replay(member: Member, replay: Replay): Failure | null {
    const hasSameNeeds = !member.provider || replay.repeats(member, "create");
    const isSame = replay.repeats(member, "link") && hasSameNeeds;
    const usesStale =
      this.reuse.stale.size > 0 && !this.own.has(member) && member.uses.some((used) => this.reuse.stale.has(used));
    if (!isSame || usesStale) this.reuse.markStale(member);
    const isOwned = this.draft.additions.of(member)[0]?.owner;
    const miss = this.reuse.stale.has(member) && !isOwned ? replay.firstMiss(member) : undefined;
    return miss ? { member, phase: "link", error: new ReferenceException(null, miss.locator) } : null;
  }

  #survives({ owner, member, locator }: Addition, replay: Replay): boolean {
    if (owner && !(this.draft.has(owner) && this.#isKept(owner))) return false;
    if (!member.isOnDemand) return true;
    if (locator !== member.locator) return this.draft.has(member);
    return !this.draft.has(member) && replay.wouldDemand(member, member.demandedAs);
  }

  #isKept(member: Member): boolean {
    return !member.isUnlinked && !this.own.has(member) && !this.reuse.stale.has(member);
  }

  #adopt(member: Member): Member {
    if (this.draft !== this.#service.composition) this.own.add(member);
    return member;
  }
}
