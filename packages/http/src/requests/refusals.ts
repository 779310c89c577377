/** Why a request is answered with 503. */
export interface Refusal {
  readonly code: string;
  readonly message: string;
  /** In seconds. */
  readonly retryAfter: number;
}

export const MAINTENANCE: Refusal = {
  code: "MAINTENANCE",
  message: "The service is down for maintenance",
  retryAfter: 3600,
};

export const NOT_READY: Refusal = { code: "NOT_READY", message: "The service is not ready", retryAfter: 1 };
