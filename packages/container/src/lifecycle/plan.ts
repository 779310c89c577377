import type { IReferences } from "@mortise/components";
import { type Call, type Failure, NEXT_TURN } from "./call";
import type { Member } from "./member";
import { Graph, orderOf } from "./order";
import type { Roster } from "./roster";

type Group = readonly Member[];
type EachNeed = (member: Member, take: (need: Member) => void) => void;

/** What to do with each member in turn. `step` gives null if there is no call to make. */
export interface Walk {
  step(member: Member): Call | null;
  onFailure(failure: Failure): void;
}

function order(members: readonly Member[], eachNeed: EachNeed, roots: readonly Member[] = []) {
  const graph = new Graph(members.length);
  const take = (need: Member) => members[need.position] === need && graph.addNeed(need.position);
  members.forEach((member, position) => (member.position = position));
  members.forEach((member) => {
    eachNeed(member, take);
    graph.endNode();
  });
  const { nodes, ...rest } = orderOf(
    graph,
    roots.map(({ position }) => position),
  );
  return { members: nodes.map((node) => members[node] as Member), ...rest };
}

/** The order of a roster's members, and the ways to walk it. */
export class Plan {
  readonly members: readonly Member[];
  readonly #cycles: readonly [start: number, end: number][];
  /** How many members, at the front, are the loggers and what they need. */
  readonly #loggerCount: number;
  readonly #eachNeed: EachNeed;

  constructor(roster: Roster, references: IReferences) {
    const eachPredecessor: EachNeed = (member, take) => {
      const named = member.lifecycle?.after.flatMap(({ descriptor }) => references.getOptional<unknown>(descriptor));
      for (const other of named?.map((component) => roster.members.get(component)) ?? [])
        if (other && other !== member) take(other);
    };
    this.#eachNeed = (member, take) => {
      member.eachUse(take);
      if (member.lifecycle) eachPredecessor(member, take);
    };
    const all = [...roster.members.values()];
    const loggers = all.filter((member) => member.isLogger);
    const { members, cycles, rootNodes } = order(all, this.#eachNeed, loggers);
    // Inside a cycle, look-ups decide nothing, but an explicit `after` still can.
    for (const [start, end] of cycles) {
      order(members.slice(start, end), eachPredecessor).members.forEach(
        (member, index) => (members[start + index] = member),
      );
    }
    this.members = members;
    this.#cycles = cycles;
    this.#loggerCount = rootNodes;
  }

  needsOf(member: Member): Member[] {
    const needs: Member[] = [];
    this.#eachNeed(member, (need) => needs.push(need));
    return needs;
  }

  /** One member each, or a cycle. */
  groups(from = 0, to = this.members.length): Group[] {
    const ends = new Map(this.#cycles);
    const groups: Group[] = [];
    for (let start = from; start < to; start = ends.get(start) ?? start + 1) {
      groups.push(this.members.slice(start, ends.get(start) ?? start + 1));
    }
    return groups;
  }

  /** Dependencies first. */
  async forward(parallel: boolean, walk: Walk): Promise<void> {
    if (!parallel) return inTurn(this.members, walk);
    for (const stage of this.#stages()) await atOnce(stage, this.#waits(stage, false), walk);
  }

  /** Users first. */
  async backward(parallel: boolean, walk: Walk): Promise<void> {
    if (!parallel) return inTurn(this.members.toReversed(), walk);
    for (const stage of this.#stages().reverse()) {
      const reversed = stage.map((group) => group.toReversed()).reverse();
      await atOnce(reversed, this.#waits(reversed, true), walk);
    }
  }

  #stages(): Group[][] {
    return [this.groups(0, this.#loggerCount), this.groups(this.#loggerCount)];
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

async function inTurn(members: readonly Member[], walk: Walk): Promise<void> {
  for (let index = 0; index < members.length; index++) {
    const call = walk.step(members[index] as Member);
    if (call?.isPending) await NEXT_TURN;
    if (call?.isPending) await call.watch();
    if (call?.failure) walk.onFailure(call.failure);
  }
}

async function atOnce(groups: readonly Group[], waits: readonly number[][], walk: Walk): Promise<void> {
  const done: Promise<void>[] = [];
  groups.forEach((group, position) => {
    const before = waits[position]?.flatMap((other) => done[other] ?? []) ?? [];
    done.push(before.length === 0 ? inTurn(group, walk) : Promise.all(before).then(() => inTurn(group, walk)));
  });
  await Promise.all(done);
}
