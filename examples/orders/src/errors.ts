/** A request that cannot be met. `expose` lets the client read the code and the message. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly expose = true;

  constructor(
    readonly statusCode: 404 | 409 | 422,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** A server that the service relies on is away. The client may try again, and only the log gets the cause. */
export class Outage extends Error {
  override readonly name = "Outage";
  readonly statusCode = 503;

  constructor(server: string, cause: unknown) {
    super(`${server} is unavailable`, { cause });
  }
}
