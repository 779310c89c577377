console.log("the store's module ran");

export class Store {
  fails = false;

  configure(config) {
    this.fails = config.getAsBoolean("fails");
  }

  open(): void {
    if (this.fails) throw new Error("no disk");
  }

  close(): void {
    console.log("store closed");
  }
}
