import { describeLocator, type IFactory } from "@mortise/components";
import { type BuildHost, EntryBuilder } from "../build/entry-builder";
import { Provisioner } from "../build/provisioner";
import type { Attribution } from "../calls/attribution";
import { StillCreating } from "../calls/set-references";
import { runSteps, type Steps } from "../calls/steps";
import type { Compositions } from "../composition/compositions";
import type { Builder } from "../composition/factories";
import { type Member, stepOf } from "../composition/member";
import { cancelled, type Problem, throwIfAny } from "../problems/problem";
import type { Arrivals } from "./arrivals";
import type { Departures } from "./departures";
import type { Tasks } from "./tasks";

interface InPlaceHost extends BuildHost {
  readonly attribution: Attribution;
  readonly compositions: Compositions;
}

/** Gives the providers to create, each with its place in the store. */
type Planning = (provisioner: Provisioner) => Steps<Member[]>;

/** Creates the providers that no draft plans: those of `putFromConfig`, of a required look-up, and of a removal. */
export class InPlace {
  readonly #host: InPlaceHost;
  readonly #tasks: Tasks;
  readonly #arrivals: Arrivals;
  readonly #departures: Departures;

  constructor(host: InPlaceHost, tasks: Tasks, arrivals: Arrivals, departures: Departures) {
    this.#host = host;
    this.#tasks = tasks;
    this.#arrivals = arrivals;
    this.#departures = departures;
  }

  /**
   * Gives the providers, and then whatever was created for them. If one fails, they all go again, and it gives none.
   * Those of `waiting` that they need are taken from that set, and created with them.
   */
  *create(builder: EntryBuilder, plan: Planning, waiting = new Set<Member>()): Steps<Member[]> {
    const { composition } = this.#host.attribution;
    const provisioner = new Provisioner(this.#host, composition, builder);
    const members = yield* provisioner.resolveAll(yield* plan(provisioner), (need) => waiting.delete(need));
    yield* provisioner.create(false);
    if (builder.problems.length === 0 && ![...members].some(({ isPlanned }) => isPlanned)) return [...members];
    for (const member of members) this.#departures.removeFailed(member, composition, null);
    return [];
  }

  /** The same, and starts them as a `put` would. */
  *provide(builder: EntryBuilder, plan: Planning): Steps<Member[]> {
    const { attribution, compositions, supervisor } = this.#host;
    const { composition, caller } = attribution;
    const members = yield* this.create(builder, plan);
    const isOpening = composition === compositions.inForce && !supervisor.state.is("closed", "linking");
    for (const member of members) {
      if (composition.isLinked || isOpening) attribution.actFor(caller, () => this.#arrivals.start(member, "ready"));
      // The linking may have passed it while it was being created.
      else if (member.isOnDemand) composition.moveToEnd(member);
    }
    return members;
  }

  /** A look-up cannot wait, so if the provider's `create` gives a promise, it throws {@link StillCreating}. */
  provideOnDemand(locator: unknown, factory: IFactory | null, made: Builder): unknown {
    const { attribution, supervisor } = this.#host;
    const { composition, caller } = attribution;
    const owner = caller && composition.has(caller) ? caller : null;
    const builder = new EntryBuilder(this.#host, composition, made);
    const outcome = runSteps(
      this.provide(builder, function* (provisioner) {
        const member = yield* provisioner.demand(locator, factory, owner, stepOf(owner));
        return member ? [member] : [];
      }),
    );
    if (!(outcome instanceof Promise) && outcome[0]) return outcome[0].component;
    if (!(outcome instanceof Promise)) throwIfAny(builder.problems);

    const problems = Promise.resolve(outcome).then((): Problem[] => builder.problems);
    if (owner?.state !== "linking") this.#tasks.track(problems);
    const created = problems.then((found) => {
      throwIfAny(supervisor.interrupted ? [...found, cancelled("start")] : found);
      const { additions } = composition;
      if (owner) additions.expectAgain(additions.ownedBy(owner).filter(({ member }) => !member.isOnDemand));
    });
    throw new StillCreating(describeLocator(locator), created);
  }
}
