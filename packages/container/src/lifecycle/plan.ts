import type { IReferences } from "@mortise/components";
import type { Member } from "./member";
import { orderGroups } from "./order";
import type { Roster } from "./roster";
import type { MaybePromise } from "./steps";

type Group = readonly Member[];
type Visit = (member: Member) => MaybePromise<unknown>;

/** The members that an entry's `lifecycle.after` names. */
export function predecessorsOf(member: Member, roster: Roster, references: IReferences): Member[] {
  const named = member.lifecycle?.after.flatMap(({ descriptor }) => references.getOptional<unknown>(descriptor)) ?? [];
  return named.flatMap((component) => roster.members.get(component) ?? []).filter((other) => other !== member);
}

function order(members: readonly Member[], needsOf: (member: Member) => Member[], roots: readonly Member[] = []) {
  const numbers = new Map<Member, number>();
  for (const member of members) numbers.set(member, numbers.size);
  const numbered = (some: readonly Member[]) =>
    some.map((one) => numbers.get(one) ?? -1).filter((number) => number >= 0);
  const edges = members.map((member) => numbered(needsOf(member)));
  const { groups, rootGroups } = orderGroups(edges, numbered(roots));
  return { groups: groups.map((group) => group.map((number) => members[number] as Member)), rootGroups };
}

/** The order of a roster's members, and the ways to walk it. */
export class Plan {
  /** One member each, or a cycle. */
  readonly groups: readonly Group[];
  readonly needsOf: (member: Member) => Member[];
  /** How many groups, at the front, are the loggers and what they need. */
  readonly #loggerGroups: number;

  constructor(roster: Roster, references: IReferences) {
    const members = [...roster.members.values()];
    const after = (member: Member) => predecessorsOf(member, roster, references);
    this.needsOf = (member) => (member.lifecycle ? [...member.uses, ...after(member)] : member.uses);
    const loggers = members.filter((member) => member.isLogger);
    const { groups, rootGroups } = order(members, this.needsOf, loggers);
    // Inside a cycle, look-ups decide nothing, but an explicit `after` still can.
    this.groups = groups.map((group) => (group.length > 1 ? order(group, after).groups.flat() : group));
    this.#loggerGroups = rootGroups;
  }

  /** Dependencies first. `visit` must not fail. */
  async forward(parallel: boolean, visit: Visit): Promise<void> {
    if (!parallel) return inTurn(this.groups.flat(), visit);
    for (const stage of this.#stages()) await atOnce(stage, this.#waits(stage, false), visit);
  }

  /** Users first. `visit` must not fail. */
  async backward(parallel: boolean, visit: Visit): Promise<void> {
    if (!parallel) return inTurn(this.groups.flat().reverse(), visit);
    for (const stage of this.#stages().reverse()) {
      const reversed = stage.map((group) => group.toReversed()).reverse();
      await atOnce(reversed, this.#waits(reversed, true), visit);
    }
  }

  #stages(): Group[][] {
    return [this.groups.slice(0, this.#loggerGroups), this.groups.slice(this.#loggerGroups)];
  }

  /** For each group, the groups that it waits for: those it needs, or when reversed, those that need it. */
  #waits(groups: readonly Group[], reversed: boolean): number[][] {
    const positions = new Map(groups.flatMap((group, position) => group.map((member) => [member, position] as const)));
    const waits = groups.map((): number[] => []);
    for (const [member, user] of positions) {
      for (const need of this.needsOf(member)) {
        const needed = positions.get(need) ?? user;
        if (needed !== user) waits[reversed ? needed : user]?.push(reversed ? user : needed);
      }
    }
    return waits;
  }
}

async function inTurn(members: readonly Member[], visit: Visit): Promise<void> {
  for (const member of members) {
    const result = visit(member);
    if (result instanceof Promise) await result;
  }
}

async function atOnce(groups: readonly Group[], waits: readonly number[][], visit: Visit): Promise<void> {
  const done: Promise<void>[] = [];
  groups.forEach((group, position) => {
    const before = waits[position]?.flatMap((other) => done[other] ?? []) ?? [];
    done.push(before.length === 0 ? inTurn(group, visit) : Promise.all(before).then(() => inTurn(group, visit)));
  });
  await Promise.all(done);
}
