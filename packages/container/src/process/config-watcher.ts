import { statSync } from "node:fs";
import { SourceFile } from "../config/source-file";

const POLL_INTERVAL = 100;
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

/**
 * Follows a config file by polling its path. `fs.watch` follows an inode instead, and so loses the file on a save by
 * rename or a swap of symbolic links, and hears nothing on many mounted volumes.
 */
export class ConfigWatcher {
  readonly #path: string;
  #timer: NodeJS.Timeout | undefined;
  /** The text in force. */
  #applied: string | null;
  #seen: { stamp: string; since: number; handled: boolean };
  #busy = false;
  /** After a refusal, going back to the text in force is reloaded too, so that the log says all is well. */
  #wasRefused = false;

  /** Made before the file is first read, so that no change can fall between the two. */
  constructor(path: string) {
    this.#path = path;
    this.#seen = { stamp: this.#stamp(), since: 0, handled: true };
    this.#applied = this.#text();
  }

  /** `reload` reads the file at once, and says whether it is now in force. It must not reject. */
  start(reload: () => Promise<boolean>, warn: (message: string) => void): void {
    this.#timer = setInterval(() => {
      if (!this.#busy && this.#isDue(warn)) void this.apply(reload);
    }, POLL_INTERVAL);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /** Reloads whatever the file holds now. */
  async apply(reload: () => Promise<boolean>): Promise<void> {
    this.#busy = true;
    this.#seen = { stamp: this.#stamp(), since: 0, handled: true };
    const text = this.#text();
    this.#wasRefused = !(await reload());
    if (!this.#wasRefused) this.#applied = text;
    this.#busy = false;
  }

  #isDue(warn: (message: string) => void): boolean {
    const stamp = this.#stamp();
    // A change is acted on no sooner than the next poll, by when a writer has usually finished.
    if (stamp !== this.#seen.stamp) this.#seen = { stamp, since: performance.now(), handled: false };
    else if (!this.#seen.handled) {
      const [before, after] = [this.#applied ?? "", this.#text()];
      const looksCut = after === null || lostItsEnd(before, after);
      if (looksCut && performance.now() - this.#seen.since < TRUNCATION_WAIT) return false;
      if (this.#stamp() !== stamp) return false;
      this.#seen.handled = true;
      if (after === null || !stopsInMidLine(before, after)) return after !== before || this.#wasRefused;
      warn(`${this.#path} seems cut off in mid-line, so it was not reloaded; end it with a line break, or send SIGHUP`);
    }
    return false;
  }

  #stamp(): string {
    try {
      const { dev, ino, size, mtimeNs, ctimeNs } = statSync(this.#path, { bigint: true });
      return [dev, ino, size, mtimeNs, ctimeNs].join();
    } catch {
      return "missing";
    }
  }

  /** Null if it cannot be read. The reload then says why. */
  #text(): string | null {
    try {
      return SourceFile.read(this.#path).text;
    } catch {
      return null;
    }
  }
}
