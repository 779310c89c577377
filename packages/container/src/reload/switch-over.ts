import type { References } from "@mortise/components";
import type { Assembly } from "../assembly/assembly";
import type { ComponentConfig } from "../config/component-config";
import type { ComponentPhase } from "../lifecycle/events";
import { linkAll, unlinkAll } from "../lifecycle/linking";
import type { Member } from "../lifecycle/member";
import { runSteps } from "../lifecycle/steps";
import type { Supervisor } from "../lifecycle/supervisor";
import { failureProblem } from "../problems/failures";
import { type Problem, problem } from "../problems/problem";
import type { ContainerReferences } from "../refer/container-references";
import { settingsOf } from "./matching";
import type { Staging } from "./staging";

interface Composition {
  store: References;
  members: Map<unknown, Member>;
}

/** A member that stays, and takes new settings in place. */
interface Update {
  member: Member;
  before: ComponentConfig;
  after: ComponentConfig;
}

/** Puts a prepared composition in force, and the previous one back if the new one fails to open. */
export class SwitchOver {
  readonly leaving: Set<Member>;
  readonly arriving: Set<Member>;
  readonly updates: Update[] = [];

  readonly #live: ContainerReferences;
  readonly #staging: Staging;
  readonly #assembly: Assembly;
  readonly #supervisor: Supervisor;
  readonly #paused: Member[] = [];
  readonly #updated: Update[] = [];

  constructor(live: ContainerReferences, staging: Staging, assembly: Assembly) {
    this.#live = live;
    this.#staging = staging;
    this.#assembly = assembly;
    this.#supervisor = live.roster.supervisor;
    const next = assembly.references.roster;
    const leaves = (member: Member) => (member.source === "runtime" ? staging.stale.has(member) : !next.has(member));
    this.leaving = new Set([...live.roster.members.values()].filter(leaves));
    this.arriving = new Set([...next.members.values()].filter((member) => !live.roster.has(member)));
    for (const [after, member] of assembly.members) {
      const before = staging.predecessors.get(after);
      if (before && live.roster.has(member) && settingsOf(before) !== settingsOf(after))
        this.updates.push({ member, before, after });
    }
  }

