import type { Exchange } from "../work/exchange";

/** Node destroys a response once it has been sent. An upgrade has none, and lasts as long as its connection. */
const isAnswered = ({ response }: Exchange) => response !== null && response.destroyed;

const bySocket = new WeakMap<object, Pipeline>();

/** The requests of one connection, which are answered in the order that they came. */
export class Pipeline {
  last: Exchange | null = null;
  /** The head of a linked list. It holds more than the last only if the client did not wait for its answers. */
  #first: Exchange | null = null;

  constructor(socket: object) {
    bySocket.set(socket, this);
  }

  static of(socket: object): Pipeline | undefined {
    return bySocket.get(socket);
  }

  add(exchange: Exchange): void {
    if (this.last) this.last.next = exchange;
    this.last = exchange;
    let first = this.#first ?? exchange;
    while (first.next !== null && isAnswered(first)) {
      const answered = first;
      first = first.next;
      // A request that the application keeps must not keep all those after it.
      answered.next = null;
    }
    this.#first = first;
  }

  unanswered(): Exchange[] {
    const found: Exchange[] = [];
    for (let one = this.#first; one; one = one.next) if (!isAnswered(one)) found.push(one);
    return found;
  }
}
