import { writeSync } from "node:fs";

/** Prints in the usual way, or if that throws, straight to stderr. A broken console must never keep a service from closing. */
export function printSafely(text: string, print: () => void = () => console.error(text)): void {
  try {
    print();
  } catch {
    try {
      writeSync(2, `${text}\n`);
    } catch {
      // There is nowhere left to say it.
    }
  }
}
