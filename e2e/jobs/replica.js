// A job that notes each run in a file which its replicas share. A run goes on while the file HOLD exists.
const { appendFileSync, existsSync } = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const { Job } = require("@mortise/jobs");

const { JOURNAL, HOLD, SKEW = 0 } = process.env;
const trueNow = Date.now;
Date.now = () => trueNow() + Number(SKEW);

exports.Noting = class extends Job {
  async run({ scheduledTime }) {
    const note = (step) => {
      const record = { step, pid: process.pid, time: scheduledTime.getTime(), at: trueNow() };
      appendFileSync(JOURNAL, `${JSON.stringify(record)}\n`);
    };
    const isHeld = existsSync(HOLD);
    note(isHeld ? "held" : "start");
    while (isHeld && existsSync(HOLD)) await sleep(10);
    note("end");
  }
};
