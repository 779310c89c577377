const { ProcessContainer } = require("@mortise/container");
const { DefaultHttpFactory } = require("@mortise/http");
const { DefaultRedisFactory } = require("@mortise/redis");
const { factory } = require("./wiring");

const service = new ProcessContainer("shop");
for (const one of [factory, new DefaultHttpFactory(), new DefaultRedisFactory()]) service.addFactory(one);
void service.run(process.argv);
