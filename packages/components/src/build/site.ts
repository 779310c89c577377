/** A line of a V8 stack: `at name (file:line:column)`, or with no name and no brackets. */
const FRAME = /^\s*at (?:async )?(?:[^(]*? \((.+):(\d+):\d+\)|(.+):(\d+):\d+)$/m;

/** The place in the code from which a function was called. V8 makes the text of a stack only when it is read. */
export class Site {
  declare private readonly stack: unknown;

  /** `callee` is the function that is running, and whose caller is wanted. */
  constructor(callee: (...args: never[]) => unknown) {
    const { stackTraceLimit } = Error;
    Reflect.set(Error, "stackTraceLimit", 1);
    Error.captureStackTrace(this, callee);
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }

  /** The file is a path or a URL, as V8 gives it. Null if the stack does not say. */
  get place(): { file: string; line: number } | null {
    const found = typeof this.stack === "string" ? FRAME.exec(this.stack) : null;
    return found && { file: found[1] ?? found[3] ?? "", line: Number(found[2] ?? found[4]) };
  }
}
