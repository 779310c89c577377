import { readingOf } from "../config/container-config";
import { WatchedFile } from "./watched-file";

const POLL_INTERVAL = 100;

/** Polls the config, its overlays and the files of its secrets, and reloads once all of them are still. */
export class ConfigWatcher {
  readonly #configs: WatchedFile[];
  #secrets = new Map<string, WatchedFile>();
  #timer: NodeJS.Timeout | undefined;
  #busy = false;
  /** After a refusal, going back to the text in force is reloaded too, so that the log says all is well. */
  #wasRefused = false;
  #cutOff: WatchedFile | undefined;

  /** Made before the files are first read, so that no change can fall between the two. */
  constructor(paths: readonly string[]) {
    this.#configs = paths.map((path) => new WatchedFile(path, "config"));
    for (const file of this.#configs) file.applied = file.take();
  }

  /** Only the reading of a config tells which secrets it has. One that got nowhere leaves those that are known. */
  followSecretsOf(config: object): void {
    const { files, isTotal } = readingOf(config);
    const known = this.#secrets;
    this.#secrets = new Map(isTotal ? known : []);
    for (const [path, text] of files.flatMap(({ secretFiles }) => [...secretFiles])) {
      const file = known.get(path) ?? Object.assign(new WatchedFile(path, "secret"), { applied: text });
      this.#secrets.set(path, file);
    }
  }

  /** `reload` reads the files at once, and says whether they are now in force. It must not reject. */
  start(reload: () => Promise<boolean>, warn: (message: string) => void): void {
    this.#timer = setInterval(() => {
      if (!this.#busy && this.#isDue(warn)) void this.apply(reload);
    }, POLL_INTERVAL);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /** Reloads whatever the files hold now. */
  async apply(reload: () => Promise<boolean>): Promise<void> {
    this.#busy = true;
    const texts = new Map(this.#files.map((file) => [file, file.take()]));
    this.#wasRefused = !(await reload());
    if (!this.#wasRefused) for (const [file, text] of texts) file.applied = text;
    this.#busy = false;
  }

  get #files(): WatchedFile[] {
    return [...this.#configs, ...this.#secrets.values()];
  }

  #isDue(warn: (message: string) => void): boolean {
    const files = this.#files;
    const findings = files.map((file) => file.poll());
    const cutOff = files[findings.indexOf("cut off")];
    if (cutOff && cutOff !== this.#cutOff)
      warn(
        `${cutOff.path} seems cut off in mid-line, so it was not reloaded; end it with a line break, or send SIGHUP`,
      );
    this.#cutOff = cutOff;
    if (cutOff || findings.includes("unsettled")) return false;
    return findings.includes("changed") || (this.#wasRefused && findings.includes("touched"));
  }
}
