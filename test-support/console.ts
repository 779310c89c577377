import { format } from "node:util";

/** Collects what each test of the file prints through the console. */
export function captureConsole() {
  const printed = { out: [], err: [] };
  beforeEach(() => {
    Object.assign(printed, { out: [], err: [] });
    jest.spyOn(console, "log").mockImplementation((...args) => printed.out.push(format(...args)));
    jest.spyOn(console, "error").mockImplementation((...args) => printed.err.push(format(...args)));
  });
  afterEach(() => jest.restoreAllMocks());
  return printed;
}
