import { type ContextLike, Scope } from "@mortise/components";
import type { Blueprint } from "../build/blueprint";
import type { Supervisor } from "../calls/supervisor";
import { reportFailedRereads, rereadChangedFiles, type Rereads } from "../change/files-read";
import { type ReloadResult, resultOf } from "../change/reload-result";
import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { Withdrawals } from "../composition/withdrawals";
import type { Turns } from "../edits/turns";
import { cancelled, type Problem, problem, problemError } from "../problems/problem";

interface ReloadHost {
  readonly supervisor: Supervisor;
  readonly compositions: Compositions;
  readonly turns: Turns;
  /** Begins the stop of a service that has no composition left to run. */
  halt(context: ContextLike): void;
}

interface Request {
  readonly context: ContextLike;
  readonly blueprint: Blueprint;
  readonly rereading: Promise<Rereads> | null;
  /** The scope that asked for it. */
  readonly caller: Scope | null;
  /** Whether a component has failed, and is being tried again under `retry_for`. */
  isRetrying: boolean;
  /** These settle it if it takes over from a restart, and so does not wait for its turn. */
  readonly resolve: (result: ReloadResult) => void;
  readonly reject: (error: Error) => void;
}

/** A restart that keeps failing. */
export interface FailingRestart {
  readonly broken: readonly Member[];
  /** The composition that was in force as it began. */
  readonly origin: Composition;
}

const disturbing = new WeakSet<object>();

/** Whether the error is that of a reload whose order was to close the old components first. */
export const hasClosedFirst = (error: unknown) => disturbing.has(error as object);

/** A service's reloads, from the request to the result, and the blueprint that the last has put in force. */
export class Reloads {
  readonly #host: ReloadHost;
  readonly #waiting: Request[] = [];
  #current: Request | null = null;
  #blueprint: Blueprint | null = null;

  constructor(host: ReloadHost) {
    this.#host = host;
  }

  /** What the composition in force was made from. Null for references that are filled by hand. */
  get blueprint(): Blueprint | null {
    return this.#blueprint;
  }

  get isAnyWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  get isOneRunning(): boolean {
    return this.#current !== null;
  }

