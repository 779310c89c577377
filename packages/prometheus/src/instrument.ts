import type { Metric } from "prom-client";

/** Records a value in one series. */
export type Recorder = (value: number) => void;

/** A metric of prom-client's, and the way to record in it. */
export interface Instrument {
  metric: Metric;
  /** To be called once for each series. */
  recorderOf(labels: Record<string, string>): Recorder;
}

export interface Definition {
  name: string;
  help: string;
}
