import { TypeDescriptor } from "@mortise/commons";
import { Descriptor, memo } from "./descriptor";
import { DescriptorTable, fieldMask, NONE } from "./descriptor-table";
import { hasEquals, locatorMatches } from "./locators";

/** No two states of any two indexes share a stamp, so a descriptor's memo cannot be mistaken for another's. */
let lastStamp = 0;

const NO_POSITIONS: readonly number[] = [];
const ascending = (a: number, b: number) => a - b;

function fileUnder(key: unknown, position: number, positions: Map<unknown, number[]>): void {
  if (!positions.get(key)?.push(position)) positions.set(key, [position]);
}

/** By its shape, so that a type descriptor of the published Pip.Services packages counts too. */
function typeNameOf(locator: unknown): unknown {
  const type = locator as Partial<TypeDescriptor> | null | undefined;
  return typeof type?.getLibrary === "function" ? type.getName?.() : undefined;
}

/**
 * Values by locator, in insertion order. A value is also its own locator. No look-up scans the descriptors.
 * An entry is a position in parallel arrays, not an object, so that a look-up touches little memory.
 */
export class LocatorIndex<Value> {
  #locators: unknown[] = [];
  #descriptors: (Descriptor | null)[] = [];
  /** Undefined where an entry has been removed. */
  #values: (Value | undefined)[] = [];
  /** Further arrays by position, which others fill. */
  readonly #columns: unknown[][] = [];
  #removed = 0;
  #stamp = ++lastStamp;
  /** By the field mask of a look-up, made on first use. There are at most 32, however many look-ups there are. */
  #tables: (DescriptorTable | undefined)[] = [];
  #byIdentity: Map<unknown, number[]> | null = null;
  /** Entries that are stored under a type, by its name. */
  #byTypeName = new Map<unknown, number[]>();
  /** What no table can find: a locator with an `equals` of its own, or a value that is a descriptor. */
  #irregular: number[] = [];
  /** Whether a locator or a value is a text. Until one is, a look-up by text needs no search. */
  #hasTexts = false;
  /** The oldest match that was found last, since a factory is asked about each locator several times in a row. */
  readonly #lastOldest = { asked: null as unknown, stamp: 0, position: NONE };

