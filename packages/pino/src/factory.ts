import { StandardFactory } from "@mortise/components";
import { givenLoggerOf, PinoLogger, type PinoOptions } from "./pino-logger";

/** Creates `logger:pino`. */
export class DefaultPinoFactory extends StandardFactory {
  /** The options are those of every logger that it creates. */
  constructor(options: PinoOptions | null = null) {
    super();
    this.registerKinds("logger", { pino: PinoLogger.bind(null, { logger: givenLoggerOf(options) }) });
  }
}
