/** What this service asks of a logger. With a null trace id, a line gets that of the request that is being served. */
export interface Log {
  info(traceId: string | null, message: string, ...args: unknown[]): void;
  error(traceId: string | null, error: unknown, message: string, ...args: unknown[]): void;
}
