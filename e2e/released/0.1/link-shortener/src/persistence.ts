import { existsSync } from "node:fs";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import {
  type ConfigParams,
  type ContextLike,
  Descriptor,
  type IReferences,
  type IStateStore,
} from "@mortise/container";

export interface Link {
  code: string;
  url: string;
  visits: number;
}

export interface ILinkPersistence {
  load(context: ContextLike, code: string): Promise<Link | null>;
  save(context: ContextLike, link: Link): Promise<void>;
}

export const persistenceOf = (kind: string) =>
  new Descriptor<ILinkPersistence>("shortener", "persistence", kind, "*", "1.0");

export class MemoryPersistence implements ILinkPersistence {
  protected links = new Map<string, Link>();

  async load(_context: ContextLike, code: string): Promise<Link | null> {
    return this.links.get(code) ?? null;
  }

  async save(_context: ContextLike, link: Link): Promise<void> {
    this.links.set(link.code, link);
  }
}

/** Config: `path`. */
export class FilePersistence extends MemoryPersistence {
  #path = "data/links.json";
  #writing: Promise<void> = Promise.resolve();
  #nextWrite: Promise<void> | null = null;

  configure(config: ConfigParams): void {
    this.#path = config.getAsStringWithDefault("path", this.#path);
  }

  async open(): Promise<void> {
    await mkdir(dirname(this.#path), { recursive: true });
    const links = existsSync(this.#path) ? (JSON.parse(await readFile(this.#path, "utf8")) as Link[]) : [];
    this.links = new Map(links.map((link) => [link.code, link]));
  }

  /** Saves that come during one write share the next. */
  override async save(context: ContextLike, link: Link): Promise<void> {
    await super.save(context, link);
    const write = () => this.#write();
    await (this.#nextWrite ??= this.#writing = this.#writing.then(write, write));
  }

  async #write(): Promise<void> {
    this.#nextWrite = null;
    // By rename, so that a crash never leaves half a file.
    await writeFile(`${this.#path}.new`, JSON.stringify([...this.links.values()]));
    await rename(`${this.#path}.new`, this.#path);
  }
}

/** Keeps the links in whatever state store the config has. */
export class SharedPersistence implements ILinkPersistence {
  #store!: IStateStore;

  setReferences(references: IReferences): void {
    this.#store = references.getOneRequired(new Descriptor<IStateStore>("*", "state-store", "*", "*", "*"));
  }

  load(context: ContextLike, code: string): Promise<Link | null> {
    return this.#store.load<Link>(context, code);
  }

  async save(context: ContextLike, link: Link): Promise<void> {
    await this.#store.save(context, link.code, link);
  }
}
