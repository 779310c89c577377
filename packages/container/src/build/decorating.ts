import type { Context, Decoration, Provider } from "@mortise/components";
import type { Composition } from "../composition/composition";
import { Member } from "../composition/member";
import { wantedBy } from "../composition/needs";
import { ComponentConfig } from "../config/component-config";
import { type Problem, problem } from "../problems/problem";

/** A scope's value has no other moment than its creation and its close. */
const NOT_FOR_SCOPED = ["open", "ready", "drain", "health"] as const;

const leaveAsItIs = () => {};

/** A wrapper is a provider like any other, whose `create` gets the inner object first. */
function providerOf({ needs, options }: Decoration, inner: Member): Provider {
  const isScoped = inner.provider?.kind === "scoped";
  const wrapValue = async (values: unknown, context: Context) =>
    (await options.create(await (inner.component as () => unknown)(), values as never, context)) as unknown;
  const wrapObject = (values: unknown, context: Context): unknown =>
    options.create(inner.component, values as never, context);
  const create = { value: isScoped ? wrapValue : wrapObject };
  const close = { value: options.close ?? leaveAsItIs };
  return { kind: isScoped ? "scoped" : "object", needs, options: Object.create(options, { create, close }) as never };
}

/** It has the time-outs and the healing of the inner member's entry. */
export function planWrapper(locator: unknown, inner: Member, decoration: Decoration): Member {
  const provider = providerOf(decoration, inner);
  const wrapper = Member.planned(provider, locator, inner.source);
  wrapper.wrapping = { inner, decoration };
  wrapper.wanted = wantedBy(provider, new ComponentConfig(), []);
  wrapper.lifecycle = inner.lifecycle && { ...inner.lifecycle, after: [], rolling: undefined };
  wrapper.factory = inner.factory;
  wrapper.demandedAs = inner.demandedAs;
  return wrapper;
}

/** Puts a wrapper in the member's place under this locator, and gives it. In a reload that may be one which is running. */
export function wrap(
  composition: Composition,
  locator: unknown,
  inner: Member,
  decoration: Decoration,
  problems: Problem[],
): Member {
  const wrapper =
    composition.existing?.wrapperOf(inner, decoration, locator) ?? planWrapper(locator, inner, decoration);
  const idleCall = wrapper.provider?.kind === "scoped" && NOT_FOR_SCOPED.find((name) => decoration.options[name]);
  if (idleCall) {
    const message = `"${wrapper.name}" wraps the value of each scope, so nothing would call its "${idleCall}"`;
    problems.push(
      problem({ code: "BAD_DECORATOR", message, hint: "It takes needs, create and close.", ...wrapper.place() }),
    );
  }
  composition.wrap(locator, inner, wrapper);
  return wrapper;
}

/** Wraps all that a blueprint has listed. A stand-in replaces the wrappers too, and the container's own members have none. */
export function wrapListed(composition: Composition, standIns: ReadonlySet<Member>, problems: Problem[]): void {
  for (const decoration of composition.decorations) {
    for (const { locator, holder } of composition.places.find(decoration.target, "many").reverse())
      if (holder.source !== "builtin" && !standIns.has(holder))
        wrap(composition, locator, holder, decoration, problems);
  }
}
