import { ReferenceException } from "@mortise/components";
import type { Addition } from "../composition/additions";
import { Composition } from "../composition/composition";
import { canReconfigure, type Match, matchEntries } from "../composition/matching";
import type { Member } from "../composition/member";
import { Replay } from "../composition/replay";
import { Reuse } from "../composition/reuse";
import type { ComponentConfig } from "../config/component-config";
import { readLifecycle } from "../config/entry-lifecycle";
import type { Failure } from "../problems/failures";
import { byLine, type Problem } from "../problems/problem";
import { type Blueprint, fill } from "./blueprint";
import type { Call } from "./call";
import { EntryBuilder } from "./entry-builder";
import { linkEach, linkingProblems } from "./linking";
import type { Service } from "./service";
import type { Steps } from "./steps";

/**
 * Drafts a blueprint's composition beside the one in force, which it does not disturb. It goes through the steps of a
 * fresh start, but where a running member can stay, it replays that member's notes instead of creating and linking one.
 */
export class Composer {
  draft = new Composition();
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

  /** For an undo, `restoring` is the composition that the blueprint had, whose objects it brings back. */
  constructor(service: Service, blueprint: Blueprint, running: Composition, restoring: Composition | null) {
    this.#service = service;
    this.#blueprint = blueprint;
    this.#running = running;
    this.reuse = new Reuse(running);
    for (const source of [restoring, running]) this.reuse.offer(source?.members.values() ?? []);
    this.matches = matchEntries(running.entries.keys(), blueprint.entries);

    for (const [entry, { before, isChanged }] of this.matches) {
      const member = running.entries.get(before) as Member;
      if (running.has(member) && (!isChanged || canReconfigure(member, before, entry))) this.#chosen.set(entry, member);
    }
    for (const [entry, member] of restoring?.entries ?? []) if (!running.has(member)) this.#chosen.set(entry, member);
    const staying = new Set(this.#chosen.values());
    for (const member of running.entries.values()) if (!staying.has(member)) this.reuse.markStale(member);
  }

  /**
   * Makes one draft. If that shows more members to be stale, the draft may hold them, and another round is needed.
   * `draft` is empty, and is beside the running composition unless there is none.
   */
  *round(draft: Composition): Steps<Problem[]> {
    const { supervisor } = this.#service;
    const running = this.#running;
    const staleBefore = this.reuse.stale.size;
    this.draft = draft;
    draft.existing = this.reuse;
    for (const member of running.departing) this.reuse.markStale(member);

    const builder = new EntryBuilder(this.#service, draft);
    yield* fill(draft, this.#blueprint, builder, (entry) => this.#memberFor(entry, builder));
    if (builder.problems.length > 0 || supervisor.interrupted) return byLine(builder.problems);

    const replay = new Replay(running, draft, this.reuse);
    // This finds most stale members before anything is linked, which spares creating their new users twice.
    for (const member of running.members.values())
      if (this.#isKept(member) && replay.differsAlready(member)) this.reuse.markStale(member);
    if (this.reuse.stale.size > staleBefore) return [];

    const failure = yield* this.#link(replay);
    if (failure && this.reuse.stale.size > staleBefore && this.own.has(failure.member as Member))
      this.reuse.markStale(failure.member as Member);
    return linkingProblems(draft, supervisor, failure);
  }

  *#memberFor(entry: ComponentConfig, builder: EntryBuilder): Steps<Member | null> {
    if (this.#service.supervisor.interrupted) return null;
    const factory = builder.factoryFor(entry);
    let member = this.#chosen.get(entry) ?? null;
    if (member && !this.#shared.has(entry) && member.factory !== factory) this.reuse.markStale(member);

    if (member === null || !(this.#shared.has(entry) || this.reuse.canServe(member))) {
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

  /** The config's members first, as in a fresh start, and then what was added to the running service. */
  *#link(replay: Replay): Steps<Failure | null> {
    const { draft } = this;
    const { supervisor, runner, edits } = this.#service;
    if (this.#running.members.size === 0) return yield* linkEach(draft, supervisor, (member) => runner.link(member));

    const late = new Set(this.#running.additions.all().filter(({ step, owner }) => step !== "link" || !owner));
    const carry = (addition: Addition) => {
      draft.seat(addition.locator, addition.member);
      draft.additions.add(addition);
      late.delete(addition);
    };
    for (const addition of late) {
      const { owner, member } = addition;
      if (owner === null && !member.isOnDemand && !edits.isArriving(member)) carry(addition);
    }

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
      for (const addition of late) if (this.#outlasts(addition, replay)) carry(addition);
      for (const member of [...draft.members.values()])
        if (member.lookedUpInOpen && this.#isKept(member) && !replay.repeats(member, "open"))
          this.reuse.markStale(member);
      failure = yield* linkEach(draft, supervisor, visit);
    }
    return failure ?? miss;
  }

  /** A stale instance cannot be linked anew while it runs. Its notes stand in for it, and show what it would miss. */
  #replay(member: Member, replay: Replay): Failure | null {
    const isSame = replay.repeats(member, "link");
    const usesStale = !this.own.has(member) && member.uses.some((used) => this.reuse.stale.has(used));
    if (!isSame || usesStale) this.reuse.markStale(member);
    const isOwned = this.draft.additions.of(member)[0]?.owner;
    const miss = this.reuse.stale.has(member) && !isOwned ? replay.firstMiss(member) : undefined;
    return miss ? { member, phase: "link", error: new ReferenceException(null, miss.locator) } : null;
  }

  #outlasts({ owner, member, locator }: Addition, replay: Replay): boolean {
    if (owner && !(this.draft.has(owner) && this.#isKept(owner))) return false;
    const isDemand = member.isOnDemand && locator === member.locator;
    return !isDemand || (!this.draft.has(member) && replay.wouldDemand(member, member.demandedAs));
  }

  #isKept(member: Member): boolean {
    return !member.isUnlinked && !this.own.has(member) && !this.reuse.stale.has(member);
  }

  #adopt(member: Member): Member {
    if (this.draft !== this.#service.composition) this.own.add(member);
    return member;
  }
}
