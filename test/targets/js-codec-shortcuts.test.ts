// The runtime's shortcuts must agree with the general way that they stand in for.
import { generate } from "./support";
import { runJs } from "./support/ecmascript";

const WIDTHS = [1, 3, 7, 9, 17, 24, 25, 31];

// A generic's elements are written one by one, whatever they are.
const SCHEMA = `package p;
struct List<T> { bool before; vector<T> items; uint3 after; }
${WIDTHS.map((bits) => `struct Fast${bits} { bool before; vector<uint${bits}> items; uint3 after; }`).join("\n")}
${WIDTHS.map((bits) => `type Plain${bits} = List<uint${bits}>;`).join("\n")}
struct Count { @varint uint64 n; }`;

let home: string;
beforeAll(() => {
  const flags = ["-M", "js.codec=binary", "-M", "js.uint64=number"];
  ({ home } = generate("js", { name: "p", files: { "p.next": SCHEMA } }, flags));
});

const PRELUDE = `import { p } from "./gen/index.js";
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const fault = (work) => { try { work(); } catch (error) { return [error.kind, error.path]; } };`;

const evaluate = (body: string) =>
  JSON.parse(runJs(home, `${PRELUDE}\nconsole.log(JSON.stringify((() => {${body}})()));`));

test("vectors of bits have the bytes of their elements, at each width and length", () => {
  const { fast, plain } = evaluate(`
    const fast = [], plain = [];
    for (const bits of ${JSON.stringify(WIDTHS)}) for (let length = 0; length < 20; length++) {
      const items = Array.from({ length }, (_, at) => (at % 3 ? Math.imul(at + length, 0x9e3779b1) : -1) >>> (32 - bits));
      const value = { before: true, items, after: 5 };
      const bytes = p["encodePlain" + bits](value);
      fast.push([hex(p["encodeFast" + bits](value)), p["decodeFast" + bits](bytes)]);
      plain.push([hex(bytes), value]);
    }
    return { fast, plain };`);
  expect(fast).toHaveLength(WIDTHS.length * 20);
  expect(fast).toEqual(plain);
});

test("vectors of bits refuse what does not fit", () => {
  expect(
    evaluate(`
      const written = [[1, 128], [1, -1], [1, 0.5], [1, , 2], "ab"].map((items) => fault(() => p.encodeFast7({ before: true, items, after: 0 })));
      const read = [[1, 2, 255], [1, 128, 128, 128, 8], [1, 129, 128, 128, 8]].map((bytes) => fault(() => p.decodeFast7(Uint8Array.from(bytes))));
      return [...written, ...read].map(String);`),
  ).toEqual([
    "range,items[1]",
    "range,items[1]",
    "invalid,items[1]",
    "missing,items[1]",
    "invalid,items",
    "truncated,items",
    "truncated,items",
    "limit,items",
  ]);
});

test("a varint of 64 bits is exact as a number, or refused", () => {
  expect(
    evaluate(`
      const exact = [0, 2 ** 31, 2 ** 32, 2 ** 53 - 1].map((n) => p.encodeCount({ n })).map((bytes) => [hex(bytes), p.decodeCount(bytes).n]);
      const refused = [-1, 2 ** 53, 0.5, "1"].map((n) => fault(() => p.encodeCount({ n }))[0]);
      return [exact, refused, fault(() => p.decodeCount(Buffer.from("8080808080808010", "hex")))];`),
  ).toEqual([
    [
      ["00", 0],
      ["8080808008", 2 ** 31],
      ["8080808010", 2 ** 32],
      ["ffffffffffffff0f", 2 ** 53 - 1],
    ],
    ["range", "range", "invalid", "invalid"],
    ["range", "n"],
  ]);
});
