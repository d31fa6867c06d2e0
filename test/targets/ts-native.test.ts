// What a TypeScript or JavaScript programmer expects of the output.
import { join } from "node:path";
import { generateFrom } from "../support/render";
import { ROOT } from "../support/workspace";
import { generate, initFlags, testWith } from "./support";
import { runJs, runTs } from "./support/ecmascript";

const DEMO = { name: "the demo", sources: [join(ROOT, "examples/demo/shop.next")] };

const run = (lang: string, home: string, program: string) =>
  lang === "ts" ? runTs(home, program)[0] : runJs(home, program);

describe.each(["ts", "js"])("%s", (lang) => {
  for (const [name, flags, five] of [
    ["the defaults", [], "5n, money.Currency.Euro"],
    ["the options of a new project", initFlags(lang), "{ amount: 5n, currency: money.Currency.Euro }"],
  ] as const)
    testWith(["tsc"], `a value is built, compared, printed and put in a map under ${name}`, () => {
      const { home } = generate(lang, DEMO, [...flags, "-M", `${lang}.codec=json`]);
      const program = `import { money } from "./gen/index.js";
const price = new money.Price(${five});
const key = money.priceToJson(price);
const names = new Map([[key, "five"]]);
console.log(price, money.priceFromJson(key).amount === price.amount, names.get(money.priceToJson({ ...price })));`;
      expect(run(lang, home, program)).toBe("Price { amount: 5n, currency: 978 } true five\n");
    });

  for (const [structs, make] of [
    ["class", "new p.S"],
    ["interface", "p.createS"],
  ])
    testWith(["tsc"], `one object sets any field of a ${structs}, and defaults fill the rest`, () => {
      const schema = 'struct S { int id @3; @next(default=7) int n @2; @next(default="x") optional<string> s @1; }';
      const options = ["arguments=object", `structs=${structs}`, "codec=binary"].flatMap((one) => [
        "-M",
        `${lang}.${one}`,
      ]);
      const { home } = generate(lang, { name: "p", files: { "p.next": schema } }, options);
      const program = `import { p } from "./gen/index.js";
const values = [${make}({ id: 1 }), p.decodeS(p.encodeS(${make}({ id: 1, n: 0, s: undefined })))];
console.log(values.map(({ id, n, s }) => [id, n, s].join()).join(" "));`;
      expect(run(lang, home, program)).toBe("1,7,x 1,0,\n");
    });
});

testWith(["tsc"], "async methods return promises, even beside a struct named Promise", () => {
  const files = { "p.next": "struct Promise; interface Shop { count() int; close(); }" };
  const { home } = generate("ts", { name: "p", files }, ["-M", "ts.async=true"]);
  const program = `import type { p } from "./gen/index.js";
const shop: p.Shop = { count: async () => 3, close: async () => {} };
void shop.close().then(shop.count).then(console.log);`;
  expect(runTs(home, program)).toEqual(["3\n"]);
});

test("JavaScript has the type of that object in the doc above", () => {
  const { files } = generateFrom(
    { "p.next": "struct S { int id; }" },
    { lang: "js", mapping: { arguments: "object" } },
  );
  expect(files["p.js"]).toContain(
    "   * @param {{\n   *   id: number,\n   * }} fields\n   */\n  constructor(fields) {\n",
  );
});

const CONSTANTS = {
  name: "p",
  files: {
    "p.next": `enum E { A; B; } const Size = 32; const Word = "a"; const On = true; const int64 Big = 1; const E First = E.A;
      const duration Wait = 1s; const vector<vector<int>> Rows = [[1]]; const vector<E> None = [];`,
  },
};

testWith(["tsc"], "in a new project a scalar constant widens, and is still a literal type", () => {
  const program = `import { p } from "./gen/index.js";
const change = (size = p.size, word = p.word, on = p.on, big = p.big, first = p.first, wait = p.wait) => [size, word, on, big, first, wait];
const exact: [32, 1] = [p.size, p.rows[0][0]];
console.log(change(10, "b", false, 2n, p.E.B, 5).join(), exact.join());`;
  expect(runTs(generate("ts", CONSTANTS, initFlags("ts")).home, program)).toEqual(["10,b,false,2,1,5 32,1\n"]);
});

testWith(["tsc"], "a JavaScript array constant is frozen only in a new project", () => {
  const program = 'import { p } from "./gen/index.js";\nconsole.log(Object.isFrozen(p.rows), Object.isFrozen(p.none));';
  const printed = [[], initFlags("js")].map((flags) => runJs(generate("js", CONSTANTS, flags).home, program));
  expect(printed).toEqual(["false false\n", "true true\n"]);
});

test("JavaScript keeps a trailing comment apart from the doc", () => {
  const schema = "interface I {\n/// Finds one.\nfind(); // or fails\nping(); // does nothing\n}";
  const { files } = generateFrom({ "p.next": schema }, { lang: "js" });
  expect(files["p.js"]).toContain("find Finds one. (or fails)\n * @property {() => void} ping does nothing\n");
});
