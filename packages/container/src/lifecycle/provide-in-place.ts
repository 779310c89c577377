import { describeLocator, type IFactory } from "@mortise/components";
import type { Builder } from "../composition/factories";
import { type Member, stepOf } from "../composition/member";
import { cancelled, type Problem, throwIfAny } from "../problems/problem";
import { EntryBuilder } from "./entry-builder";
import { StillCreating } from "./linking";
import { Provisioner } from "./provisioner";
import type { Service } from "./service";
import { runSteps, type Steps } from "./steps";

/**
 * Creates providers that have been planned outside a draft, as by `putFromConfig` or a required look-up, and starts
 * them as a `put` would. If one fails, they all go again, with whatever was created for them.
 */
export function* provideInPlace(
  service: Service,
  builder: EntryBuilder,
  plan: (provisioner: Provisioner) => Steps<Member[]>,
): Steps<Member[]> {
  const { asked: composition, supervisor, edits } = service;
  const { asker } = supervisor;
  const provisioner = new Provisioner(service, composition, builder);
  const planned = yield* plan(provisioner);
  const members = new Set([...planned, ...provisioner.demanded]);
  for (const member of members) {
    const known = provisioner.demanded.length;
    if (member.state === "planned") yield* provisioner.resolve(member);
    for (const demanded of provisioner.demanded.slice(known)) members.add(demanded);
  }
  yield* provisioner.create(false);

  const hasFailed = builder.problems.length > 0 || [...members].some(({ state }) => state === "planned");
  const isOpening = composition === service.composition && !supervisor.state.is("closed", "linking");
  supervisor.actFor(asker, () => {
    for (const member of members) {
      if (hasFailed) edits.removeFailed(member, null);
      else if (composition.isLinked || isOpening) void edits.startMember(member, "ready");
      // The linking may have passed it while it was being created.
      else if (member.isOnDemand) composition.moveToEnd(member);
    }
  });
  return hasFailed ? [] : planned;
}

/** A look-up cannot wait, so if the provider's `create` gives a promise, it throws {@link StillCreating}. */
export function provideOnDemand(service: Service, locator: unknown, factory: IFactory, made: Builder): unknown {
  const { asked: composition, supervisor, edits } = service;
  const owner = supervisor.asker && composition.has(supervisor.asker) ? supervisor.asker : null;
  const builder = new EntryBuilder(service, composition, made);
  const outcome = runSteps(
    provideInPlace(service, builder, function* (provisioner) {
      const member = yield* provisioner.demand(locator, factory, owner, stepOf(owner));
      return member ? [member] : [];
    }),
  );
  if (!(outcome instanceof Promise) && outcome[0]) return outcome[0].component;
  if (!(outcome instanceof Promise)) throwIfAny(builder.problems);

  const problems = Promise.resolve(outcome).then((): Problem[] => builder.problems);
  if (owner?.state !== "linking") edits.track(problems);
  const created = problems.then((found) => {
    throwIfAny(supervisor.interrupted ? [...found, cancelled("start")] : found);
    if (owner) edits.expectAgain(composition.additions.ownedBy(owner).filter(({ member }) => !member.isOnDemand));
  });
  throw new StillCreating(describeLocator(locator), created);
}
