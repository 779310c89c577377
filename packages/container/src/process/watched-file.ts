import { statSync } from "node:fs";
import { secretOf } from "../config/template-parameters";
import { readText } from "../config/text-file";

/** How long a file that has lost its end must stay as it is, before that counts as meant. */
const TRUNCATION_WAIT = 3000;

const linesOf = (text: string) => text.trimEnd().split("\n");

function lostItsEnd(before: string, after: string): boolean {
  const [old, current] = [linesOf(before), linesOf(after)];
  if (after.length < before.length && before.endsWith("\n") && !after.endsWith("\n")) return true;
  return current.length < old.length && (before.startsWith(after) || current.slice(-2).join() !== old.slice(-2).join());
}

function stopsInMidLine(before: string, after: string): boolean {
  if (after.trim() === "" || !before.endsWith("\n") || after.endsWith("\n")) return false;
  const [old, current] = [linesOf(before), linesOf(after)];
  const last = current.at(-1) ?? "";
  return (
    current.length <= old.length &&
    !old.includes(last) &&
    (current.length < old.length || old.some((line) => line.startsWith(last)))
  );
}

function isUnfinishedSecret(before: string, after: string): boolean {
  const lacksPemEnd = after.lastIndexOf("-----BEGIN ") > after.lastIndexOf("-----END ");
  return (
    before.startsWith(after) || after.trim() === "" || lacksPemEnd || (before.endsWith("\n") && !after.endsWith("\n"))
  );
}

/** Which file a path leads to, and a text that differs after any change of it. */
interface Stamp {
  readonly inode: string;
  readonly state: string;
}

const MISSING: Stamp = { inode: "", state: "" };

/** What a poll finds. A file is unsettled while a writer may still be at it. */
export type Finding = "same" | "touched" | "changed" | "unsettled" | "cut off";

/**
 * One file that is followed by its path. `fs.watch` follows an inode instead, and so loses the file on a save by
 * rename or a swap of symbolic links, and hears nothing on many mounted volumes.
 */
export class WatchedFile {
  /** The text in force. Null for a file that could not be read. */
  applied: string | null = null;
  /** The text that the last reload was given, if that has not ended. */
  #pending: string | null | undefined;
  #stamp: Stamp = MISSING;
  /** Whether its last change put another file in its place, as a rename does, and nothing has written to that since. */
  #wasReplacedWhole = false;
  #since = 0;
  #finding: Finding = "same";

  constructor(
    readonly path: string,
    readonly kind: "config" | "secret",
  ) {}

  /** For a reload that is about to read the file. It gives the text that the reload will find. */
  take(): string | null {
    [this.#stamp, this.#finding] = [this.#currentStamp(), "same"];
    return (this.#pending = this.#text());
  }

  /** To be told when no reload is under way any more. */
  settle(): void {
    this.#pending = undefined;
  }

  /** The same finding again and again, until the file changes or is taken. */
  poll(): Finding {
    const stamp = this.#currentStamp();
    // A change is acted on no sooner than the next poll, by when a writer has usually finished.
    if (stamp.state !== this.#stamp.state) {
      this.#wasReplacedWhole = this.#stamp !== MISSING && stamp.inode !== this.#stamp.inode;
      [this.#stamp, this.#since, this.#finding] = [stamp, performance.now(), "unsettled"];
    } else if (this.#finding === "unsettled") {
      const finding = this.#compare(this.applied ?? "", this.#text());
      if (this.#currentStamp().state === stamp.state) this.#finding = finding;
    }
    return this.#finding;
  }

  #compare(before: string, after: string | null): Finding {
    const isConfig = this.kind === "config";
    const isSameSecret = !isConfig && after !== null && this.applied !== null && secretOf(after) === secretOf(before);
    if (after === this.#pending) return "same";
    if (after === this.applied || isSameSecret) return this.#pending === undefined ? "touched" : "changed";
    const looksCut = after === null || (isConfig ? lostItsEnd : isUnfinishedSecret)(before, after);
    if (looksCut && performance.now() - this.#since < TRUNCATION_WAIT) return "unsettled";
    const mayBeCut = isConfig && after !== null && !this.#wasReplacedWhole;
    return mayBeCut && stopsInMidLine(before, after) ? "cut off" : "changed";
  }

  #currentStamp(): Stamp {
    try {
      const { dev, ino, size, mtimeNs, ctimeNs } = statSync(this.path, { bigint: true });
      return { inode: [dev, ino].join(), state: [dev, ino, size, mtimeNs, ctimeNs].join() };
    } catch {
      return MISSING;
    }
  }

  /** Null if it cannot be read. The reload then says why. */
  #text(): string | null {
    try {
      return readText(this.path, this.kind);
    } catch {
      return null;
    }
  }
}
