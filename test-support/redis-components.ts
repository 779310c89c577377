// By path, since the root package cannot have a workspace dependency.
import { ConfigParams, Descriptor } from "../packages/components";

/** Gives `open(type, settings, references?, context?)`, for settings as text or as data. What it opens is closed after each test. */
export function openerOf(RedisFactory) {
  const opened = [];
  afterEach(() => Promise.all(opened.splice(0).map((component) => component.close(null))));
  return async (type, settings, references, context = null) => {
    const component = new RedisFactory().create(new Descriptor("pip-services", type, "redis", "*", "1.0"));
    component.configure(
      typeof settings === "string" ? ConfigParams.fromString(settings) : ConfigParams.fromValue(settings),
    );
    if (references) component.setReferences(references);
    opened.push(component);
    await component.open(context);
    return component;
  };
}

export const isHealthy = (component) =>
  component.checkHealth(null).then(
    () => true,
    () => false,
  );

export const UNAVAILABLE = { code: "REDIS_UNAVAILABLE", status: 503 };