  add(locator: unknown, value: Value): void {
    const descriptor = Descriptor.from(locator);
    const position = this.#values.push(value) - 1;
    this.#locators.push(locator);
    this.#descriptors.push(descriptor);
    this.#stamp = ++lastStamp;
    this.#hasTexts ||= typeof locator === "string" || typeof value === "string";
    if (this.#byIdentity) this.#fileByIdentity(position, this.#byIdentity);
    const isType = descriptor === null && (locator as object | null)?.constructor === TypeDescriptor;
    if (isType) fileUnder((locator as TypeDescriptor).getName(), position, this.#byTypeName);
    if ((descriptor === null && !isType && hasEquals(locator)) || memo.isOurs(value)) this.#irregular.push(position);
  }

  /** Gives the values that were there. All positions change. */
  remove(positions: readonly number[]): Value[] {
    const values = this.valuesAt(positions);
    for (const position of positions) {
      this.#values[position] = undefined;
      for (const column of this.#columns) column[position] = undefined;
    }
    this.#stamp = ++lastStamp;
    this.#removed += positions.length;
    if (this.#removed * 2 > this.#values.length) this.#compact();
    return values;
  }

  /** An array for the caller's own data by position, which the index keeps in step as entries go and positions change. */
  addColumn<T>(): (T | undefined)[] {
    const column: (T | undefined)[] = [];
    this.#columns.push(column);
    return column;
  }

  holds(value: Value): boolean {
    return this.positionsOf(value).length > 0;
  }

  /** Puts another value in positions that hold one value. The positions stay, so descriptors need not search again. */
  replace(positions: readonly number[], value: Value): void {
    const old = this.#values[positions[0] ?? NONE];
    if (old === undefined || old === value) return;
    const staying = this.#identical(old).filter((at) => !positions.includes(at) || this.#locators[at] === old);
    const byIdentity = this.#byIdentity as Map<unknown, number[]>;
    if (staying.length > 0) byIdentity.set(old, staying);
    else byIdentity.delete(old);
    byIdentity.set(value, [...this.#identical(value), ...positions].sort(ascending));
    positions.forEach((position) => (this.#values[position] = value));
    this.#hasTexts ||= typeof value === "string";
    // A value that is a descriptor is a locator too, so look-ups may now end elsewhere.
    if (memo.isOurs(value)) this.#irregular = [...this.#irregular, ...positions].sort(ascending);
    if (this.#irregular.length > 0) this.#stamp = ++lastStamp;
  }

  values(): Value[] {
    return (
      this.#removed === 0 ? this.#values.slice() : this.#values.filter((value) => value !== undefined)
    ) as Value[];
  }

  locators(): unknown[] {
    return this.#locators.filter((_, position) => this.#values[position] !== undefined);
  }

  /** Those of all the entries, oldest first. */
  positions(): number[] {
    const positions: number[] = [];
    this.#values.forEach((value, position) => value !== undefined && positions.push(position));
    return positions;
  }

  /** Those that hold this very value, oldest first. */
  positionsOf(value: Value): number[] {
    return this.#identical(value).filter((at) => this.#values[at] === value || Object.is(this.#values[at], value));
  }

  lastPositionIfHolding(value: Value): number {
    const last = this.#values.length - 1;
    return last >= 0 && Object.is(this.#values[last], value) ? last : NONE;
  }

  locatorAt(position: number): unknown {
    return this.#locators[position];
  }

  valueAt(position: number): Value | undefined {
    return this.#values[position];
  }

  valuesAt(positions: readonly number[]): Value[] {
    return positions.map((position) => this.#values[position] as Value);
  }

  newestValue(locator: unknown): Value | undefined {
    const position = this.newestPosition(locator);
    return position === NONE ? undefined : this.#values[position];
  }

  /** A descriptor that is used again skips the search while nothing changes. */
  newestPosition(locator: unknown): number {
    let position = memo.recall(locator, this.#stamp);
    if (position === null) position = this.#search(locator, null);
    else if (position === NONE) {
      position = this.#searchTables(locator as Descriptor, locator, null);
      memo.remember(locator as Descriptor, this.#stamp, position);
    }
    return position;
  }

  /** The position of the newest match, in a list of one or none. */
  newest(locator: unknown): number[] {
    const position = this.#search(locator, null);
    return position === NONE ? [] : [position];
  }

  oldestValue(locator: unknown): Value | undefined {
    const position = this.#oldest(locator);
    return position === NONE ? undefined : this.#values[position];
  }

  oldestLocator(locator: unknown): unknown {
    const position = this.#oldest(locator);
    return position === NONE ? undefined : this.#locators[position];
  }

  /** The positions of all matches, newest first. */
  matches(locator: unknown): number[] {
    const found: number[] = [];
    this.#search(locator, found);
    return found.length < 2 ? found : [...new Set(found)].sort((a, b) => b - a);
  }

  #oldest(locator: unknown): number {
    const last = this.#lastOldest;
    if (last.asked === locator && last.stamp === this.#stamp) return last.position;
    const position = this.matches(locator).pop() ?? NONE;
    // Any other kind of locator may have changed by the next call.
    if (!memo.isOurs(locator)) return position;
    last.asked = locator;
    last.stamp = this.#stamp;
    return (last.position = position);
  }

  /** Gives the newest match. With `found`, it also adds every match to that, in no order and perhaps twice. */
  #search(locator: unknown, found: number[] | null): number {
    if (typeof locator === "string" && !this.#hasTexts && this.#irregular.length === 0) return NONE;
    const descriptor = memo.isOurs(locator) ? locator : this.#foreignDescriptor(locator);
    if (descriptor !== null) return this.#searchTables(descriptor, locator, found);
    const ofType = this.holds(locator as Value) ? undefined : this.#byTypeName.get(typeNameOf(locator));
    return Math.max(
      this.#searchList(this.#irregular, locator, found),
      this.#searchList(ofType ?? NO_POSITIONS, locator, found),
      this.#searchList(this.#identical(locator), locator, found),
    );
  }

  #searchTables(descriptor: Descriptor, locator: unknown, found: number[] | null): number {
    const mask = fieldMask(descriptor);
    const table = (this.#tables[mask] ??= new DescriptorTable(this.#descriptors, this.#values, mask));
    const newest = table.search(descriptor, found);
    return this.#irregular.length === 0 ? newest : Math.max(newest, this.#searchList(this.#irregular, locator, found));
  }

  /** A stored value is never examined, since it may be somebody else's object, which minds what is read of it. */
  #foreignDescriptor(locator: unknown): Descriptor | null {
    return this.holds(locator as Value) ? null : Descriptor.from(locator);
  }

  #searchList(positions: readonly number[], locator: unknown, found: number[] | null): number {
    let newest = NONE;
    for (let index = positions.length - 1; index >= 0 && (found !== null || newest === NONE); index--) {
      const at = positions[index] ?? NONE;
      const value = this.#values[at];
      if (value === undefined || (value !== locator && !locatorMatches(this.#locators[at], locator))) continue;
      newest = Math.max(newest, at);
      found?.push(at);
    }
    return newest;
  }

  #identical(locator: unknown): readonly number[] {
    if (this.#byIdentity === null) {
      this.#byIdentity = new Map();
      for (let position = 0; position < this.#values.length; position++)
        this.#fileByIdentity(position, this.#byIdentity);
    }
    return this.#byIdentity.get(locator) ?? NO_POSITIONS;
  }

  #fileByIdentity(position: number, byIdentity: Map<unknown, number[]>): void {
    const plainLocator = this.#descriptors[position] === null ? this.#locators[position] : null;
    if (this.#values[position] != null) fileUnder(this.#values[position], position, byIdentity);
    if (plainLocator != null) fileUnder(plainLocator, position, byIdentity);
  }

  #compact(): void {
    const [locators, values] = [this.locators(), this.values()];
    const kept = this.positions();
    for (const column of this.#columns) {
      kept.forEach((position, index) => (column[index] = column[position]));
      column.length = kept.length;
    }
    this.#locators = [];
    this.#descriptors = [];
    this.#values = [];
    this.#tables = [];
    this.#irregular = [];
    this.#byTypeName = new Map();
    this.#byIdentity = null;
    this.#removed = 0;
    values.forEach((value, index) => this.add(locators[index], value));
  }
}
