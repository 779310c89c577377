/** A record with a unique id. */
export interface IIdentifiable<K> {
  id: K;
}

/** A record whose id is text. */
export type IStringIdentifiable = IIdentifiable<string>;

/** Makes random ids. */
export class IdGenerator {
  /** 9 digits. It can be guessed, and a repeat is likely among some 35,000 of them. */
  static nextShort(): string {
    return String(100_000_000 + Math.floor(Math.random() * 900_000_000));
  }

  /** The 32 hex digits of a random UUID. */
  static nextLong(): string {
    // Node loads the global on first use, whereas an import of node:crypto would slow every start.
    return crypto.randomUUID().replaceAll("-", "");
  }
}
