import { readingOf } from "../config/container-config";
import { type Refusal, ReloadRetries } from "./reload-retries";
import { WatchedFile } from "./watched-file";

const POLL_INTERVAL = 100;
/** A reload may wait minutes for old work, and a second one is what ends that wait. A third would only repeat the second. */
const MAX_UNDER_WAY = 2;

/** What the watcher needs of its container. */
export interface Watched {
  /** Reads the files at once. It gives null if they are now in force, and must not reject. */
  reload(): Promise<Refusal | null>;
  /** The files that the components themselves have read, each with its text. */
  filesRead(): ReadonlyMap<string, string>;
  warn(message: string): void;
}

/** Polls the config, its overlays, and the files of its secrets and its components, and reloads once all of them are still. */
export class ConfigWatcher {
  readonly #watched: Watched;
  readonly #configs: WatchedFile[];
  readonly #retries = new ReloadRetries();
  #secrets = new Map<string, WatchedFile>();
  #ofComponents = new Map<string, WatchedFile>();
  #timer: NodeJS.Timeout | undefined;
  #underWay = 0;
  /** After a refusal, going back to the text in force is reloaded too, so that the log says all is well. */
  #wasRefused = false;
  #cutOff: WatchedFile | undefined;

  /** Made before the files are first read, so that no change can fall between the two. */
  constructor(paths: readonly string[], watched: Watched) {
    this.#watched = watched;
    this.#configs = paths.map((path) => new WatchedFile(path, "config"));
    for (const file of this.#configs) {
      file.applied = file.take();
      file.settle();
    }
  }

  /** Only the reading of a config tells which secrets it has. One that got nowhere leaves those that are known. */
  followSecretsOf(config: object): void {
    const { files, isTotal } = readingOf(config);
    const read = files.flatMap(({ secretFiles }) => [...secretFiles]);
    this.#secrets = new Map([...(isTotal ? this.#secrets : []), ...filesToFollow(read, this.#secrets)]);
  }

  start(): void {
    this.#followComponents();
    this.#timer = setInterval(() => this.#poll(), POLL_INTERVAL);
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  /** To be told of each component that breaks. */
  onBreakdown(): void {
    this.#retries.hasten();
  }

  /** Reloads whatever the files hold now. */
  async apply(isRetry = false): Promise<void> {
    const texts = new Map(this.#files.map((file) => [file, file.take()]));
    this.#retries.begin(isRetry);
    this.#underWay++;
    const refusal = await this.#watched.reload();
    if (--this.#underWay === 0) for (const file of texts.keys()) file.settle();
    this.#wasRefused = refusal !== null;
    if (refusal === null) for (const [file, text] of texts) file.applied = text;
    if (this.#timer === undefined) return;
    this.#followComponents();
    const plan = refusal && this.#underWay === 0 && this.#retries.planAfter(refusal);
    if (plan) this.#watched.warn(plan);
  }

  get #files(): WatchedFile[] {
    return [...this.#configs, ...this.#secrets.values(), ...this.#ofComponents.values()];
  }

  #followComponents(): void {
    this.#ofComponents = new Map(filesToFollow([...this.#watched.filesRead()], this.#ofComponents));
  }

  #poll(): void {
    if (this.#underWay >= MAX_UNDER_WAY) return;
    const files = this.#files;
    const findings = files.map((file) => file.poll());
    this.#noteCutOff(files[findings.indexOf("cut off")]);
    if (this.#cutOff || findings.includes("unsettled")) return;
    if (findings.includes("changed") || (this.#wasRefused && findings.includes("touched"))) void this.apply();
    else if (this.#retries.isDue) void this.apply(true);
  }

  #noteCutOff(file: WatchedFile | undefined): void {
    if (file && file !== this.#cutOff)
      this.#watched.warn(
        `${file.path} seems cut off in mid-line, so it was not reloaded; end it with a line break, or send SIGHUP`,
      );
    this.#cutOff = file;
  }
}

/** Certificates get the same precautions as secrets. A file that is known keeps what has been seen of it. */
function filesToFollow(read: [string, string | null][], known: Map<string, WatchedFile>): [string, WatchedFile][] {
  return read.map(([path, applied]) => [
    path,
    known.get(path) ?? Object.assign(new WatchedFile(path, "secret"), { applied }),
  ]);
}
