import "reflect-metadata";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Part } from "../parts.cjs";

/** Nest runs a module's hooks all at once, so each part waits for its dependencies itself. */
class HookedPart extends Part {
  onModuleInit() {
    return (this.opening ??= Promise.all(this.uses.map((used) => used.onModuleInit())).then(() => this.open()));
  }

  onModuleDestroy() {
    return this.close();
  }
}

export async function start({ ids, needsOf, delay }) {
  const keys = ids.map((id) => `part${id}`);
  const providers = ids.map((id) => ({
    provide: keys[id],
    inject: needsOf(id).map((need) => keys[need]),
    useFactory: (...uses) => new HookedPart(id, uses, delay),
  }));
  class Root {}
  Module({ providers })(Root);
  const app = await NestFactory.createApplicationContext(Root, { logger: false });
  return { keys, find: (key) => app.get(key), stop: () => app.close() };
}
