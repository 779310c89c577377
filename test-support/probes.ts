// By path, since the root package cannot have a workspace dependency.
import { ConfigParams, Descriptor, Factory } from "../packages/components";

export const descriptorOf = (name) => new Descriptor("test", "probe", "default", name, "1.0");

/** An entry for a probe. `uses` and `may_use` are names with commas. */
export const probe = (name, settings = {}) => ({ descriptor: `${descriptorOf(name)}`, ...settings });

/**
 * A container of real components that note each call in a journal. `behaviour["db.open"]` runs inside that call,
 * and `behaviour["db.open"] = null` takes the method away.
 */
export function containerOfProbes(Container, entries, behaviour = {}, options = {}) {
  const journal = [];
  function createProbe(name) {
    const component = { name, opened: false, isOpen: () => component.opened };
    const hooks = {
      configure: (config) => void (component.config = config),
      setReferences(references) {
        const namesIn = (key) => component.config?.get(key)?.split(",") ?? [];
        component.references = references;
        component.uses = [
          ...namesIn("uses").map((used) => references.getOneRequired(descriptorOf(used))),
          ...namesIn("may_use").flatMap((used) => references.getOptional(descriptorOf(used))),
        ];
      },
      open: () => void (component.opened = true),
      onReady() {},
      onDrain() {},
      close: () => void (component.opened = false),
      unsetReferences() {},
    };
    for (const [hook, effect] of Object.entries(hooks)) {
      if (behaviour[`${name}.${hook}`] === null) continue;
      component[hook] = (argument) => {
        journal.push(`${name}.${hook}`);
        const result = behaviour[`${name}.${hook}`]?.(argument, component);
        return result?.then ? result.then(() => effect(argument)) : effect(argument);
      };
    }
    return component;
  }

  const factory = new Factory();
  factory.register(descriptorOf("*"), (descriptor) => createProbe(descriptor.getName()));
  const container = new Container("test", null, options);
  container.addFactory(factory);
  container.configure(ConfigParams.fromValue(entries));
  /** The names of those that got this call, in order. */
  const callsOf = (hook) => journal.filter((call) => call.endsWith(`.${hook}`)).map((call) => call.split(".")[0]);
  return { container, journal, callsOf, createProbe, get: (name) => container.get(descriptorOf(name)) };
}

export const never = () => new Promise(() => {});
export const failWith = (message) => () => {
  throw new Error(message);
};

/** The error that a promise rejects with. */
export const rejectionOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error("Expected a rejection")),
    (error) => error,
  );

export async function until(condition, limit = 20_000) {
  for (const started = Date.now(); !(await condition()); await new Promise((resolve) => setTimeout(resolve, 10))) {
    if (Date.now() - started > limit) throw new Error(`Gave up waiting for: ${condition}`);
  }
}
