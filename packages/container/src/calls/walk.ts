import type { Member } from "../composition/member";
import type { Order } from "../composition/plan";
import type { Failure } from "../problems/failures";
import type { Pending } from "./call";

/** What to do with each member in turn. */
export interface Walk {
  /** Null if there is nothing to wait for. A promise means that the member is not yet free for the step. */
  step(member: Member): Pending | Promise<void> | null;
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

const oneByOne = (members: readonly Member[], walk: Walk) =>
  new Promise<void>((resolve) => new Walker(members, walk, resolve).goOn());

/**
 * It goes on from the end of each call, and not by `await`, which would double the promises of a start. Most calls
 * end before the next tick, so only the one that is pending then is given its timers.
 */
class Walker {
  readonly #members: readonly Member[];
  readonly #walk: Walk;
  readonly #onEnd: () => void;
  #index = 0;
  #call: Pending | null = null;
  #isWatchDue = false;

  constructor(members: readonly Member[], walk: Walk, onEnd: () => void) {
    this.#members = members;
    this.#walk = walk;
    this.#onEnd = onEnd;
  }

  goOn(): void {
    for (;;) {
      if (this.#call?.failure) this.#walk.onFailure(this.#call.failure);
      this.#call = null;
      if (this.#index === this.#members.length) return this.#onEnd();
      const call = this.#walk.step(this.#members[this.#index] as Member);
      if (call instanceof Promise) return void call.then(() => this.goOn());
      this.#index++;
      this.#call = call;
      if (!call?.isPending) continue;
      call.walker = this;
      if (!this.#isWatchDue) process.nextTick(Walker.#watch, this);
      this.#isWatchDue = true;
      return;
    }
  }

  static #watch(this: void, walker: Walker): void {
    walker.#isWatchDue = false;
    void walker.#call?.watch();
  }
}

async function atOnce(groups: readonly Group[], waits: readonly number[][], walk: Walk): Promise<void> {
  const done: Promise<void>[] = [];
  groups.forEach((group, position) => {
    const before = waits[position]?.flatMap((other) => done[other] ?? []) ?? [];
    done.push(before.length === 0 ? oneByOne(group, walk) : Promise.all(before).then(() => oneByOne(group, walk)));
  });
  await Promise.all(done);
}
