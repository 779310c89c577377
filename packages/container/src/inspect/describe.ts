import { describeError } from "@mortise/commons";
import type {
  ComponentDescription,
  ComponentState,
  FailureDescription,
  ServiceDescription,
  WaitDescription,
} from "@mortise/components";
import type { Pending } from "../calls/call";
import { Retrying } from "../calls/retrying";
import type { ServiceState } from "../calls/state";
import type { Member, MemberState } from "../composition/member";
import { planOf } from "../composition/plan";
import type { NotedFailure } from "../composition/vitals";
import type { ComponentConfig } from "../config/component-config";
import { rolesOf } from "../config/entry-lifecycle";
import { nameOfModule } from "../modules/used-modules";
import { verbOf } from "../problems/failures";
import type { Service } from "../service/service";
import { describeSettings } from "./describe-settings";

const PHASES: Record<ServiceState, ServiceDescription["phase"]> = {
  closed: "closed",
  linking: "starting",
  opening: "starting",
  running: "ready",
  reloading: "reloading",
  restarting: "restarting",
  removing: "reloading",
  stopping: "stopping",
};

const STATES: Record<MemberState, ComponentState> = {
  planned: "waiting",
  creating: "opening",
  created: "waiting",
  linking: "waiting",
  linked: "waiting",
  opening: "opening",
  open: "open",
  readying: "open",
  ready: "ready",
  draining: "closing",
  closing: "closing",
  closed: "closed",
  unlinking: "closed",
  released: "closed",
};

/** What changes only with a member's entry. */
type Fixed = Pick<ComponentDescription, "module" | "file" | "line" | "roles" | "settings">;

/** Lines and masks take most of the time, and a page asks every few seconds. */
const known = new WeakMap<Member, { entry: ComponentConfig | null; fixed: Fixed }>();

/** Describes a service as it is at one moment. */
class Snapshot {
  readonly #service: Service;
  /** For each member, the call that has been waited for longest: a series of attempts, and not its latest. */
  readonly #waits = new Map<Member, Pending>();
  readonly #names = new Map<Member, string>();
  readonly #restarting: ReadonlySet<unknown>;
  readonly #broken: ReadonlySet<Member>;
  /** A start gives thousands of members the same few times. */
  readonly #times = new Map<number, string>();

  constructor(service: Service) {
    this.#service = service;
    for (const pending of service.supervisor.waiting)
      if (!this.#waits.has(pending.member)) this.#waits.set(pending.member, pending);
    this.#restarting = new Set(service.healer.restarting.map(({ base }) => base.vitals));
    this.#broken = new Set(service.supervisor.breakdowns.members);
    this.#nameMembers();
  }

  get components(): ComponentDescription[] {
    return Array.from(this.#names, ([member, name]) => this.#describe(member, name));
  }

  #nameMembers(): void {
    const { composition, supervisor } = this.#service;
    const members = supervisor.state.is("closed") ? [] : planOf(composition).opening.members;
    const counts = new Map<string, number>();
    for (const member of members.filter(({ source }) => source !== "builtin")) {
      const { name } = member;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      this.#names.set(member, counts.get(name) === 1 ? name : `${name} #${counts.get(name)}`);
    }
  }

  get waitingFor(): WaitDescription[] {
    return Array.from(this.#waits, ([member, pending]) => ({
      component: this.#names.get(member) ?? member.name,
      to: verbOf(pending.phase),
      since: this.timeOf(pending.since),
      lastError: isRetrying(pending) ? this.#failureOf(member.base.vitals?.lastError) : null,
    }));
  }

  timeOf(time: number): string {
    const text = this.#times.get(time) ?? new Date(time).toISOString();
    this.#times.set(time, text);
    return text;
  }

  #describe(member: Member, name: string): ComponentDescription {
    const { module, file, line, roles, settings } = this.#fixedOf(member);
    const [state, since] = this.#stateOf(member);
    // What goes wrong with a wrapper is noted with its component.
    const [{ health, vitals }, fresh] = [member, this.#freshBreakdownOf(member)];
    return {
      name,
      module,
      file,
      line,
      state,
      since: this.timeOf(since),
      uses: [...new Set(member.uses.reverse())].flatMap((used) => this.#names.get(used) ?? []),
      roles,
      restarts: vitals?.restarts ?? 0,
      lastError: this.#failureOf(fresh ?? vitals?.lastError),
      lastBreakdown: this.#failureOf(fresh ?? vitals?.lastBreakdown),
      health: health && {
        healthy: health.reason === null,
        reason: health.reason,
        since: this.timeOf(health.since),
        checkedAt: this.timeOf(health.checkedAt),
      },
      settings,
    };
  }

  #stateOf(member: Member): [ComponentState, since: number] {
    const [{ vitals }, wait] = [member.base, this.#waits.get(member)];
    if (vitals && !member.wrapping && this.#restarting.has(vitals)) return ["restarting", vitals.brokeAt];
    if (vitals && this.#broken.has(member) && member.isOpen) return ["broken", vitals.brokeAt];
    if (wait) return [isRetrying(wait) ? "retrying" : STATES[member.state], wait.since];
    const upSince = member.isOpen ? member.upSince : null;
    return [STATES[member.state], upSince ?? this.#service.supervisor.state.since];
  }

  /** A breakdown is among the vitals only once the container has acted on it. */
  #freshBreakdownOf(member: Member): NotedFailure | null {
    const [{ vitals }, { breakdowns, redact }] = [member.base, this.#service.supervisor];
    if (!vitals || !this.#broken.has(member)) return null;
    return { message: describeError(breakdowns.errorOf(member), redact).text, at: vitals.brokeAt };
  }

  #failureOf(failure: NotedFailure | null | undefined): FailureDescription | null {
    return failure ? { message: failure.message, at: this.timeOf(failure.at) } : null;
  }

  #fixedOf(member: Member): Fixed {
    const { entry } = member;
    const kept = known.get(member);
    if (kept?.entry === entry) return kept.fixed;
    const { file = null, line = null } = entry?.origin?.start ?? member.placeInCode;
    const module = member.registration?.module;
    const settings = describeSettings(member, this.#service.supervisor.redact);
    for (const setting of Object.values(settings)) Object.freeze(setting);
    const roles = Object.freeze(entry ? rolesOf(entry) : []) as string[];
    const fixed = {
      module: module ? nameOfModule(module) : null,
      file,
      line,
      roles,
      settings: Object.freeze(settings),
    };
    // A provider that has yet to be created may not have parsed its settings.
    if (!member.isPlanned) known.set(member, { entry, fixed });
    return fixed;
  }
}

const isRetrying = (pending: Pending) => pending instanceof Retrying && pending.isRetrying;

/** All of a description but the service's name and its history. */
export function describeService(service: Service | null): Omit<ServiceDescription, "name" | "history"> {
  if (service === null)
    return { phase: "closed", since: null, startedAt: null, roles: [], waitingFor: [], components: [] };
  const [snapshot, { state, options }] = [new Snapshot(service), service.supervisor];
  const { waitingFor, components } = snapshot;
  const [phase, since] = [PHASES[state.current], snapshot.timeOf(state.since)];
  return {
    phase,
    since,
    startedAt: snapshot.timeOf(state.startedAt),
    roles: [...(options.roles ?? [])],
    waitingFor,
    components,
  };
}
