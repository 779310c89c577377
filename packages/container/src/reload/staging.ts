import { describeLocator, type IFactory } from "@mortise/components";
import { Assembly, type Blueprint, type Instance } from "../assembly/assembly";
import type { EntryBuilder } from "../assembly/entry-builder";
import type { ComponentConfig } from "../config/component-config";
import { readLifecycle } from "../config/entry-lifecycle";
import type { Failure } from "../lifecycle/call";
import { link, missingPredecessors, unlinkAll } from "../lifecycle/linking";
import type { Member } from "../lifecycle/member";
import type { Heritage, Roster } from "../lifecycle/roster";
import { runSteps, type Steps } from "../lifecycle/steps";
import { linkProblem } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { matchEntries, settingsOf } from "./matching";
import { findsTheSame, isSettledEarly } from "./replay";

/** The composition in force. */
export interface Running {
  roster: Roster;
  members: ReadonlyMap<ComponentConfig, Member>;
  /** The container itself, whose `setReferences` may look things up too. */
  owner: Member;
  /** What that put. */
  extras: readonly Instance[];
}

/**
 * Prepares the next composition beside the running one, which it does not disturb. A running member stays unless it
 * is stale: its entry changed or went, one of its look-ups would find something else, or it uses a stale member.
 */
export class Staging implements Heritage {
  /** The old entry of each new one. */
  readonly predecessors: Map<ComponentConfig, ComponentConfig>;
  readonly stale = new Set<Member>();

  readonly #running: Running;
  readonly #blueprint: Blueprint;
  readonly #users = new Map<Member, Member[]>();
  /** New members that no attempt has linked yet, and that the next can therefore use again. */
  readonly #unlinked = new Map<ComponentConfig, Member>();

