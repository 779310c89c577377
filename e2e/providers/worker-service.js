// A BullMQ worker as a provider, in a service with no config file. Its one job takes half a second.
const { setTimeout: sleep } = require("node:timers/promises");
const { Descriptor, Factory, LOGGER, Need, ProcessContainer } = require("@mortise/container");
const { Worker } = require("bullmq");
const { z } = require("zod");

const WORKER = new Descriptor("shop", "worker", "bullmq", "default", "1.0");

const factory = new Factory();
factory.provide(WORKER, {
  needs: { connection: Need.settings(z.object({ host: z.string(), port: z.coerce.number() })), logger: LOGGER },
  create({ connection, logger }) {
    const work = async ({ id }) => {
      logger.info(id, "job begun");
      return sleep(500, "mailed");
    };
    return new Worker("mail", work, { connection, autorun: false });
  },
  open: (worker) => worker.waitUntilReady(),
  ready: (worker, context) => void worker.run().catch(context.fail),
  close: (worker) => worker.close(),
});

const service = new ProcessContainer("mailer");
service.setConfigPath(null);
service.addFactory(factory);
service.addEntry("mortise:logger:console:default:1.0");
service.addEntry(WORKER, { host: "127.0.0.1", port: process.env.REDIS_PORT });
void service.run(process.argv);
