import { describeLocator, type IFactory } from "@mortise/components";
import { EntryBuilder } from "../build/entry-builder";
import { Provisioner } from "../build/provisioner";
import { StillCreating } from "../calls/linking";
import { runSteps, type Steps } from "../calls/steps";
import type { Builder } from "../composition/factories";
import { type Member, stepOf } from "../composition/member";
import { cancelled, type Problem, throwIfAny } from "../problems/problem";
import type { Service } from "../service/service";

type Planning = (provisioner: Provisioner) => Steps<Member[]>;

/**
 * Creates providers that are planned outside a draft, as by `putFromConfig` or a required look-up. It gives them, and
 * then whatever was created for them. If one fails, they all go again, and it gives none.
 */
export function* createInPlace(service: Service, builder: EntryBuilder, plan: Planning): Steps<Member[]> {
  const { asked: composition, supervisor, edits } = service;
  const { asker } = supervisor;
  const provisioner = new Provisioner(service, composition, builder);
  const members = new Set([...(yield* plan(provisioner)), ...provisioner.demanded]);
  for (const member of members) {
    const known = provisioner.demanded.length;
    if (member.state === "planned") yield* provisioner.resolve(member);
    for (const demanded of provisioner.demanded.slice(known)) members.add(demanded);
  }
  yield* provisioner.create(false);
  if (builder.problems.length === 0 && ![...members].some(({ isPlanned }) => isPlanned)) return [...members];
  supervisor.actFor(asker, () => members.forEach((member) => edits.removeFailed(member, null)));
  return [];
}

/** The same, and starts them as a `put` would. */
export function* provideInPlace(service: Service, builder: EntryBuilder, plan: Planning): Steps<Member[]> {
  const { asked: composition, supervisor, edits } = service;
  const { asker } = supervisor;
  const members = yield* createInPlace(service, builder, plan);
  const isOpening = composition === service.composition && !supervisor.state.is("closed", "linking");
  for (const member of members) {
    if (composition.isLinked || isOpening) supervisor.actFor(asker, () => edits.startMember(member, "ready"));
    // The linking may have passed it while it was being created.
    else if (member.isOnDemand) composition.moveToEnd(member);
  }
  return members;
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
