import { Descriptor, memo } from "./descriptor";
import { append, DescriptorTable, fieldMask } from "./descriptor-table";
import { hasEquals, locatorMatches } from "./locators";

export interface Slot<Value> {
  readonly locator: unknown;
  readonly descriptor: Descriptor | null;
  readonly value: Value;
  /** The place in insertion order, or -1 once removed. */
  position: number;
}

/** No two states of any two indexes share a stamp, so a descriptor's memo cannot be mistaken for another's. */
let lastStamp = 0;

/** Values by locator, in insertion order. A value is also its own locator. No look-up scans the descriptors. */
export class LocatorIndex<Value> {
  #slots: Slot<Value>[] = [];
  /** Beside the slots, so that a remembered look-up touches one array and nothing else. */
  #values: (Value | undefined)[] = [];
  #removed = 0;
  #stamp = ++lastStamp;
  #tables: DescriptorTable<Slot<Value>>[] = [];
  /** What no table can find: a locator with an `equals` of its own, or a value that is a descriptor. */
  #irregular: Slot<Value>[] = [];
  #byIdentity: Map<unknown, Slot<Value>[]> | null = null;

  add(locator: unknown, value: Value): void {
    this.#insert({ locator, descriptor: Descriptor.from(locator), value, position: 0 });
  }

  remove(slot: Slot<Value>): void {
    this.#values[slot.position] = undefined;
    slot.position = -1;
    this.#stamp = ++lastStamp;
    if (++this.#removed * 2 > this.#slots.length) this.#compact();
  }

  /** Oldest first. */
  slots(): Slot<Value>[] {
    return this.#slots.filter((slot) => slot.position >= 0);
  }

  /** The value of the newest match. A descriptor that is used again skips the search while nothing changes. */
  newestValue(locator: unknown): Value | undefined {
    const position = memo.recall(locator, this.#stamp);
    if (position >= 0) return this.#values[position];

    const descriptor = Descriptor.from(locator);
    const slot = this.#first(locator, descriptor, -1);
    if (slot && descriptor) memo.remember(descriptor, this.#stamp, slot.position);
    return slot?.value;
  }

  newest(locator: unknown): Slot<Value> | undefined {
    return this.#first(locator, Descriptor.from(locator), -1);
  }

  oldest(locator: unknown): Slot<Value> | undefined {
    return this.#first(locator, Descriptor.from(locator), 1);
  }

  /** Newest first. */
  matches(locator: unknown): Slot<Value>[] {
    const descriptor = Descriptor.from(locator);
    const mask = descriptor ? fieldMask(descriptor) : 0;
    const lists = descriptor
      ? this.#tables.map((table) => table.candidates(descriptor, mask))
      : [this.#identical(locator)];
    const found = [...lists, this.#irregular].flat().filter((slot) => this.#fits(slot, locator, descriptor));
    return found.sort((a, b) => b.position - a.position).filter((slot, index) => slot !== found[index - 1]);
  }

  #first(locator: unknown, descriptor: Descriptor | null, step: 1 | -1): Slot<Value> | undefined {
    const best = this.#improve(undefined, this.#irregular, locator, descriptor, step);
    if (descriptor === null) return this.#improve(best, this.#identical(locator), locator, null, step);

    const mask = fieldMask(descriptor);
    let found = best;
    for (const table of this.#tables) {
      found = this.#improve(found, table.candidates(descriptor, mask), locator, descriptor, step);
    }
    return found;
  }

  /** The first match in the list, walking in the direction of `step`, unless `best` comes before it. */
  #improve(
    best: Slot<Value> | undefined,
    list: readonly Slot<Value>[],
    locator: unknown,
    descriptor: Descriptor | null,
    step: 1 | -1,
  ): Slot<Value> | undefined {
    for (let index = step > 0 ? 0 : list.length - 1; index >= 0 && index < list.length; index += step) {
      const slot = list[index];
      if (slot && this.#fits(slot, locator, descriptor)) {
        return best && (best.position - slot.position) * step < 0 ? best : slot;
      }
    }
    return best;
  }

  #fits(slot: Slot<Value>, locator: unknown, descriptor: Descriptor | null): boolean {
    if (slot.position < 0) return false;
    if (slot.value === locator) return true;
    if (slot.descriptor === null) return locatorMatches(slot.locator, locator);
    return descriptor !== null && slot.descriptor.match(descriptor);
  }

  #identical(locator: unknown): readonly Slot<Value>[] {
    if (this.#byIdentity === null) {
      this.#byIdentity = new Map();
      for (const slot of this.#slots) this.#fileByIdentity(slot, this.#byIdentity);
    }
    return this.#byIdentity.get(locator) ?? [];
  }

  #fileByIdentity(slot: Slot<Value>, byIdentity: Map<unknown, Slot<Value>[]>): void {
    append(byIdentity, slot.value, slot);
    if (slot.descriptor === null && slot.locator != null) append(byIdentity, slot.locator, slot);
  }

  #insert(slot: Slot<Value>): void {
    slot.position = this.#slots.push(slot) - 1;
    this.#values.push(slot.value);
    this.#stamp = ++lastStamp;
    if (this.#byIdentity) this.#fileByIdentity(slot, this.#byIdentity);
    if (slot.descriptor !== null) this.#tableFor(fieldMask(slot.descriptor)).add(slot);
    if ((slot.descriptor === null && hasEquals(slot.locator)) || Descriptor.from(slot.value))
      this.#irregular.push(slot);
  }

  #tableFor(mask: number): DescriptorTable<Slot<Value>> {
    for (const table of this.#tables) if (table.mask === mask) return table;
    const table = new DescriptorTable<Slot<Value>>(mask);
    this.#tables.push(table);
    return table;
  }

  #compact(): void {
    const live = this.slots();
    this.#slots = [];
    this.#values = [];
    this.#tables = [];
    this.#irregular = [];
    this.#byIdentity = null;
    this.#removed = 0;
    for (const slot of live) this.#insert(slot);
  }
}
