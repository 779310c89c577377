import type { Untyped } from "@mortise/commons";

abstract class StoredEntry {
  readonly #key: string;
  protected _value: Untyped;

  constructor(key: string, value: unknown) {
    this.#key = key;
    this._value = value;
  }

  getKey(): string {
    return this.#key;
  }

  getValue(): Untyped {
    return this._value;
  }
}

/** A value that expires, for a cache of your own. Times are in milliseconds. */
export class CacheEntry extends StoredEntry {
  #expiration: number;

  constructor(key: string, value: unknown, timeout: number) {
    super(key, value);
    this.#expiration = Date.now() + timeout;
  }

  getExpiration(): number {
    return this.#expiration;
  }

  /** The time-out starts again. */
  setValue(value: unknown, timeout: number): void {
    this._value = value;
    this.#expiration = Date.now() + timeout;
  }

  isExpired(): boolean {
    return Date.now() > this.#expiration;
  }
}

/** A value and when it was last set, for a state store of your own. */
export class StateEntry extends StoredEntry {
  #lastUpdateTime = Date.now();

  /** In milliseconds since 1970. */
  getLastUpdateTime(): number {
    return this.#lastUpdateTime;
  }

  setValue(value: unknown): void {
    this._value = value;
    this.#lastUpdateTime = Date.now();
  }
}
