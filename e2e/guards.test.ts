import { temporaryFolder } from "test-support/files";
import { ROOT, start } from "test-support/processes";

/** Runs an ES module in the repository's root, and gives what it prints as JSON. */
async function evaluate(source) {
  const { stdout, stderr } = await start(["--input-type=module", "-e", source], { cwd: ROOT }).ended;
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("ESLint refuses an import from a floor above, and a circle, though they are of types alone", async () => {
  const cases = {
    "container/src/calls/steps.ts": "../build/blueprint",
    "container/src/build/type-loader.ts": "../change/matching",
    "container/src/change/pauses.ts": "../edits/tasks",
    "container/src/edits/tasks.ts": "../service/setup",
    "container/src/calls/state.ts": "./runner",
    "commons/src/timers.ts": "./index",
    "container/src/service/queue.ts": "../calls/runner",
  };
  const refused = await evaluate(`
    import { ESLint } from "eslint";
    import typescript from "typescript-eslint";
    const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });
    const refused = [];
    for (const [file, target] of Object.entries(${JSON.stringify(cases)})) {
      const text = \`import type { Some } from "\${target}";\\nexport type Other = Some[];\\n\`;
      const [{ messages }] = await eslint.lintText(text, { filePath: "packages/" + file });
      refused.push(messages.map(({ message }) => /floor above|import each other/.exec(message)?.[0] ?? message));
    }
    console.log(JSON.stringify(refused));`);
  const [above, circle] = [expect.arrayContaining(["floor above"]), ["import each other"]];
  expect(refused).toEqual([above, above, above, above, circle, circle, []]);
});

test.each([
  ["is written in another way", 'import * as yaml from "ioredis"; export { yaml };', { constBindings: false }],
  ["is no longer imported", "export const nothing = 1;", {}],
])("the build fails if a library that should load late %s", async (_name, code, generatedCode) => {
  const folder = temporaryFolder({ "src/index.ts": 'export * from "./part.js";', "src/part.js": code });
  const message = await evaluate(`
    import { rollup } from "rollup";
    import { loadLess } from "./scripts/load-less.mjs";
    const input = ${JSON.stringify(`${folder}/src/index.ts`)};
    const bundle = await rollup({ input, external: ["ioredis"], plugins: [loadLess("redis")] });
    const generating = bundle.generate({ format: "cjs", generatedCode: ${JSON.stringify(generatedCode)} });
    console.log(JSON.stringify(await generating.then(() => "built", (error) => error.message)));`);
  expect(message).toContain('cannot defer "ioredis"');
});
