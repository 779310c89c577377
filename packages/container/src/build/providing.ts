import { type Context, CreateException, type Provider } from "@mortise/components";
import type { MaybePromise } from "../calls/steps";
import type { Supervisor } from "../calls/supervisor";
import type { Composition } from "../composition/composition";
import type { Member, Wanted } from "../composition/member";
import { disposerOf, methodOf, methodsFor } from "../composition/named-calls";
import { describeNeed } from "../composition/needs";
import { ScopedValues } from "./scoped-values";

/** A provider's object, and what the container calls for it. With no `methods`, that is the object itself. */
export interface Provided {
  object: unknown;
  methods: object | null;
}

const scopedValues = new WeakMap<Member, ScopedValues>();

/** Runs a provider on needs that have all been created. */
export function provide(
  member: Member,
  context: Context,
  composition: Composition,
  supervisor: Supervisor,
): MaybePromise<Provided> {
  const provider = member.provider as Provider;
  const wanted = member.wanted ?? [];
  const valueOf = (one: Wanted) =>
    valueFrom(
      member,
      one,
      one.found.map(({ component }) => component),
    );
  if (provider.kind === "class") return { object: new provider.type(...wanted.map(valueOf)), methods: null };

  const namedValues = () => Object.fromEntries(wanted.map((one) => [one.name, valueOf(one)]));
  if (provider.kind === "scoped") {
    const needsScoped = wanted.some((one) => one.found.some((found) => isAwaited(one, found)));
    const needs = needsScoped ? () => valuesInScope(member, wanted) : namedValues;
    const values = new ScopedValues(member, provider.options, needs, supervisor);
    scopedValues.set(member, values);
    return { object: values.getterFor(member, "was asked for"), methods: { close: () => values.finish() } };
  }

  const { options } = provider;
  const conclude = (object: unknown): Provided => {
    if (object == null)
      throw new CreateException(null, "its create gave nothing; return the object from it").withStackTrace("");
    // An object that it only passes on is closed by the member that it belongs to.
    const close = options.close?.bind(options) ?? (composition.hasObject(object) ? undefined : disposerOf(object));
    return {
      object,
      methods: methodsFor(object, Object.create(options, { close: { value: close } }) as typeof options),
    };
  };
  const result: unknown = options.create(namedValues(), context);
  return methodOf(result, "then") ? Promise.resolve(result).then(conclude) : conclude(result);
}

function valueFrom(asker: Member, { name, need, settings, found, redirected }: Wanted, components: unknown[]): unknown {
  if (need.kind === "settings") return need.convert(settings);
  if (need.kind !== "scoped") return need.convert(need.kind === "all" ? components : (components[0] ?? null));
  const values = scopedValues.get(found[0] as Member);
  // What is not scoped, such as a test's stand-in, is the value of every scope.
  const what = `asked for ${describeNeed(name, redirected?.[0]?.descriptor ?? need.descriptor)}`;
  return need.convert(values ? values.getterFor(asker, what) : () => Promise.resolve(components[0]));
}

/** A scoped provider gets the other scoped values that it needs as they are, with no function to call. */
const isAwaited = ({ need }: Wanted, found: Member) => scopedValues.has(found) && need.kind !== "scoped";

async function valuesInScope(member: Member, wanted: readonly Wanted[]): Promise<object> {
  const values: Record<string, unknown> = {};
  for (const one of wanted) {
    const components: unknown[] = [];
    for (const found of one.found) {
      components.push(isAwaited(one, found) ? await (found.component as () => Promise<unknown>)() : found.component);
    }
    values[one.name] = valueFrom(member, one, components);
  }
  return values;
}
