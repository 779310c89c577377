import { createInjector } from "typed-inject";
import { Part } from "../parts.cjs";
import { openInTurn } from "./by-hand.mjs";

export function start({ ids, needsOf }) {
  const keys = ids.map((id) => `part${id}`);
  let injector = createInjector();
  for (const id of ids) {
    const make = (...uses) => new Part(id, uses);
    make.inject = needsOf(id).map((need) => keys[need]);
    injector = injector.provideFactory(keys[id], make);
  }
  return openInTurn(keys, (key) => injector.resolve(key));
}
