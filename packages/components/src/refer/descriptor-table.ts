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

/** FNV-1a. Hashing the characters is cheaper than joining the fields into a new string for a Map to hash. */
function mix(hash: number, field: string | null): number {
  if (field === null) return hash;
  // Cut to 30 bits, a small integer, which V8 need not allocate.
  for (let at = 0; at < field.length; at++) hash = Math.imul(hash ^ field.charCodeAt(at), 16777619) & 0x3fffffff;
  return hash ^ (hash >>> 15);
}

function hashOf(descriptor: Descriptor, mask: number): number {
  let hash = mask;
  if (mask & 1) hash = mix(hash, descriptor.getGroup());
  if (mask & 2) hash = mix(hash, descriptor.getType());
  if (mask & 4) hash = mix(hash, descriptor.getKind());
  if (mask & 8) hash = mix(hash, descriptor.getName());
  if (mask & 16) hash = mix(hash, descriptor.getVersion());
  return hash;
}

/**
 * A hash table over a list of descriptors, for look-ups that have their wildcards in the same fields. Each descriptor
 * is hashed on the fields that are concrete both in it and in those look-ups, so that stored wildcards are found too.
 */
export class DescriptorTable {
  /** The sets of fields that were hashed. A look-up follows one chain for each. */
  readonly masks: number[] = [];
  readonly #mask: number;
  readonly #descriptors: readonly (Descriptor | null)[];
  #newest = new Int32Array(0);
  #older = new Int32Array(0);
  #filed = 0;

  /** The list may grow, but not change otherwise. */
  constructor(descriptors: readonly (Descriptor | null)[], mask: number) {
    this.#descriptors = descriptors;
    this.#mask = mask;
  }

  /** Files what has been added to the list since the last call. */
  update(): this {
    const count = this.#descriptors.length;
    if (count > this.#older.length) {
      const capacity = 2 ** Math.ceil(Math.log2(count + 1));
      this.#newest = new Int32Array(capacity * 2).fill(NONE);
      this.#older = new Int32Array(capacity);
      this.#filed = 0;
    }
    for (; this.#filed < count; this.#filed++) {
      const descriptor = this.#descriptors[this.#filed];
      if (!descriptor) continue;
      const mask = fieldMask(descriptor) & this.#mask;
      if (!this.masks.includes(mask)) this.masks.push(mask);
      const bucket = hashOf(descriptor, mask) & (this.#newest.length - 1);
      this.#older[this.#filed] = this.#newest[bucket] ?? NONE;
      this.#newest[bucket] = this.#filed;
    }
    return this;
  }

  /** The newest position of a chain that holds every match on these fields, and perhaps a few others. */
  first(wanted: Descriptor, mask: number): number {
    return this.#newest[hashOf(wanted, mask) & (this.#newest.length - 1)] ?? NONE;
  }

  next(position: number): number {
    return this.#older[position] ?? NONE;
  }
}
