import { Job, type JobContext, jobOf } from "@mortise/jobs";
import type { Batch, Latch } from "./parts";

export class Reminders extends Job {
  constructor(
    private readonly batch: () => Promise<Batch>,
    private readonly latch: Latch,
  ) {
    super();
  }

  async run({ scheduledTime }: JobContext): Promise<void> {
    (await this.batch()).write("reminded", scheduledTime);
    await this.latch.wait("reminders");
  }
}

export const Statements = jobOf(async ({ scheduledTime }, batch: () => Promise<Batch>, latch: Latch) => {
  (await batch()).write("stated", scheduledTime);
  await latch.wait("statements");
});