  constructor(running: Running, blueprint: Blueprint) {
    this.#running = running;
    this.#blueprint = blueprint;
    this.predecessors = matchEntries(running.members.keys(), blueprint.config);
    for (const user of running.roster.members.values()) {
      for (const used of user.uses) if (!this.#users.get(used)?.push(user)) this.#users.set(used, [user]);
    }
    const successors = new Map([...this.predecessors].map(([entry, old]) => [old, entry]));
    for (const [old, member] of running.members) {
      const entry = successors.get(old);
      if (!entry || !canStay(member, old, entry) || !running.roster.has(member)) this.#markStale(member);
    }
  }

  /** The linked composition, or else the problems, and then nothing of it is left linked. */
  async prepare(): Promise<{ assembly: Assembly; problems: Problem[] }> {
    const { supervisor } = this.#running.roster;
    // Each round but the last finds more stale members, so the rounds end.
    for (;;) {
      const staleBefore = this.stale.size;
      const assembly = new Assembly(this.#blueprint, supervisor);
      assembly.references.roster.heritage = this;
      await runSteps(assembly.fill((entry, builder) => this.#memberFor(entry, builder)));
      for (const { locator, component } of this.#running.extras) assembly.putInstance(locator, component);
      if (assembly.builder.problems.length > 0 || supervisor.stopping)
        return { assembly, problems: assembly.builder.problems };

      this.#tryLookupsEarly(assembly);
      if (this.stale.size > staleBefore) continue;
      const problems = await this.#link(assembly);
      if (this.stale.size === staleBefore && problems.length === 0) return { assembly, problems };
      await this.discard(assembly);
      if (this.stale.size === staleBefore) return { assembly, problems };
    }
  }

  async discard(assembly: Assembly): Promise<void> {
    const { roster } = assembly.references;
    const own = [...roster.members.values()].filter((member) => !this.#running.roster.has(member));
    for (const problem of await runSteps(unlinkAll(own, roster))) roster.supervisor.report(problem);
    this.#unlinked.clear();
  }

  memberOf(component: unknown): Member | undefined {
    const member = this.#running.roster.members.get(component);
    return member && !this.stale.has(member) ? member : undefined;
  }

  createdOnDemand(locator: unknown, factory: IFactory): Member | undefined {
    const name = describeLocator(locator);
    const isIt = (member: Member) => member.source === "demand" && member.factory === factory && member.name === name;
    return [...this.#running.roster.members.values()].find((member) => isIt(member) && !this.stale.has(member));
  }

  *#memberFor(entry: ComponentConfig, builder: EntryBuilder): Steps<Member | null> {
    const factory = builder.factoryFor(entry);
    const old = this.predecessors.get(entry);
    const running = old && this.#running.members.get(old);
    if (running && running.factory !== factory) this.#markStale(running);
    if (running && !this.stale.has(running)) {
      if (settingsOf(old) !== settingsOf(entry)) yield* builder.validate(running, entry);
      readLifecycle(entry, builder.problems);
      return running;
    }

    const earlier = this.#unlinked.get(entry);
    if (earlier?.factory === factory) return earlier;
    const member = yield* builder.create(entry, factory);
    if (!member) return null;
    // A factory may hand out an instance that is running. That is configured only once it has closed.
    const twin = this.#running.roster.members.get(member.component);
    if (twin) this.#markStale(twin);
    if ((yield* builder.validate(member, entry)) && !twin) yield* builder.configure(member, entry);
    this.#unlinked.set(entry, member);
    return member;
  }

  /** Finds most stale members before anything is linked, which spares creating the new ones twice. */
  #tryLookupsEarly({ references: { roster, parts } }: Assembly): void {
    for (const member of this.#running.roster.members.values()) {
      if (member.source === "runtime" || this.stale.has(member)) continue;
      const early = member.lookups.filter(isSettledEarly);
      if (!early.every((lookup) => findsTheSame({ ...lookup, required: false }, parts.store, roster)))
        this.#markStale(member);
    }
  }

  /** In the order of a fresh start, since what is created on demand depends on it. */
  async #link(assembly: Assembly): Promise<Problem[]> {
    const { references } = assembly;
    const { roster } = references;
    const { redact } = roster.supervisor;
    const { owner } = this.#running;
    let failure = this.#replay(owner, owner, assembly);
    for (const member of roster.members.values()) {
      if (failure) break;
      const running = this.#running.roster.members.get(member.component);
      failure = running ? this.#replay(running, member, assembly) : await link(member, roster, references);
      // One that failed may have registered itself with a running component first, so it is unlinked with the rest.
      if (!running) member.linked = true;
    }
    return failure
      ? [linkProblem(failure, references, redact)]
      : missingPredecessors(roster.members.values(), references);
  }

  /** Asks again what a running instance asked. One that is to be linked anew can be that only after it has closed. */
  #replay(running: Member, member: Member, { references }: Assembly): Failure | null {
    const stays = member === running;
    try {
      const putsAgain = stays && running !== this.#running.owner;
      const lookups = running.lookups.filter(({ kind }) => putsAgain || kind !== "put");
      const same = lookups.map((lookup) => findsTheSame(lookup, references, references.roster));
      if (!stays || same.includes(false)) this.#markStale(running);
      return null;
    } catch (error) {
      this.#markStale(running);
      return { member, phase: "link", error, interrupted: false, overdue: null };
    }
  }

  #markStale(first: Member): void {
    const queue = [first];
    for (const member of queue) {
      if (this.stale.has(member)) continue;
      this.stale.add(member);
      for (const user of this.#users.get(member) ?? []) queue.push(user);
    }
  }
}

/** A component that takes new settings in place is not linked again, so its dependencies must be as they were. */
function canStay(member: Member, old: ComponentConfig, entry: ComponentConfig): boolean {
  if (settingsOf(old) === settingsOf(entry)) return true;
  return (
    member.has("reconfigure") &&
    ["dependencies.", "lifecycle."].every((part) => settingsOf(old, part) === settingsOf(entry, part))
  );
}
