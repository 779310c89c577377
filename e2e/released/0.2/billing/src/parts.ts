import { createHmac } from "node:crypto";
import type { IStateStore } from "@mortise/container";

/** Stands for a third party's client, which knows nothing of Mortise and can lose its connection. */
export class Gateway {
  static #connections = 0;
  readonly connection = ++Gateway.#connections;

  constructor(
    private readonly key: string,
    readonly currency: string,
    readonly disconnect: (error: Error) => void,
  ) {}

  sign(text: string): string {
    return createHmac("sha256", this.key).update(text).digest("hex");
  }
}

/** The writes of one request or one run, which are stored together when it succeeds. */
export class Batch {
  readonly #writes = new Map<string, unknown>();

  constructor(private readonly store: IStateStore) {}

  write(key: string, value: unknown): void {
    this.#writes.set(key, value);
  }

  async commit(): Promise<void> {
    for (const [key, value] of this.#writes) await this.store.save(null, key, value);
  }
}

/** Keeps long work from ending until it is told to, so that the work's leases can be seen. */
export class Latch {
  release = () => {};
  readonly #released = new Promise<void>((resolve) => (this.release = resolve));

  wait(work: string): Promise<void> {
    console.log(`> ${work} began`);
    return this.#released;
  }
}

export interface Notifier {
  notify(text: string): void;
}
