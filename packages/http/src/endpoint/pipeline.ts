import type { Exchange } from "../work/exchange";

/** Node destroys a response once it has been sent. An upgrade has none, and lasts as long as its connection. */
const isAnswered = ({ response }: Exchange) => response !== null && response.destroyed;

/** The requests of one connection, which are answered in the order that they came. */
export class Pipeline {
  last: Exchange | null = null;
  /** Those before the last, if the client did not wait for their answers. Most connections never need this. */
  #earlier: Exchange[] | null = null;

  add(exchange: Exchange): void {
    const { last } = this;
    this.last = exchange;
    if (last === null || isAnswered(last)) this.#earlier = null;
    else if (this.#earlier === null) this.#earlier = [last];
    else if (isAnswered(this.#earlier[0] as Exchange))
      this.#earlier = [...this.#earlier, last].filter((one) => !isAnswered(one));
    else this.#earlier.push(last);
  }

  unanswered(): Exchange[] {
    return [...(this.#earlier ?? []), ...(this.last ? [this.last] : [])].filter((one) => !isAnswered(one));
  }
}
