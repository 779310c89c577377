import { putTuples } from "./entry-map";
import { StringValueMap } from "./string-value-map";

/** The conditions of a query, as text by name. What a name means is up to the component that runs the query. */
export class FilterParams extends StringValueMap {
  static override fromValue(value: unknown): FilterParams {
    return new FilterParams(value);
  }

  static override fromTuples(...tuples: unknown[]): FilterParams {
    return putTuples(new FilterParams(), tuples);
  }

  static override fromString(line: string | null): FilterParams {
    return new FilterParams(StringValueMap.fromString(line));
  }
}
