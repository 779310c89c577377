import { readFileSync } from "node:fs";
import { join } from "node:path";
import { programOf } from "test-support/typescript";
import ts from "typescript";

const PATH = join(__dirname, "../fixtures/typed-providers.ts");

// Each line that must not compile ends in a comment: the text that the error is at, and words of its message.
test("right wiring compiles with no annotation, and the error for wrong wiring points at what is wrong", () => {
  const expected = readFileSync(PATH, "utf8")
    .split("\n")
    .flatMap((text, line) => {
      const [, at, words] = /\/\/ at (.+?): (.+)$/.exec(text) ?? [];
      return at ? { line, at, message: expect.stringContaining(words) } : [];
    });
  const found = ts
    .getPreEmitDiagnostics(programOf([PATH], { skipLibCheck: true, esModuleInterop: true }))
    .map(({ file, start, length, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start).line,
      at: file.text.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, " "),
    }));
  expect(found).toEqual(expected);
  expect(expected.length).toBeGreaterThan(10);
});
