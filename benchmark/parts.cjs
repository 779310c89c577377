// The components that every container is given, and the check of what it did with them.
const created = [];

class Part {
  state = "new";

  constructor(id, uses = [], delay = 0) {
    this.id = id;
    this.uses = uses;
    this.delay = delay;
    created.push(this);
  }

  async open() {
    if (this.state !== "new" || this.uses.some(({ state }) => state !== "open"))
      throw new Error(`${this.id} opened out of turn`);
    if (this.delay > 0) await new Promise((resolve) => setTimeout(resolve, this.delay));
    this.state = "open";
  }

  // Pip.Services closes in the order that it opened, so the order of closing is not checked.
  async close() {
    if (this.state !== "open") throw new Error(`${this.id} closed while not open`);
    this.state = "closed";
  }
}

/** Three earlier parts for each but the first. */
const dependenciesOf = (id) => (id === 0 ? [] : [Math.floor(id / 2), Math.floor(id / 3), Math.floor(id / 5)]);
const independent = () => [];

function verify(size, needsOf, state) {
  const isRight = (part) => part.state === state && part.uses.map(({ id }) => id).join() === needsOf(part.id).join();
  if (created.length !== size || !created.every(isRight))
    throw new Error(`Not all ${size} parts are wired and ${state}`);
  created.length = 0;
}

module.exports = { Part, dependenciesOf, independent, verify };
