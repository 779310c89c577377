import type { Member } from "../composition/member";
import type { Order } from "../composition/plan";
import type { Failure } from "../problems/failures";
import { Call } from "./call";

/** What to do with each member in turn. */
export interface Walk {
  /** Null if there is nothing to wait for. A promise means that the member is not yet free for the step. */
  step(member: Member): Call | Promise<void> | null;
  onFailure(failure: Failure): void;
}

type Group = readonly Member[];

/** Dependencies first. */
export async function forward(order: Order, parallel: boolean, walk: Walk): Promise<void> {
  if (!parallel) return oneByOne(order.members, walk);
  for (const stage of order.stages()) await atOnce(stage, waitsOf(order, stage, false), walk);
}

/** Users first. */
export async function backward(order: Order, parallel: boolean, walk: Walk): Promise<void> {
  if (!parallel) return oneByOne(order.members.toReversed(), walk);
  for (const stage of order.stages().reverse()) {
    const reversed = stage.map((group) => group.toReversed()).reverse();
    await atOnce(reversed, waitsOf(order, reversed, true), walk);
  }
}

/** For each group, the groups that it waits for: those it needs, or when reversed, those that need it. */
function waitsOf(order: Order, groups: readonly Group[], reversed: boolean): number[][] {
  const positions = new Map(groups.flatMap((group, position) => group.map((member) => [member, position] as const)));
  const waits = groups.map((): number[] => []);
  for (const [member, user] of positions) {
    for (const need of order.needsOf(member)) {
      const needed = positions.get(need) ?? user;
      if (needed !== user) waits[reversed ? needed : user]?.push(reversed ? user : needed);
    }
  }
  return waits;
}

/**
 * It goes on from the end of each call, and not by `await`, which would double the promises of a start. Most calls
 * end before the next tick, so only the one that is pending then is given its timers.
 */
function oneByOne(members: readonly Member[], walk: Walk): Promise<void> {
  return new Promise((resolve) => {
    let index = 0;
    let call: ReturnType<Walk["step"]> = null;
    let isWatchDue = false;
    const watch = () => {
      isWatchDue = false;
      if (call instanceof Call) void call.watch();
    };
    const goOn = (): void => {
      for (;;) {
        if (call instanceof Call && call.failure) walk.onFailure(call.failure);
        if (index === members.length) return resolve();
        call = walk.step(members[index] as Member);
        if (call instanceof Promise) return void call.then(goOn);
        index++;
        if (call?.isPending) break;
      }
      call.next = goOn;
      if (!isWatchDue) process.nextTick(watch);
      isWatchDue = true;
    };
    goOn();
  });
}

async function atOnce(groups: readonly Group[], waits: readonly number[][], walk: Walk): Promise<void> {
  const done: Promise<void>[] = [];
  groups.forEach((group, position) => {
    const before = waits[position]?.flatMap((other) => done[other] ?? []) ?? [];
    done.push(before.length === 0 ? oneByOne(group, walk) : Promise.all(before).then(() => oneByOne(group, walk)));
  });
  await Promise.all(done);
}
