import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ProcessContainer } from "./index";
import type * as Init from "./init";
import type { Command as ModuleCommand } from "./modules/ways";
import { didYouMean, nearestWords } from "./problems/nearest";
import { type Arguments, FLAGS, usageError } from "./process/arguments";

/** The `mortise` command. No application is there to take other arguments, so it refuses them. */
class Command extends ProcessContainer {
  constructor() {
    super("mortise");
  }

  protected override readArguments(argv: readonly string[]): Arguments {
    const args = super.readArguments(argv);
    const [unknown] = [...args.unknown, ...argv.filter((word) => word === "--")];
    if (unknown === undefined) return args;
    if (unknown === "--list") throw usageError("--list takes params, components or schema");
    if (nearestWords(unknown, ["init"]).length > 0)
      throw usageError('unexpected argument; to write a new service, run "mortise init [folder]"');
    if (!unknown.startsWith("-"))
      throw usageError(
        "unexpected argument; give the config file with --config, before any command, and values with --param",
      );
    throw usageError(
      `unknown option ${unknown}. ${didYouMean(nearestWords(unknown, [...FLAGS, "--version"])) ?? ""}`.trim(),
    );
  }

  protected override get ownsAllArguments(): boolean {
    return true;
  }

  protected override helpPage(commands: readonly ModuleCommand[]): string {
    this._info.description = "runs the service that a config file describes";
    const more = `
  -v, --version              Print the version

Starting a project:
  mortise init [folder]      Write a small TypeScript service, with a test and a Dockerfile`;
    return super.helpPage(commands, "mortise", more);
  }
}

const argv = process.argv.slice(2);
if (argv[0] === "init") {
  // An import would put the code of `init` into this file, and every other command would load it.
  const { init } = createRequire(__filename)("./init.js") as typeof Init;
  process.exitCode = init(argv.slice(1));
} else if (argv.includes("--version") || argv.includes("-v")) {
  const manifest = JSON.parse(readFileSync(join(__dirname, "..", "package.json"), "utf8")) as { version: string };
  console.log(manifest.version);
} else void new Command().run(argv);
