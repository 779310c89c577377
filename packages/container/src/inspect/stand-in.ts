const HOOKS = ["setReferences", "unsetReferences", "canCreate", "getKind", "equals", "then"];

const standIns = new WeakSet<object>();

export const isStandIn = (component: unknown) => standIns.has(component as object);

/** Takes the place of a component that is missing, so that a check can go on: any use of it does nothing. */
export function createStandIn(): object {
  const standIn: object = new Proxy(() => undefined, {
    apply: () => standIn,
    get(_target, key) {
      if (key === Symbol.toPrimitive) return () => "";
      // A composite walks up the prototypes until it meets a class with no name.
      if (key === "constructor") return undefined;
      return typeof key === "symbol" || HOOKS.includes(key) ? undefined : standIn;
    },
  });
  standIns.add(standIn);
  return standIn;
}
