import { type ContextLike, Scope } from "@mortise/components";
import { allEntriesOf, type Blueprint } from "../build/blueprint";
import type { Supervisor } from "../calls/supervisor";
import { rereadChangedFiles } from "../change/files-read";
import { type ReloadResult, resultOf } from "../change/reload-result";
import type { Composition } from "../composition/composition";
import type { Compositions } from "../composition/compositions";
import type { Member } from "../composition/member";
import { Withdrawals } from "../composition/withdrawals";
import type { Turns } from "../edits/turns";
import { cancelled, type Problem, problem, problemError, throwIfAny } from "../problems/problem";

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
  /** The scope that asked for it. */
  readonly caller: Scope | null;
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

/** A service's reloads, from the request to the result, and the blueprint that the last has put in force. */
export class Reloads {
  /** What the composition in force was made from. Null for references that are filled by hand. */
  blueprint: Blueprint | null = null;
  /** Whether the last one was of the order that closes the old components first. */
  hasClosedFirst = false;

  readonly #host: ReloadHost;
  readonly #waiting: Request[] = [];
  #current: Request | null = null;

  constructor(host: ReloadHost) {
    this.#host = host;
  }

  get isAnyWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  get callers(): Scope[] {
    return [this.#current, ...this.#waiting].flatMap((request) => request?.caller ?? []);
  }

  /** It leaves the previous composition running if it rejects, except with `RESTORE_FAILED`. */
  request(context: ContextLike, blueprint: Blueprint): Promise<ReloadResult> {
    return new Promise((resolve, reject) => {
      const request = { context, blueprint, caller: Scope.current(), resolve, reject };
      const takeTurn = async () => (this.#waiting[0] === request ? this.#with(() => this.#run(request)) : null);
      this.#waiting.push(request);
      this.#host.turns.enqueue(takeTurn).then((result) => result && resolve(result), reject);
    });
  }

  /**
   * Runs the first reload that is waiting as the next attempt of a restart, within that restart's turn. If it succeeds, the
   * service is running again. If not, the restart goes on, unless this gives problems.
   */
  takeOver(restart: FailingRestart): Promise<Problem[]> {
    const request = this.#waiting[0] as Request;
    return this.#with(() => this.#runInRestart(request, restart));
  }

  /** Takes the first request that is waiting, and does its work. */
  async #with<T>(work: () => Promise<T>): Promise<T> {
    this.#current = this.#waiting.shift() ?? null;
    try {
      return await work();
    } finally {
      this.hasClosedFirst = this.#host.turns.transition.closesFirst;
      this.#current = null;
    }
  }

  async #run(request: Request): Promise<ReloadResult> {
    const { supervisor, compositions, turns } = this.#host;
    const [{ context, blueprint }, { transition }, before] = [request, turns, compositions.inForce];
    if (supervisor.stopping) throw problemError([cancelled("reload")], context);
    supervisor.state.moveTo("reloading");
    this.#begin(request);

    const problems = await transition.apply(blueprint);
    const mustUndo = problems.length > 0 && !supervisor.stopping;
    const problemsOfUndo = mustUndo ? await transition.undo(this.blueprint as Blueprint, before) : [];
    if (supervisor.stopping && !transition.hasRolled) throw problemError([cancelled("reload")], context);
    if (problemsOfUndo.length > 0) {
      this.#host.halt(context);
      const message = "the reload failed, and so did restoring the previous components";
      throw problemError([problem({ code: "RESTORE_FAILED", message }), ...problems, ...problemsOfUndo], context);
    }
    const reread = await this.#end();
    throwIfAny(problems, context);
    return this.#succeed(blueprint, before, transition.closed, reread);
  }

  async #runInRestart(request: Request, { broken, origin }: FailingRestart): Promise<Problem[]> {
    const { supervisor, compositions, turns } = this.#host;
    const [{ context, blueprint }, { transition }, before] = [request, turns, compositions.inForce];
    this.#begin(request);

    const problems = await transition.restart(blueprint, broken, new Withdrawals());
    if (transition.hasRolled || (problems.length === 0 && !supervisor.interrupted)) {
      const closed = new Set([...transition.closed].filter((member) => origin.has(member)));
      request.resolve(this.#succeed(blueprint, origin, closed, await this.#end()));
      return [];
    }
    if (supervisor.stopping) request.reject(problemError([cancelled("reload")], context));
    else if (problems.length > 0) request.reject(problemError(problems, context));
    else if (this.isAnyWaiting) request.reject(problemError([cancelled("reload", "a newer reload")], context));
    // A breakdown has cut it short, so its outcome says nothing.
    else this.#waiting.push(request);
    return supervisor.stopping ? [] : transition.revertSettings(before);
  }

  #begin({ context, blueprint }: Request): void {
    const { supervisor } = this.#host;
    supervisor.context = context;
    supervisor.secrets.keep(allEntriesOf(blueprint));
  }

  /** Gives the members that have read their files again. A refused config does not keep a certificate from being renewed. */
  async #end(): Promise<Member[]> {
    const { supervisor, compositions } = this.#host;
    const reread = await rereadChangedFiles(compositions.inForce, supervisor);
    if (!supervisor.stopping) supervisor.state.moveTo("running");
    return reread;
  }

  #succeed(blueprint: Blueprint, before: Composition, closed: ReadonlySet<Member>, reread: Member[]): ReloadResult {
    const { compositions, turns } = this.#host;
    this.blueprint = blueprint;
    return resultOf(before, compositions.inForce, closed, new Set([...turns.transition.updates.members, ...reread]));
  }
}
