import { Cron, CronPattern } from "croner";

/** The times at which a job is due, in milliseconds since 1970. Every replica computes the same ones. */
export interface Schedule {
  /** The first time after this one, or Infinity. */
  after(time: number): number;
  /** The last time that is not after this one, or -Infinity. */
  upTo(time: number): number;
}

/** Counted from 1970 and not from the start, so that replicas agree, and a restart does not put a run off. */
export function intervalSchedule(interval: number): Schedule {
  const upTo = (time: number) => time - (time % interval);
  return { upTo, after: (time) => upTo(time) + interval };
}

/** No field for the year, so that a schedule which is valid today cannot run out. */
const FIELDS = { mode: "5-or-6-parts" } as const;

/** Throws for an expression that is not valid. Croner only does the arithmetic here, and sets no timer. */
export function cronSchedule(expression: string, timeZone: string): Schedule {
  // `Cron` alone would read a text with a colon as one date.
  new CronPattern(expression, undefined, FIELDS);
  const cron = new Cron(expression, { ...FIELDS, timezone: timeZone });
  const startOfNextSecond = (time: number) => new Date(time - (time % 1000) + 1000);
  return {
    after: (time) => cron.nextRun(new Date(time))?.getTime() ?? Infinity,
    upTo: (time) => cron.previousRuns(1, startOfNextSecond(time))[0]?.getTime() ?? -Infinity,
  };
}
