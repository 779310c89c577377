import { LongConverter } from "../convert/numbers";
import { BooleanConverter, StringConverter } from "../convert/scalars";
import { AnyValueMap } from "./any-values";

/** A map of any kind that holds the fields of a request for a page. */
interface PagingFields {
  get(key: string): unknown;
}

/** What both ways of asking for a page have in common. The values often come from a query string, so text is read too. */
abstract class PageRequest {
  /** How many items to give. Null leaves the choice to the source, and 0 is read as null. */
  take: number | null;
  /** Whether to count all the items that match. */
  total: boolean;

  constructor(take: unknown, total: unknown) {
    this.take = LongConverter.toNullableLong(take) || null;
    this.total = BooleanConverter.toBoolean(total);
  }

  /** `take`, kept between 0 and `maxTake`. Without a `take` it is `maxTake`. */
  getTake(maxTake: number): number {
    if (this.take == null || this.take > maxTake) return maxTake;
    return Math.max(this.take, 0);
  }
}

/** Asks for a page by its position. */
export class PagingParams extends PageRequest {
  skip: number | null;

  constructor(skip?: unknown, take?: unknown, total?: unknown) {
    super(take, total);
    this.skip = LongConverter.toNullableLong(skip);
  }

  static fromValue(value: unknown): PagingParams {
    return value instanceof PagingParams ? value : PagingParams.fromMap(AnyValueMap.fromValue(value));
  }

  static fromTuples(...tuples: unknown[]): PagingParams {
    return PagingParams.fromMap(AnyValueMap.fromTuplesArray(tuples));
  }

  static fromMap(map: PagingFields): PagingParams {
    return new PagingParams(map.get("skip"), map.get("take"), map.get("total"));
  }

  /** `skip`, but at least `minSkip`. */
  getSkip(minSkip: number): number {
    return this.skip == null || this.skip < minSkip ? minSkip : this.skip;
  }
}

/** Asks for the page that follows the one which gave `token`. */
export class TokenizedPagingParams extends PageRequest {
  token: string | null;

  constructor(token?: unknown, take?: unknown, total?: unknown) {
    super(take, total);
    this.token = StringConverter.toNullableString(token);
  }

  static fromValue(value: unknown): TokenizedPagingParams {
    return value instanceof TokenizedPagingParams ? value : TokenizedPagingParams.fromMap(AnyValueMap.fromValue(value));
  }

  static fromTuples(...tuples: unknown[]): TokenizedPagingParams {
    return TokenizedPagingParams.fromMap(AnyValueMap.fromTuplesArray(tuples));
  }

  static fromMap(map: PagingFields): TokenizedPagingParams {
    return new TokenizedPagingParams(map.get("token"), map.get("take"), map.get("total"));
  }
}

/** One page of a result. `total` counts the items of all pages, if that was asked for. */
export class DataPage<T> {
  /** Null in a page that was made with no items, although the type says otherwise, as in Pip.Services. */
  data: T[];

  constructor(
    data: T[] | null = null,
    public total: number | null = null,
  ) {
    this.data = data as T[];
  }
}

/** One page of a result, with the token that asks for the next. */
export class TokenizedDataPage<T> extends DataPage<T> {
  constructor(
    data: T[] | null = null,
    public token: string | null = null,
    total: number | null = null,
  ) {
    super(data, total);
  }
}
