import type { Untyped } from "@mortise/commons";
import type { ContextLike } from "../context/context";
import type { IExecutable } from "./lifecycle";
import { callIfPresent } from "./optional-call";
import type { Parameters } from "./parameters";

type Components = readonly unknown[] | null;

/** Opens components by hand, one at a time. Those without the method are skipped. */
export class Opener {
  /** A component without `isOpen` counts as open. */
  static isOpenOne(component: unknown): boolean {
    return Boolean(callIfPresent(component, "isOpen") ?? true);
  }

  static isOpen(components: Components): boolean {
    return (components ?? []).every((component) => Opener.isOpenOne(component));
  }

  static async openOne(context: ContextLike, component: unknown): Promise<void> {
    await callIfPresent(component, "open", context);
  }

  static async open(context: ContextLike, components: Components): Promise<void> {
    for (const component of components ?? []) await Opener.openOne(context, component);
  }
}

/** Closes components by hand, in the order given. Those without the method are skipped. */
export class Closer {
  static async closeOne(context: ContextLike, component: unknown): Promise<void> {
    await callIfPresent(component, "close", context);
  }

  /** A failure stops nothing. One is thrown as it is, and several as an `AggregateError`. */
  static async close(context: ContextLike, components: Components): Promise<void> {
    const errors: unknown[] = [];
    for (const component of components ?? [])
      await Closer.closeOne(context, component).catch((error) => errors.push(error));
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} components failed to close`);
    if (errors.length === 1) throw errors[0];
  }
}

/** Clears the state of components. Those without the method are skipped. */
export class Cleaner {
  static async clearOne(context: ContextLike, component: unknown): Promise<void> {
    await callIfPresent(component, "clear", context);
  }

  static async clear(context: ContextLike, components: Components): Promise<void> {
    for (const component of components ?? []) await Cleaner.clearOne(context, component);
  }
}

/** Executes components, one at a time. Those without the method are skipped. */
export class Executor {
  static async executeOne(context: ContextLike, component: unknown, args: Parameters | null): Promise<Untyped> {
    return (await callIfPresent(component, "execute", context, args)) ?? null;
  }

  /** The results of those that were executed. */
  static async execute(context: ContextLike, components: Components, args: Parameters | null): Promise<Untyped[]> {
    const results: unknown[] = [];
    for (const component of components ?? []) {
      const executable = typeof (component as Partial<IExecutable> | null)?.execute === "function";
      if (executable) results.push(await Executor.executeOne(context, component, args));
    }
    return results;
  }
}

/** Notifies components at once, without waiting for them. Those without the method are skipped. */
export class Notifier {
  static notifyOne(context: ContextLike, component: unknown, args: Parameters | null): void {
    callIfPresent(component, "notify", context, args);
  }

  static notify(context: ContextLike, components: Components, args: Parameters | null): void {
    for (const component of components ?? []) Notifier.notifyOne(context, component, args);
  }
}