  get callers(): Scope[] {
    return [this.#current, ...this.#waiting].flatMap((request) => request?.caller ?? []);
  }

  /** For a start. */
  beginWith(blueprint: Blueprint): void {
    this.#blueprint = blueprint;
  }

  /**
   * It leaves the previous composition running if it rejects, except with `RESTORE_FAILED`. Components read their changed
   * files at once, so that neither a broken config nor a long wait keeps a certificate from being renewed.
   */
  request(context: ContextLike, readBlueprint: () => Blueprint): Promise<ReloadResult> {
    const { supervisor, compositions, turns } = this.#host;
    const rereading = rereadChangedFiles(compositions.inForce, supervisor);
    const reloading = new Promise<ReloadResult>((resolve, reject) => {
      const caller = Scope.current();
      const request = { context, blueprint: readBlueprint(), rereading, caller, isRetrying: false, resolve, reject };
      const takeTurn = async () => (this.#waiting[0] === request ? this.#runNext(() => this.#run(request)) : null);
      this.#waiting.push(request);
      turns.enqueue(takeTurn).then((result) => result && resolve(result), reject);
      this.#giveWayIfRetrying();
    });
    if (rereading === null) return reloading;
    return reloading.finally(async () => reportFailedRereads(await rereading, compositions.inForce, supervisor));
  }

  /**
   * Runs the first reload that is waiting as the next attempt of a restart, within that restart's turn. If it succeeds, the
   * service is running again. If not, the restart goes on, unless this gives problems.
   */
  takeOver(restart: FailingRestart): Promise<Problem[]> {
    const request = this.#waiting[0] as Request;
    return this.#runNext(() => this.#runInRestart(request, restart));
  }

  /** To be told of each failed attempt that `retry_for` follows with another. */
  onRetry(): void {
    if (this.#current) this.#current.isRetrying = true;
    this.#giveWayIfRetrying();
  }

  /** A newer reload may have the right password. One that has closed the old components would first have to restore them. */
  #giveWayIfRetrying(): void {
    const { supervisor, turns } = this.#host;
    if (!this.#current?.isRetrying || !this.isAnyWaiting || turns.transition.hasRolled) return;
    if (supervisor.state.is("restarting") || !turns.transition.closesFirst) supervisor.interrupt();
  }

  async #runNext<T>(run: () => Promise<T>): Promise<T> {
    const request = (this.#current = this.#waiting.shift() as Request);
    if (request.rereading) await request.rereading;
    return run().finally(() => (this.#current = null));
  }

  async #run(request: Request): Promise<ReloadResult> {
    const { supervisor, compositions, turns } = this.#host;
    const [{ context, blueprint }, { transition }, before] = [request, turns, compositions.inForce];
    if (supervisor.stopping) throw problemError([cancelled("reload")], context);
    supervisor.state.moveTo("reloading");
    this.#begin(request);

    const problems = await transition.apply(blueprint);
    const hasGivenWay = problems.length === 0 && supervisor.interrupted && !transition.hasRolled;
    if (hasGivenWay) problems.push(cancelled("reload", "a newer reload"));
    const mustUndo = problems.length > 0 && !supervisor.stopping;
    const problemsOfUndo = mustUndo ? await transition.undo(this.#blueprint as Blueprint, before) : [];
    if (supervisor.stopping && !transition.hasRolled) throw problemError([cancelled("reload")], context);
    if (problemsOfUndo.length > 0) {
      this.#host.halt(context);
      const message = "the reload failed, and so did restoring the previous components";
      throw problemError([problem({ code: "RESTORE_FAILED", message }), ...problems, ...problemsOfUndo], context);
    }
    if (problems.length === 0) return this.#succeed(request, before, transition.closed);
    supervisor.state.moveTo("running");
    throw this.#refusal(problems, context);
  }

  async #runInRestart(request: Request, { broken, origin }: FailingRestart): Promise<Problem[]> {
    const { supervisor, compositions, turns } = this.#host;
    const [{ context, blueprint }, { transition }, before] = [request, turns, compositions.inForce];
    this.#begin(request);

    const problems = supervisor.stopping ? null : await transition.restart(blueprint, broken, new Withdrawals());
    if (transition.hasRolled || (problems?.length === 0 && !supervisor.interrupted)) {
      const closed = new Set([...transition.closed].filter((member) => origin.has(member)));
      request.resolve(await this.#succeed(request, origin, closed, broken));
      return [];
    }
    if (problems === null || supervisor.stopping) request.reject(problemError([cancelled("reload")], context));
    else if (problems.length > 0) request.reject(this.#refusal(problems, context));
    else if (this.isAnyWaiting) request.reject(problemError([cancelled("reload", "a newer reload")], context));
    // A breakdown has cut it short, so its outcome says nothing.
    else this.#waiting.push(request);
    return supervisor.stopping ? [] : transition.revertSettings(before);
  }

  #begin({ context, blueprint }: Request): void {
    const { supervisor } = this.#host;
    supervisor.context = context;
    supervisor.secrets.keep(blueprint.assembly.allEntries);
  }

  async #succeed(
    request: Request,
    before: Composition,
    closed: ReadonlySet<Member>,
    broken: readonly Member[] = [],
  ): Promise<ReloadResult> {
    const { supervisor, compositions, turns } = this.#host;
    const reread = [...(request.rereading ? await request.rereading : [])].flatMap(([member, failure]) =>
      failure ? [] : member,
    );
    if (!supervisor.stopping) supervisor.state.moveTo("running");
    this.#blueprint = request.blueprint;
    const updated = new Set([...turns.transition.updates.members, ...reread]);
    return resultOf({ before, after: compositions.inForce, closed, updated, broken });
  }

  #refusal(problems: Problem[], context: ContextLike): Error {
    const error = problemError(problems, context);
    if (this.#host.turns.transition.closesFirst) disturbing.add(error);
    return error;
  }
}
