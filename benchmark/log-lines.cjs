// Prints the CPU time of one log line, in nanoseconds. Usage: node log-lines.cjs <contestant>
const assert = require("node:assert");
const { devNull } = require("node:os");
const pino = require("pino");
const { CompositeLogger, Context, Descriptor, References } = require("@mortise/container");
const { PinoLogger } = require("@mortise/pino");

const LINES = 300_000;
const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const MESSAGE = "Order %s has %d items";

function mortise(root) {
  const logger = new PinoLogger({ logger: root });
  logger.setSource("shop");
  return logger;
}

function through(logger) {
  const context = Context.fromTraceId(TRACE_ID);
  return (count) => logger.info(context, MESSAGE, "A-17", count);
}

/** Each takes a pino instance, and gives the function that writes a line with it. */
const CONTESTANTS = {
  pino(root) {
    const logger = root.child({ source: "shop" });
    return (count) => logger.info({ trace_id: TRACE_ID }, MESSAGE, "A-17", count);
  },
  mortise: (root) => through(mortise(root)),
  composite: (root) =>
    through(new CompositeLogger(References.fromTuples(new Descriptor("a", "logger", "b", "c", "1"), mortise(root)))),
};

const contestant = CONTESTANTS[process.argv[2]];
const write = contestant(pino(pino.destination({ dest: devNull, sync: true })));
for (let count = 0; count < LINES / 5; count++) write(count);
const before = process.cpuUsage();
for (let count = 0; count < LINES; count++) write(count);
const { user, system } = process.cpuUsage(before);

let line;
contestant(pino({ base: null, timestamp: false }, { write: (text) => (line = JSON.parse(text)) }))(3);
assert.deepStrictEqual(line, { level: 30, source: "shop", trace_id: TRACE_ID, msg: "Order A-17 has 3 items" });
console.log(JSON.stringify({ time: ((user + system) * 1000) / LINES }));
