import { channel } from "node:diagnostics_channel";
import { Scope } from "@mortise/components";
import { requestOf } from "../requests/request-context";
import { Exchange } from "./exchange";

/** A container publishes here from within each call of its `reload`. */
const RELOADS = "mortise.reload";

/** The request whose hook or handler is on the call stack. */
export const onStack: { exchange: Exchange | undefined } = { exchange: undefined };

/** A reload waits for the requests in flight, so it must not wait for one that waits for it. */
export function excuseReloadCallers(): () => void {
  const excuse = (message: unknown) => {
    const { context, reloading } = message as { context: unknown; reloading: Promise<unknown> };
    const caller = onStack.exchange ?? Exchange.of(requestOf(context) ?? requestOf(Scope.current()?.context));
    if (!caller) return;
    const count = () => void caller.awaitedReloads--;
    caller.awaitedReloads++;
    reloading.then(count, count);
  };
  const reloads = channel(RELOADS);
  reloads.subscribe(excuse);
  return () => void reloads.unsubscribe(excuse);
}
