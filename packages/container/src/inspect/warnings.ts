import type { Member } from "../composition/member";
import { Order } from "../composition/plan";
import type { ComponentConfig } from "../config/component-config";
import { type Problem, problem } from "../problems/problem";

export function repeatedDescriptors(config: readonly ComponentConfig[], hint: string): Problem[] {
  const firstByName = new Map<string, ComponentConfig>();
  return config.flatMap((entry) => {
    if (!entry.descriptor?.isComplete() || entry.isImplied) return [];
    const component = entry.descriptor.toString();
    const first = firstByName.get(component);
    if (!first) firstByName.set(component, entry);
    if (!first) return [];

    const { line } = first.place();
    const message = `${JSON.stringify(component)} is listed twice${line ? `; the first is on line ${line}` : ""}`;
    return problem({ severity: "warning", code: "DUPLICATE_DESCRIPTOR", message, hint, component, ...entry.place() });
  });
}

/** The shortest path from a member, inside its cycle, to one that is wanted. */
function pathFrom(start: Member, isWanted: (member: Member) => boolean, cycle: Set<Member>, plan: Order): Member[] {
  const cameFrom = new Map<Member, Member | null>([[start, null]]);
  for (const member of cameFrom.keys()) {
    for (const next of plan.needsOf(member).filter((need) => cycle.has(need))) {
      if (isWanted(next)) {
        const path = [next];
        for (let step = member; step !== start; step = cameFrom.get(step) ?? start) path.push(step);
        return path.reverse();
      }
      if (!cameFrom.has(next)) cameFrom.set(next, member);
    }
  }
  return [];
}

/** Each leg of a tour searches the whole cycle, and a longer one would not be read. */
const MAX_LEGS = 20;

/** A walk that passes the members of the cycle, and ends where it began. */
function tourOf(first: Member, group: readonly Member[], plan: Order): Member[] {
  const cycle = new Set(group);
  const unvisited = new Set(group.slice(1));
  const tour = [first];
  for (let left = MAX_LEGS; left > 0 && unvisited.size > 0; left--) {
    for (const member of pathFrom(tour.at(-1) ?? first, (next) => unvisited.has(next), cycle, plan)) {
      tour.push(member);
      unvisited.delete(member);
    }
  }
  return [...tour, ...pathFrom(tour.at(-1) ?? first, (next) => next === first, cycle, plan)];
}

const areProviders = (group: readonly Member[]) => group.every(({ provider }) => provider !== null);

/** Whether their needs alone close the cycle. That is an error, which has been reported. */
function needEachOther(group: readonly Member[]): boolean {
  const byNeeds = new Order(group, [], (member, take) =>
    member.eachUse((need, { step }) => step === "create" && take(need)),
  );
  return byNeeds.groups().some((some) => some.length > 1);
}

/** The cycles that have an ordinary component in them. */
export function cycles(plan: Order): Problem[] {
  const hint = "They open in file order, so one of them opens before a component that it uses.";
  return cycleWarnings(plan, hint, (group) => !areProviders(group));
}

/** The cycles of providers that a `setReferences` or a `lifecycle.after` closes. */
export function providerCycles(plan: Order): Problem[] {
  const hint = "Each opens after its needs, so one of them opens before a component that it looks up.";
  return cycleWarnings(plan, hint, (group) => areProviders(group) && !needEachOther(group));
}

function cycleWarnings(plan: Order, hint: string, isWanted: (cycle: readonly Member[]) => boolean): Problem[] {
  return plan.groups().flatMap((group) => {
    const [first] = group;
    if (!first || group.length === 1 || !isWanted(group)) return [];
    const tour = tourOf(first, group, plan);
    const names = tour.map((member) => member.name);
    const others = group.length - new Set(tour).size;
    const message = `these components form a cycle: ${names.join(" -> ")}${others > 0 ? `, with ${others} more` : ""}`;
    return problem({ severity: "warning", code: "CYCLE", message, hint, ...first.place() });
  });
}
