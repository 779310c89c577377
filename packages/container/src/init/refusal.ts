/** A reason not to write the service, worded for the user. It is thrown before anything is written. */
export class Refusal extends Error {}
