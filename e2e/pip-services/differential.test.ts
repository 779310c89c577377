import { read } from "../fixtures/pages";
import { compare } from "./compare";
import { COLLECTION_CASES } from "./collection-cases";
import { COMPONENT_CASES } from "./component-cases";
import { CONVERTER_CASES } from "./converter-cases";
import { DATA_CASES } from "./data-cases";
import { DESCRIPTOR_CASES } from "./descriptor-cases";
import { ERROR_CASES } from "./error-cases";
import { REFLECTION_CASES } from "./reflection-cases";

const CASES = [
  ...COLLECTION_CASES,
  ...COMPONENT_CASES,
  ...CONVERTER_CASES,
  ...DATA_CASES,
  ...DESCRIPTOR_CASES,
  ...ERROR_CASES,
  ...REFLECTION_CASES,
];

test.each(CASES)("$name differs from Pip.Services just as the guide says", async (comparison) => {
  expect(await compare(comparison)).toEqual({ unlisted: [], neverMet: [] });
});

test("the guide's table has a row for each difference that is allowed here, and no other", () => {
  const table = /### Results[^]*?\| -+ \|\n([^]*?)\n\n/.exec(read("docs/migration.md"))[1];
  const rows = table.split("\n").map((row) => row.split("|")[1].trim());
  const allowed = new Set(CASES.flatMap(({ differences = {} }) => Object.keys(differences)));
  expect(rows.sort()).toEqual([...allowed].sort());
});

test("a difference that no row explains is reported", async () => {
  const { inputs, run } = CASES.find(({ name }) => name === "IntegerConverter");
  const { unlisted, neverMet } = await compare({ inputs, run, differences: { Imagined: () => false } });
  expect([unlisted.length > 0, neverMet]).toEqual([true, ["Imagined"]]);
});
