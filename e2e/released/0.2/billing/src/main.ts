import { parseArgs } from "node:util";
import {
  Descriptor,
  Factory,
  type IStateStore,
  type Lock,
  LOGGER,
  Need,
  ProcessContainer,
  SettingRules,
} from "@mortise/container";
import { DefaultHttpFactory } from "@mortise/http";
import { DefaultRedisFactory } from "@mortise/redis";
import { BillingController, type Options } from "./controller";
import { Reminders, Statements } from "./jobs";
import { Batch, Gateway, Latch, type Notifier } from "./parts";

/** The program's own arguments are `--tenant <name>`, `-v`, and the names of files after `--`. */
function optionsIn(args: string[]): Options {
  const { values } = parseArgs({
    args,
    strict: false,
    options: { tenant: { type: "string" }, verbose: { type: "boolean", short: "v" } },
  });
  const files = args.includes("--") ? args.slice(args.indexOf("--") + 1) : [];
  return { tenant: `${values.tenant ?? "nobody"}`, verbose: values.verbose === true, files };
}

const STORE = new Descriptor<IStateStore>("*", "state-store", "*", "*", "1.0");
const LOCK = new Descriptor<Lock>("*", "lock", "*", "*", "1.0");
const NOTIFIER = new Descriptor<Notifier>("billing", "notifier", "console", "*", "1.0");

const required = SettingRules.required(SettingRules.text);
const factory = new Factory();

const OPTIONS = factory.provide("billing:options:argv:default:1.0", { create: () => optionsIn(process.argv.slice(2)) });
const LATCH = factory.provide("billing:latch:memory:default:1.0", {
  create: () => new Latch(),
  drain: (latch) => latch.release(),
});
const GATEWAY = factory.provide("billing:gateway:signing:*:1.0", {
  needs: { settings: Need.settings(SettingRules.schema({ key: required, currency: required })) },
  create: async ({ settings }, context) => new Gateway(settings.key, settings.currency, context.fail),
  open: (gateway) => console.log(`> gateway ${gateway.connection} opened`),
  close: (gateway) => console.log(`> gateway ${gateway.connection} closed`),
});
const BATCH = factory.provideScoped("billing:batch:state:default:1.0", {
  needs: { store: STORE },
  create: ({ store }) => new Batch(store),
  close: (batch, error) => (error ? console.log("> batch dropped") : batch.commit()),
});
factory.provide(NOTIFIER, {
  needs: { logger: LOGGER },
  create: ({ logger }) => ({ notify: (text: string) => logger.info(null, "Notice of %s", text) }),
});
factory.provideClass("billing:job:reminders:*:1.0", Reminders, [Need.scoped(BATCH), LATCH]);
factory.provideClass("billing:job:statements:*:1.0", Statements, [Need.scoped(BATCH), LATCH]);
factory.provideClass("billing:controller:http:*:1.0", BillingController, [
  OPTIONS,
  GATEWAY,
  Need.scoped(BATCH),
  LOCK,
  LATCH,
  Need.optional(NOTIFIER),
]);

const service = new ProcessContainer("billing", "Signs and stores invoices");
for (const one of [factory, new DefaultHttpFactory(), new DefaultRedisFactory()]) service.addFactory(one);
void service.run(process.argv);
