import { type Container, Descriptor, Factory, Need, SettingRules } from "@mortise/container";
import { DefaultHttpFactory } from "@mortise/http";
import { GreeterController } from "./greeter-controller.js";
import { type Clock, Greeter } from "./greeter.js";

// A descriptor names a part of the service: its group, type, kind, name and version.
export const CLOCK = new Descriptor<Clock>("app", "clock", "system", "default", "1.0");
export const GREETER = new Descriptor<Greeter>("app", "greeter", "default", "default", "1.0");
const GREETER_CONTROLLER = new Descriptor("app", "controller", "http", "greeter", "1.0");

const greeterSettings = SettingRules.schema({ greeting: SettingRules.required(SettingRules.text) });

const factory = new Factory();
factory.provide(CLOCK, { create: () => ({ now: () => new Date() }) });
factory.provide(GREETER, {
  needs: { settings: Need.settings(greeterSettings), clock: CLOCK },
  create: ({ settings, clock }) => new Greeter(settings.greeting, clock),
});
factory.provideClass(GREETER_CONTROLLER, GreeterController, [GREETER]);

/** Tells a container how to make each part. config/config.yml says which parts run. */
export function wire(container: Container) {
  container.addFactory(new DefaultHttpFactory());
  container.addFactory(factory);
}
