import type { Member } from "../composition/member";
import type { Order } from "../composition/plan";
import type { Failure } from "../problems/failures";
import { type Call, NEXT_TURN } from "./call";

/** What to do with each member in turn. */
export interface Walk {
  /** Null if there is nothing to wait for. A promise means that the member is not yet free for the step. */
  step(member: Member): Call | Promise<void> | null;
  onFailure(failure: Failure): void;
}

type Group = readonly Member[];

/** Dependencies first. */
export async function forward(order: Order, parallel: boolean, walk: Walk): Promise<void> {
  if (!parallel) return inTurn(order.members, walk);
  for (const stage of order.stages()) await atOnce(stage, waitsOf(order, stage, false), walk);
}

/** Users first. */
export async function backward(order: Order, parallel: boolean, walk: Walk): Promise<void> {
  if (!parallel) return inTurn(order.members.toReversed(), walk);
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

async function inTurn(members: readonly Member[], walk: Walk): Promise<void> {
  for (let index = 0; index < members.length; index++) {
    let call = walk.step(members[index] as Member);
    for (; call instanceof Promise; call = walk.step(members[index] as Member)) await call;
    if (call === null) continue;
    if (call.isPending) await NEXT_TURN;
    if (call.isPending) await call.watch();
    if (call.failure) walk.onFailure(call.failure);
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
