import {
  type Context,
  type ContextLike,
  ContextResolver,
  type IReferences,
  type IServiceState,
  type IWorkKeeper,
  Referencer,
  Scope,
} from "@mortise/components";
import { CompositeCounters } from "../count/counters";
import { CompositeLogger } from "../log/composite-logger";
import { membersOfComposite } from "../members-of-composite";
import { ServiceObservers } from "../observe/service-observers";
import { type Carrier, readCarrier, traceIdIn } from "./carrier";
import { runUnit } from "./run-unit";
import { WorkContext } from "./work-context";

/**
 * Runs messages, and other work that is neither a request nor a job. A provider gets one by the need `WORK`. Another
 * component makes one in `setReferences`, and a test can use `new Work()`, which logs and counts nothing.
 */
export class Work {
  readonly #logger: CompositeLogger;
  readonly #counters: CompositeCounters;
  readonly #service: IServiceState | null = null;
  readonly #keeper: IWorkKeeper | null = null;

  constructor(references?: IReferences | null) {
    this.#logger = new CompositeLogger(references);
    this.#counters = new CompositeCounters(references);
    if (!references) return;
    this.#service = Referencer.getService(references);
    this.#keeper = Referencer.getWorkKeeper(references);
    // The look-up makes the tracers close later, so that they still export the span of the last run.
    membersOfComposite(references, "tracer");
  }

  /**
   * Runs a function in a new scope, with a span and a duration metric, and gives its result. A failure is logged once,
   * and thrown again. What the component uses stays open until the run has ended. Once the component has closed, it
   * rejects with `COMPONENT_CLOSED`, and does not call the function.
   *
   * @param name The kind of work, such as "ship". It labels the metrics, so keep ids out of it.
   * @param carrier What the sender's {@link Work.carrier} gave. Without a valid one, the run begins a new trace.
   * @example
   * new Worker("orders", ({ data }) => work.run("ship", () => orders.ship(data.id), data.carrier), options);
   */
  async run<T>(name: string, work: (context: Context) => T | PromiseLike<T>, carrier?: unknown): Promise<T> {
    if (typeof name !== "string" || typeof work !== "function")
      throw new TypeError('work.run takes a name and a function, as in work.run("ship", () => orders.ship(id))');
    const sent = readCarrier(carrier);
    const context = new WorkContext(this.#service, traceIdIn(sent));
    const unit = { kind: "work", name, isScoped: true, logger: this.#logger, counters: this.#counters, carrier: sent };
    const run = () => runUnit(unit, context, () => work(context));
    const outcome = await (this.#keeper ? this.#keeper.keepOpenFor(context, run) : run());
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  }

  /**
   * The current trace as a plain object of strings, to send along with a message. It is empty where there is no trace.
   *
   * @param context By default the scope's. Pass that of a request or a job that has no scope.
   * @example
   * Scope.current()?.afterSuccess(() => queue.add("ship", { id, carrier: work.carrier() }));
   */
  carrier(context?: ContextLike): Carrier {
    const sender = context ?? Scope.current()?.context;
    const carrier: Carrier = {};
    for (const observer of ServiceObservers.activeIn(this.#service))
      Object.assign(carrier, observer.carrierOf?.(sender));
    const traceId = ContextResolver.getTraceId(sender) ?? traceIdIn(carrier);
    return traceId ? { ...carrier, trace_id: traceId } : carrier;
  }
}