  /** With no problems, the new composition is in force. With `RESTORE_FAILED` among them, neither is. */
  async run(): Promise<Problem[]> {
    const refused = await this.#beforeAnythingCloses();
    if (refused.length > 0 || this.#supervisor.stopping) {
      await this.#staging.discard(this.#assembly);
      return this.#undo(refused, async () => []);
    }

    const previous: Composition = { store: this.#live.parts.store, members: this.#live.roster.members };
    const next: Composition = {
      store: this.#assembly.references.parts.store,
      members: this.#assembly.references.roster.members,
    };
    this.#assembly.references.forwardTo(this.#live);
    const problems = await this.#replace(this.leaving, next);
    if (problems.length === 0 && !this.#supervisor.stopping) problems.push(...(await this.#resume()));
    if (problems.length === 0 || this.#supervisor.stopping) return problems;

    const isNew = (member: Member) =>
      previous.members.get(member.component) !== member && (member.source !== "runtime" || !member.ready);
    return this.#undo(problems, () => this.#replace(this.#withUsers(isNew), previous));
  }

  async #beforeAnythingCloses(): Promise<Problem[]> {
    for (const update of this.updates) {
      this.#updated.push(update);
      const problems = await this.#call(update.member, "reconfigure", update.after);
      if (problems.length > 0) return problems;
    }
    const used = new Set([...this.leaving, ...this.arriving].flatMap((member) => member.uses));
    for (const member of used) {
      if (!member.has("onPause") || !this.#live.roster.has(member) || this.leaving.has(member)) continue;
      this.#paused.push(member);
      const problems = await this.#call(member, "pause");
      if (problems.length > 0) return problems;
    }
    return [];
  }

  /** Closes and unlinks the members that go, swaps the references, and starts what is not running. */
  async #replace(going: Set<Member>, target: Composition): Promise<Problem[]> {
    const { roster, parts } = this.#live;
    const failedCloses = await parts.runner.closeAll((member) => going.has(member));
    failedCloses.push(...(await runSteps(unlinkAll(going, roster))));
    for (const failed of failedCloses) this.#supervisor.report(failed);
    await parts.arrivals.background.settle();

    const former = roster.members;
    this.#carryOver(target);
    roster.members = target.members;
    this.#live.replaceStore(target.store);
    this.#dropLeftovers();
    for (const member of roster.members.values()) {
      // A factory handed out the same instance again, which could not be configured while it ran.
      const isShared =
        member.entry !== null && !member.linked && former.has(member.component) && member.has("configure");
      const problems = isShared ? await this.#call(member, "configure", member.entry) : [];
      if (problems.length > 0) return problems;
    }
    roster.running = false;
    const problems = await runSteps(linkAll(roster, this.#live));
    roster.running = true;
    return problems.length > 0 ? problems : parts.arrivals.startAll();
  }

  /** What was put while the service ran is in no config, so it moves along as it is now. */
  #carryOver({ store, members }: Composition): void {
    for (const member of [...members.values()].filter(({ source }) => source === "runtime")) {
      store.removeAll(member.component as object);
      members.delete(member.component);
    }
    const locators: unknown[] = this.#live.getAllLocators();
    this.#live.parts.store.getAll().forEach((component: unknown, index) => {
      const member = this.#live.roster.members.get(component);
      if (member?.source !== "runtime" || (members.get(component) ?? member) !== member) return;
      store.put(locators[index] as object, component);
      members.set(component, member);
    });
  }

  /** A restored component is linked again, and puts again what it put before. */
  #dropLeftovers(): void {
    const { roster, parts } = this.#live;
    for (const member of [...roster.members.values()]) {
      const wasPut = member.linked ? [] : member.lookups.flatMap(({ kind, found }) => (kind === "put" ? found : []));
      for (const leftover of wasPut.filter(({ source, linked }) => source === "component" && !linked)) {
        parts.store.removeAll(leftover.component as object);
        roster.dismiss(leftover);
      }
    }
  }

  /** The live members that are chosen, and those that use them. */
  #withUsers(chosen: (member: Member) => boolean): Set<Member> {
    const found = new Set<Member>();
    for (const group of this.#live.parts.runner.plan.groups()) {
      if (!group.some((member) => chosen(member) || member.uses.some((used) => found.has(used)))) continue;
      for (const member of group) found.add(member);
    }
    return found;
  }

  async #undo(reasons: Problem[], restore: () => Promise<Problem[]>): Promise<Problem[]> {
    // A failure to open has interrupted the supervisor, and the restoring needs a fresh start.
    if (!this.#supervisor.stopping) this.#supervisor.begin("reloading", this.#supervisor.context);
    const problems: Problem[] = [];
    for (const { member, before } of this.#updated.reverse())
      problems.push(...(await this.#call(member, "reconfigure", before)));
    problems.push(...(await restore()));
    if (problems.length === 0) problems.push(...(await this.#resume()));
    if (problems.length === 0 || this.#supervisor.stopping) return reasons;
    const message = "the reload failed, and so did restoring the previous components";
    return [problem({ code: "RESTORE_FAILED", message }), ...reasons, ...problems];
  }

  /** If one fails, all are paused again, so that the restoring meets no work in progress. */
  async #resume(): Promise<Problem[]> {
    const resumed: Member[] = [];
    for (const member of this.#paused.filter((paused) => paused.has("onResume"))) {
      const problems = await this.#call(member, "resume");
      if (problems.length > 0) {
        for (const other of resumed) await this.#call(other, "pause");
        return problems;
      }
      resumed.push(member);
    }
    return [];
  }

  async #call(member: Member, phase: ComponentPhase, entry?: ComponentConfig | null): Promise<Problem[]> {
    const failure = await this.#supervisor.attempt(member, phase, entry?.given);
    return failure ? [failureProblem(failure, this.#supervisor.redact)] : [];
  }
}
