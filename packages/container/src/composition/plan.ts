import { Descriptor } from "@mortise/components";
import type { Composition } from "./composition";
import type { Member } from "./member";
import { staticOf } from "./named-calls";
import { Graph, orderOf } from "./order";

/** It opens with the loggers, to show what the start is waiting for. */
const ADMIN = /* @__PURE__ */ new Descriptor("*", "admin-controller", "*", "*", "*");

type EachNeed = (member: Member, take: (need: Member) => void) => void;

/** Members with each after all that it needs, except within a cycle. */
export class Order {
  readonly members: readonly Member[];
  readonly #cycles: ReadonlyMap<number, number>;
  /** How many members, at the front, are the early ones, such as loggers, and what they need. */
  readonly #earlyCount: number;
  readonly #eachNeed: EachNeed;

  /** `tieBreakers` are fewer and firmer needs, which can still decide the order inside a cycle. */
  constructor(members: readonly Member[], early: readonly Member[], eachNeed: EachNeed, ...tieBreakers: EachNeed[]) {
    const graph = new Graph(members.length);
    const isHere = (member: Member) => members[member.position] === member;
    const take = (need: Member) => isHere(need) && graph.addNeed(need.position);
    members.forEach((member, position) => (member.position = position));
    members.forEach((member) => {
      eachNeed(member, take);
      graph.endNode();
    });
    const roots = early.filter(isHere).map(({ position }) => position);
    const { nodes, cycles, rootNodes } = orderOf(
      graph,
      roots.sort((a, b) => a - b),
    );
    const ordered = nodes.map((node) => members[node] as Member);
    const [firmer, ...firmest] = tieBreakers;
    for (const [start, end] of firmer ? cycles : []) {
      const cycle = new Order(ordered.slice(start, end), [], firmer as EachNeed, ...firmest);
      cycle.members.forEach((member, index) => (ordered[start + index] = member));
    }
    this.members = ordered;
    this.#cycles = new Map(cycles);
    this.#earlyCount = rootNodes;
    this.#eachNeed = eachNeed;
  }

  needsOf(member: Member): Member[] {
    const needs: Member[] = [];
    this.#eachNeed(member, (need) => needs.push(need));
    return needs;
  }

  /** One member each, or a cycle. */
  groups(from = 0, to = this.members.length): Member[][] {
    const groups: Member[][] = [];
    for (let start = from; start < to; start = this.#cycles.get(start) ?? start + 1)
      groups.push(this.members.slice(start, this.#cycles.get(start) ?? start + 1));
    return groups;
  }

  /** The groups of the early members, and then those of the rest. */
  stages(): Member[][][] {
    return [this.groups(0, this.#earlyCount), this.groups(this.#earlyCount)];
  }
}

/** The orders in which some members of a composition open and close. */
export class Plan {
  readonly opening: Order;
  /** Walked backwards. It differs only by the look-ups made in `open`, which come too late to decide the opening. */
  readonly closing: Order;

  constructor(members: readonly Member[], composition: Composition) {
    const after: EachNeed = (member, take) => eachPredecessor(member, composition, take);
    const needsIn =
      (when?: "beforeOpen"): EachNeed =>
      (member, take) => {
        // The container's own hook never opens, so what it looks up has no reason to open sooner.
        if (member.source !== "builtin") member.eachUse(take, when);
        if (member.lifecycle) after(member, take);
      };
    // Inside a cycle, look-ups decide nothing, but a provider's needs and an explicit `after` still can.
    const firm: EachNeed = (member, take) => {
      if (member.provider) member.eachUse((need, { step }) => step === "create" && take(need));
      after(member, take);
    };
    const admins = composition
      .membersFound("many", ADMIN)
      .filter(({ base }) => staticOf(base.component, "opensEarly") === true);
    const early = [...composition.loggers, ...admins];
    this.opening = new Order(members, early, needsIn("beforeOpen"), firm);
    this.closing = composition.hasLookupsInOpen
      ? new Order(members, early, needsIn(), needsIn("beforeOpen"), firm)
      : this.opening;
  }
}

const plans = new WeakMap<Composition, { plan: Plan; version: number }>();

/** The plan for all the members of a composition. It is kept until the composition changes. */
export function planOf(composition: Composition): Plan {
  const { version } = composition;
  const known = plans.get(composition);
  if (known?.version === version) return known.plan;
  const plan = new Plan([...composition.members], composition);
  plans.set(composition, { plan, version });
  return plan;
}

/** The members that an entry's `lifecycle.after` names. */
export function eachPredecessor(member: Member, composition: Composition, take: (need: Member) => void): void {
  for (const { descriptor } of member.lifecycle?.after ?? [])
    for (const other of composition.membersFound("many", descriptor)) if (other !== member) take(other);
}
