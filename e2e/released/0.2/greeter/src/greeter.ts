export interface Clock {
  now(): Date;
}

/** A plain class, which knows nothing of Mortise. wiring.ts says what its constructor gets. */
export class Greeter {
  constructor(
    private readonly greeting: string,
    private readonly clock: Clock,
  ) {}

  greet(name: string) {
    return { message: `${this.greeting}, ${name}!`, at: this.clock.now() };
  }
}
