import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "test-support/files";
import { until } from "test-support/probes";
import { ROOT, start } from "test-support/processes";
import { read } from "../fixtures/pages";

const CTRL_C = "^C\n";
const EXIT_CODE = /^\$ echo \$\?\n(\d+)\n/m;

/**
 * The example in a page's text. `files` are the blocks that name a file in their first line, and each `console` block is a
 * terminal: a list of commands, each with what it prints. `$ echo $?` gives an exit code other than 0.
 */
export function exampleIn(text) {
  const blocks = [...text.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, code]) => ({ language, code }));
  const named = blocks.map(({ code }) => [/^(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1], code]);
  return {
    files: Object.fromEntries(named.filter(([name]) => name)),
    terminals: blocks.filter(({ language }) => language === "console").map(({ code }) => stepsOf(code)),
  };
}

/** The example before a page's first section. */
export const openingOf = (page) => exampleIn(read(page).split(/^## /m)[0]);

/** A folder with these files, in which Mortise and the libraries of the examples are installed. */
export function projectWith(files) {
  const folder = temporaryFolder(files);
  symlinkSync(join(ROOT, "e2e/node_modules"), join(folder, "node_modules"));
  return folder;
}

function stepsOf(transcript) {
  return transcript.split(/^(?=\$ (?!echo \$\?))/m).map((step) => {
    const [, command, output] = /^\$ (.*)\n([^]*)/.exec(step.replace(EXIT_CODE, ""));
    return { command, output, code: Number(EXIT_CODE.exec(step)?.[1] ?? 0) };
  });
}

/** `…` stands for any text within a line, and alone on a line for any number of lines. */
export function patternOf(output) {
  const literal = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const lines = output.split("\n").slice(0, -1);
  const source = lines.map((line) => (line === "…" ? "(?:.*\n)*" : `${literal(line).replaceAll("…", ".*")}\n`));
  return new RegExp(`^${source.join("")}$`);
}

/**
 * Types the commands into real shells, and expects the output and the exit codes that the page shows. A command whose
 * output has a `^C` runs on while the next terminal is used. The port 8080 stands for `env.HTTP_PORT`.
 */
export async function expectToRunAsPrinted({ files, terminals }, env, cwd = projectWith(files)) {
  // npx must find the built command, and never fetch a package of that name.
  const npm = { npm_config_offline: "true", npm_config_yes: "false", npm_config_update_notifier: "false" };
  const options = { command: "bash", cwd, detached: true, env: { ...npm, HOME: temporaryFolder(), ...env } };
  const withPort = (text) => text.replaceAll(":8080", `:${env.HTTP_PORT}`);

  async function use([steps = [], ...later]) {
    for (const { command, output, code } of steps) {
      const run = start(["-c", `exec 2>&1; ${withPort(command)}`], options);
      const printed = () => run.stdout.replace(/(?<=.)$/, "\n");
      let hasEnded = false;
      void run.ended.then(() => (hasEnded = true));
      const [before, after] = withPort(output).split(CTRL_C);
      try {
        if (after !== undefined) {
          await run.printed("Started ");
          await use(later.splice(0));
          await until(() => patternOf(`${before}…\n`).test(printed()) || hasEnded, 10_000).catch(() => {});
          expect([command, hasEnded, printed()]).toEqual([command, false, matching(`${before}…\n`)]);
          // As a terminal does, signal the whole process group.
          process.kill(-run.child.pid, "SIGINT");
        }
        await until(() => hasEnded);
        // After a Ctrl-C, npx may end by the signal, whatever the service's own exit code.
        const exit = (await run.ended).code;
        const isNpxInterrupted = exit === "SIGINT" && /^(\w+=\S+ )*npx /.test(command);
        expect([command, isNpxInterrupted ? code : exit, printed()]).toEqual([
          command,
          code,
          matching(before + (after ?? "")),
        ]);
      } finally {
        if (!hasEnded) process.kill(-run.child.pid, "SIGKILL");
      }
    }
    if (later.length > 0) await use(later);
  }
  await use(terminals);
}

const matching = (output) => expect.stringMatching(patternOf(output));
