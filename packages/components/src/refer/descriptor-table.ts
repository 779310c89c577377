import type { Descriptor } from "./descriptor";

export const NONE = -1;

/** One bit for each field that is not a wildcard. */
export function fieldMask(descriptor: Descriptor): number {
  return (
    (descriptor.getGroup() === null ? 0 : 1) |
    (descriptor.getType() === null ? 0 : 2) |
    (descriptor.getKind() === null ? 0 : 4) |
    (descriptor.getName() === null ? 0 : 8) |
    (descriptor.getVersion() === null ? 0 : 16)
  );
}

/** FNV-1a, cut to 30 bits, which V8 need not allocate. It is cheaper than joining the fields for a Map to hash. */
function hashOfText(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

/** Neighbouring descriptors share most fields but the name, so the last text and hash of those fields are kept. */
class FieldHash {
  text: string | null = "";
  hash: number;

  constructor(readonly seed: number) {
    this.hash = hashOfText("", seed);
  }

  of(field: string | null): number {
    return (this.hash = hashOfText((this.text = field ?? ""), this.seed));
  }
}

const GROUP = new FieldHash(1);
const TYPE = new FieldHash(2);
const KIND = new FieldHash(3);
const VERSION = new FieldHash(5);

/** Each field is compared in a line of its own, for the reason given in `Descriptor.match`. */
function hashOf(descriptor: Descriptor, mask: number): number {
  let hash = mask;
  if (mask & 1) hash ^= descriptor.getGroup() === GROUP.text ? GROUP.hash : GROUP.of(descriptor.getGroup());
  if (mask & 2) hash ^= descriptor.getType() === TYPE.text ? TYPE.hash : TYPE.of(descriptor.getType());
  if (mask & 4) hash ^= descriptor.getKind() === KIND.text ? KIND.hash : KIND.of(descriptor.getKind());
  if (mask & 8) hash ^= hashOfText(descriptor.getName() ?? "", 4);
  if (mask & 16) hash ^= descriptor.getVersion() === VERSION.text ? VERSION.hash : VERSION.of(descriptor.getVersion());
  return hash;
}

/**
 * A hash table over a list of descriptors, for look-ups that have their wildcards in the same fields. Each descriptor
 * is hashed on the fields that are concrete both in it and in those look-ups, so that stored wildcards are found too.
 */
export class DescriptorTable {
  /** The sets of fields that were hashed. A look-up follows one chain for each. */
  readonly #masks: number[] = [];
  readonly #mask: number;
  readonly #descriptors: readonly (Descriptor | null)[];
  readonly #values: readonly unknown[];
  /** By bucket, the head of its chain. */
  #newest = new Int32Array(0);
  /** By position, the next in its chain, and its whole hash, which spares most of the comparing. */
  #older = new Int32Array(0);
  #hashes = new Int32Array(0);
  #filed = 0;

  /** The descriptors may grow, but not change otherwise. One whose value is undefined has been removed. */
  constructor(descriptors: readonly (Descriptor | null)[], values: readonly unknown[], mask: number) {
    this.#descriptors = descriptors;
    this.#values = values;
    this.#mask = mask;
  }

  /** Gives the position of the newest match. With `found`, it also adds every match to that, in no order. */
  search(wanted: Descriptor, found: number[] | null): number {
    if (this.#filed < this.#descriptors.length) this.#fileNew();
    const masks = this.#masks;
    let newest = NONE;
    for (let index = 0; index < masks.length; index++) {
      const hash = hashOf(wanted, masks[index] as number);
      let at = this.#newest[hash & (this.#newest.length - 1)] as number;
      for (; at !== NONE; at = this.#older[at] as number) {
        if (this.#hashes[at] !== hash || this.#values[at] === undefined || !this.#descriptors[at]?.match(wanted))
          continue;
        if (at > newest) newest = at;
        if (found === null) break;
        found.push(at);
      }
    }
    return newest;
  }

  #fileNew(): void {
    const count = this.#descriptors.length;
    if (count > this.#older.length) {
      const capacity = 2 ** Math.ceil(Math.log2(count + 1));
      this.#newest = new Int32Array(capacity * 4).fill(NONE);
      this.#older = new Int32Array(capacity);
      this.#hashes = new Int32Array(capacity);
      this.#filed = 0;
    }
    for (; this.#filed < count; this.#filed++) {
      const descriptor = this.#descriptors[this.#filed];
      if (!descriptor) continue;
      const mask = fieldMask(descriptor) & this.#mask;
      if (!this.#masks.includes(mask)) this.#masks.push(mask);
      const hash = (this.#hashes[this.#filed] = hashOf(descriptor, mask));
      const bucket = hash & (this.#newest.length - 1);
      this.#older[this.#filed] = this.#newest[bucket] as number;
      this.#newest[bucket] = this.#filed;
    }
  }
}
