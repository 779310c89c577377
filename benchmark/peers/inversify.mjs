import { Container } from "inversify";
import { Part } from "../parts.cjs";
import { openInTurn } from "./by-hand.mjs";

export function start({ ids, needsOf }) {
  const container = new Container({ defaultScope: "Singleton" });
  const keys = ids.map((id) => `part${id}`);
  for (const id of ids) {
    container.bind(keys[id]).toDynamicValue(
      (context) =>
        new Part(
          id,
          needsOf(id).map((need) => context.get(keys[need])),
        ),
    );
  }
  return openInTurn(keys, (key) => container.get(key));
}
