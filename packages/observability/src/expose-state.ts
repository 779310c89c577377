/**
 * Shows each field of a base class's private state as a protected member of `owner`, as Pip.Services subclasses
 * expect. The base class itself works only on the state, which this gives back.
 *
 * A subclass may use the same name for something else. If it declares the name, or assigns to it before it has read
 * it, the member is the subclass's own from then on, and neither side disturbs the other.
 */
export function exposeState<State extends object>(owner: object, state: State): State {
  for (const name of Object.keys(state) as (keyof State)[]) {
    if (name in owner) continue;
    let wasRead = false;
    Object.defineProperty(owner, name, {
      configurable: true,
      get() {
        wasRead = true;
        return state[name];
      },
      set(value: State[keyof State]) {
        if (wasRead) state[name] = value;
        else Object.defineProperty(owner, name, { value, writable: true, enumerable: true });
      },
    });
  }
  return state;
}
