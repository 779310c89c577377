import { writeSync } from "node:fs";
import { containerSubclass, failedStart, processSubclass, reload } from "./containers";
import { builderAlone, chainByHand, linkerAlone, plainDecorator, runnerAlone } from "./decorators";
import { changesWhileRunning, containerReferencesSubclass, managedSubclass, replacedDecorators } from "./references";

const checks = [
  plainDecorator,
  builderAlone,
  linkerAlone,
  runnerAlone,
  chainByHand,
  managedSubclass,
  changesWhileRunning,
  replacedDecorators,
  containerReferencesSubclass,
  containerSubclass,
  failedStart,
  reload,
];

async function main(): Promise<void> {
  for (const check of checks) {
    console.log(check.name);
    await check();
  }
  // A promise that never settles would also end in exit code 0, but without this line.
  await processSubclass(() => writeSync(1, "All checks passed\n"));
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
