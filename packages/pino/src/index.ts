export { DefaultPinoFactory } from "./factory";
export { PinoLogger, type PinoOptions } from "./pino-logger";
