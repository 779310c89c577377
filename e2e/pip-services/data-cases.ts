import fc from "fast-check";
import { isFalsyValue, isText, leaf, listOf, oneOf, text } from "./inputs";

function isWellFormed(projection) {
  const simpler = projection.replace(/\w\([^()]*\w[^()]*\)(?=[,)]|$)/, "x");
  return simpler === projection ? !/[()]/.test(projection) : isWellFormed(simpler);
}

export const DATA_CASES = [
  ...["PagingParams", "TokenizedPagingParams"].flatMap((name) => {
    const number = oneOf(null, undefined, 0, -1, 5, 500, "5", "");
    const inputs = [number, number, oneOf(null, true, false, "true", "false")];
    const read = (paging) => [paging, paging.getSkip?.(2), paging.getTake(100)];
    return [
      {
        name: `new ${name}`,
        inputs,
        differences: {
          Paging: (_, start, take, total) =>
            [start, take].some(isText) || total === "false" || (name !== "PagingParams" && typeof start === "number"),
        },
        run: (library, ...args) => read(new library[name](...args)),
      },
      {
        name: `${name}.fromValue`,
        inputs,
        differences: { "Zero, false and empty": (_, start) => isFalsyValue(start) },
        run: (library, start, take, total) => read(library[name].fromValue({ skip: start, token: start, take, total })),
      },
    ];
  }),
  {
    name: "pages and sorting",
    inputs: [oneOf(null, undefined, [], [1]), oneOf(null, undefined, 0, 5), text, oneOf(undefined, true, false)],
    run: ({ DataPage, TokenizedDataPage, SortField, SortParams }, data, total, word, ascending) => [
      new DataPage(data, total),
      new TokenizedDataPage(data, word, total),
      new SortParams(new SortField(word, ascending), new SortField()),
    ],
  },
  {
    name: "ProjectionParams.fromString",
    differences: { "Stray brackets": (_, line) => !isWellFormed(line) },
    inputs: [
      fc.oneof(
        fc.string({ unit: oneOf("a", "b", ",", "(", ")"), maxLength: 7 }),
        fc.letrec((tie) => ({
          list: listOf(
            fc.oneof(
              { maxDepth: 3 },
              oneOf("a", " b"),
              tie("list").map((inner) => `c(${inner})`),
            ),
            1,
          ).map(String),
        })).list,
      ),
    ],
    run: ({ ProjectionParams }, line) => `${ProjectionParams.fromString(line)}`,
  },
  {
    name: "ProjectionParams.fromValue",
    inputs: [fc.oneof(leaf, listOf(leaf))],
    run: ({ ProjectionParams }, value) => ProjectionParams.fromValue(value),
  },
  {
    name: "IdGenerator",
    inputs: [],
    run: ({ IdGenerator }) => [
      IdGenerator.nextShort().replace(/\d/g, "0"),
      IdGenerator.nextLong().replace(/[\da-f]/g, "0"),
    ],
  },
];
