import type { ContextLike, IReferenceable, IUnreferenceable } from "@mortise/components";
import { Assembly, type Blueprint, type Instance } from "./assembly/assembly";
import type { ComponentConfig } from "./config/component-config";
import { link, unlinkAll } from "./lifecycle/linking";
import { Member } from "./lifecycle/member";
import { startCancelled } from "./lifecycle/open-state";
import { runSteps } from "./lifecycle/steps";
import type { Supervisor } from "./lifecycle/supervisor";
import { linkProblem } from "./problems/failures";
import { byLine, type Problem, problem, problemError, throwIfAny } from "./problems/problem";
import type { ContainerReferences } from "./refer/container-references";
import { type ReloadResult, resultOf } from "./reload/reload-result";
import { Staging } from "./reload/staging";
import { SwitchOver } from "./reload/switch-over";

/** One run of a container, from its start to its stop. */
export class Service {
  readonly references: ContainerReferences;
  readonly supervisor: Supervisor;
  readonly #blueprint: Blueprint;
  readonly #assembly: Assembly;
  /** The container itself, which is linked like a component but is not in the references. */
  readonly #owner: Member;
  #members: ReadonlyMap<ComponentConfig, Member>;
  #extras: Instance[] = [];
  #reloads: Promise<unknown> = Promise.resolve();

  constructor(blueprint: Blueprint, supervisor: Supervisor, owner: IReferenceable & IUnreferenceable) {
    this.#blueprint = blueprint;
    this.#assembly = new Assembly(blueprint, supervisor);
    this.#members = this.#assembly.members;
    this.#owner = new Member(owner, "the container", "builtin");
    this.references = this.#assembly.references;
    this.supervisor = supervisor;
  }

  async start(context: ContextLike): Promise<void> {
    this.supervisor.begin("starting", context);
    await runSteps(this.#assembly.fill());
    throwIfAny(byLine(this.#assembly.builder.problems), context);
    const problems = this.supervisor.stopping ? [] : await this.#linkOwner();
    this.#extras = this.#owner.lookups.flatMap(({ kind, locator, found }) =>
      kind === "put" ? found.map(({ component }) => ({ locator, component })) : [],
    );
    if (problems.length === 0 && this.supervisor.stopping) problems.push(startCancelled());
    if (problems.length === 0) problems.push(...(await this.supervisor.problemsOf(this.references.open(context))));
    if (problems.length > 0) throwIfAny([...problems, ...(await this.#unlinkOwner())], context);
  }

  /** The supervisor has been told to stop, so a reload that is under way ends soon. */
  async stop(context: ContextLike): Promise<void> {
    await this.#reloads;
    const problems = await this.supervisor.problemsOf(this.references.close(context));
    throwIfAny([...problems, ...(await this.#unlinkOwner())], context);
  }

  /** Reloads run one at a time, in the order that they were asked for. */
  reload(context: ContextLike, config: readonly ComponentConfig[]): Promise<ReloadResult> {
    const reload = this.#reloads.then(async () => {
      this.#refuseIfStopping(context);
      this.supervisor.begin("reloading", context);
      try {
        return await this.#recompose(context, config);
      } finally {
        if (!this.supervisor.stopping) this.supervisor.begin("ready", context);
      }
    });
    this.#reloads = reload.catch(() => undefined);
    return reload;
  }

  async #recompose(context: ContextLike, config: readonly ComponentConfig[]): Promise<ReloadResult> {
    const { roster, parts } = this.references;
    await parts.arrivals.background.settle();
    const staging = new Staging(
      { roster, members: this.#members, owner: this.#owner, extras: this.#extras },
      { ...this.#blueprint, config },
    );
    const { assembly, problems } = await staging.prepare();
    if (this.supervisor.stopping) await staging.discard(assembly);
    this.#refuseIfStopping(context);
    throwIfAny(byLine(problems), context);

    const switchOver = new SwitchOver(this.references, staging, assembly);
    const failures = await switchOver.run();
    this.#refuseIfStopping(context);
    if (failures[0]?.code === "RESTORE_FAILED") this.supervisor.stop(context);
    throwIfAny(failures, context);

    this.#members = assembly.members;
    for (const [entry, member] of assembly.members) member.entry = entry;
    if (staging.stale.has(this.#owner)) {
      for (const failed of [...(await this.#unlinkOwner()), ...(await this.#linkOwner())])
        this.supervisor.report(failed);
    }
    return resultOf(switchOver, roster.members.values());
  }

  #refuseIfStopping(context: ContextLike): void {
    if (!this.supervisor.stopping) return;
    throw problemError([problem({ code: "RELOAD_CANCELLED", message: "the reload was cancelled by a stop" })], context);
  }

  async #linkOwner(): Promise<Problem[]> {
    const failure = await link(this.#owner, this.references.roster, this.references);
    return failure ? [linkProblem(failure, this.references, this.supervisor.redact)] : [];
  }

  async #unlinkOwner(): Promise<Problem[]> {
    return runSteps(unlinkAll([this.#owner], this.references.roster));
  }
}
