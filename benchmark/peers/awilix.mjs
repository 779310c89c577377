import { asFunction, createContainer } from "awilix";
import { Part } from "../parts.cjs";
import { openInTurn } from "./by-hand.mjs";

export function start({ ids, needsOf }) {
  const container = createContainer();
  const keys = ids.map((id) => `part${id}`);
  for (const id of ids) {
    const make = (cradle) =>
      new Part(
        id,
        needsOf(id).map((need) => cradle[keys[need]]),
      );
    container.register(keys[id], asFunction(make).singleton());
  }
  return openInTurn(keys, (key) => container.resolve(key));
}
