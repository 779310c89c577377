import type { Descriptor } from "./descriptor";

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
  for (let index = 0; index < field.length; index++) hash = Math.imul(hash ^ field.charCodeAt(index), 16777619);
  return Math.imul(hash ^ 58, 16777619);
}

function hashOf(descriptor: Descriptor, mask: number): number {
  let hash = 0x811c9dc5 | 0;
  if (mask & 1) hash = mix(hash, descriptor.getGroup());
  if (mask & 2) hash = mix(hash, descriptor.getType());
  if (mask & 4) hash = mix(hash, descriptor.getKind());
  if (mask & 8) hash = mix(hash, descriptor.getName());
  if (mask & 16) hash = mix(hash, descriptor.getVersion());
  // 30 bits stay a small integer in V8.
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

const SCAN_LIMIT = 8;
const NOTHING: readonly never[] = [];

/**
 * Items whose descriptors have wildcards in the same fields. A look-up hashes the fields that are concrete on both
 * sides. Each such set of fields gets its table when first used, so memory follows the items, not the look-ups.
 */
export class DescriptorTable<Item extends { readonly descriptor: Descriptor | null }> {
  readonly #items: Item[] = [];
  readonly #tables = new Map<number, Map<number, Item[]>>();

  constructor(readonly mask: number) {}

  add(item: Item): void {
    this.#items.push(item);
    if (this.#tables.size > 0) for (const [mask, table] of this.#tables) this.#file(item, table, mask);
  }

  /** Oldest first: every match, and perhaps a few other items. */
  candidates(wanted: Descriptor, wantedMask: number): readonly Item[] {
    const mask = this.mask & wantedMask;
    if (mask === 0 || this.#items.length <= SCAN_LIMIT) return this.#items;
    let table = this.#tables.get(mask);
    if (table === undefined) {
      this.#tables.set(mask, (table = new Map<number, Item[]>()));
      for (const item of this.#items) this.#file(item, table, mask);
    }
    return table.get(hashOf(wanted, mask)) ?? NOTHING;
  }

  #file(item: Item, table: Map<number, Item[]>, mask: number): void {
    if (item.descriptor !== null) append(table, hashOf(item.descriptor, mask), item);
  }
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
