import type { ContextLike } from "@mortise/components";
import { linkEach, linkingProblems } from "../calls/linking";
import { runSteps, type Steps } from "../calls/steps";
import { BringUp } from "../change/bring-up";
import { cancelled, type Problem, throwIfAny } from "../problems/problem";
import type { Service } from "../service/service";

// The way up for references that are filled by hand, and so have no blueprint for a transition to apply. Each step may
// be called again, and then does only what is left.

/** If one member fails to link, those before it are unlinked. */
export async function linkStored(service: Service, context: ContextLike): Promise<void> {
  const problems = await runSteps(linkAll(service));
  if (problems.length > 0)
    throwIfAny([...problems, ...(await service.supervisor.problemsOf(service.unlink(context)))], context);
}

export async function openStored(service: Service, context: ContextLike): Promise<void> {
  const { supervisor, runner, compositions, edits, composition } = service;
  composition.enrollStored();
  const problems = await new BringUp({ supervisor, runner, compositions, puts: edits.arrivals }, composition).run();
  service.throwUnlessStarted(problems, context);
}

/** Whether something that the references created has yet to be closed, though it may never have opened. */
export function holdsResources({ queue, composition }: Service): boolean {
  const isLive = [...composition.members].some(({ state, isSingleUse }) => state === "created" && isSingleUse);
  return isLive || queue.aside.size > 0;
}

function* linkAll({ composition, supervisor, runner, queue, edits }: Service): Steps<Problem[]> {
  if (composition.isLinked) return [];
  for (const unfinished of queue.aside) yield unfinished;
  const renewing = yield* edits.successors.renewProviders();
  if (renewing.length > 0) return renewing;
  composition.enrollStored();
  const failure = yield* linkEach(composition, supervisor, (member) => runner.link(member));
  const problems = linkingProblems(composition, supervisor, failure);
  if (problems.length === 0 && supervisor.interrupted) return [cancelled("start")];
  composition.isLinked = problems.length === 0;
  return problems;
}
