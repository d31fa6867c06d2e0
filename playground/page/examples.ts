import catalog from "shipped:catalog";
import type { Work } from "../protocol";

const BOOK = `{
  "isbn": "9780141439587", "title": "Emma", "authors": ["Austen"],
  "tags": [], "price": { "amount": "799", "currency": "Euro" },
  "language": "en", "size": [129, 198], "starCounts": [0, 1, 4, 20, 300]
}`;

/** `folders` has the example's folders in the repository, by the folder that each becomes. */
function example(folders: Record<string, string>, rest: Partial<Work> & Pick<Work, "lang">, schema: string): Work {
  const files = Object.entries(folders).flatMap(([folder, source]) =>
    Object.entries(catalog.examples[source]!)
      .filter(([path]) => path.endsWith(".next") !== folder.startsWith("templates/"))
      .map(([path, text]) => [`${folder}/${path}`, text]),
  );
  const shown = { schema: `schema/${schema}.next`, template: "", output: "" };
  return { files: Object.fromEntries(files), view: "output", type: "shop.Book", json: BOOK, shown, ...rest };
}

export const EXAMPLES: Record<string, () => Work> = {
  "An override": () => example({ schema: "examples/demo", "templates/cpp": "examples/demo" }, { lang: "cpp" }, "shop"),
  "The tour": () =>
    example({ schema: "test/fixtures/tour" }, { lang: "rust", type: "core.types.Point", json: "[3, 4]" }, "jobs"),
  "A house language": () =>
    example({ schema: "examples/demo", "templates/ruby": "examples/house-language/ruby" }, { lang: "ruby" }, "shop"),
  "A change of schema": () =>
    example(
      { schema: "examples/upgrade/v2", before: "examples/upgrade/v1" },
      {
        lang: "ts",
        view: "changes",
        type: "library.Book",
        json: '{ "title": "Emma", "copies": 3, "authors": ["Austen"] }',
      },
      "library",
    ),
};
