/** A field to sort by, and the direction. */
export class SortField {
  /** Null in a field that was made with no name, although the type says otherwise, as in Pip.Services. */
  name: string;

  constructor(
    name: string | null = null,
    public ascending = true,
  ) {
    this.name = name as string;
  }
}

/** The fields to sort by, the most significant first. */
export class SortParams extends Array<SortField> {
  /** `map` and `filter` would otherwise pass a length to the constructor. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(...fields: SortField[]) {
    super();
    this.push(...fields);
  }
}
