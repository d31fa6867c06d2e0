import { itemOf, parsed, show } from "./support";

const valueOf = (text: string) => itemOf(`const A = ${text};`).value;

test.each([
  ["1 + 2 << 3", "(1 + (2 << 3))"],
  ["1 - 2 + 3 | 4", "(1 - 2 + 3 | 4)"],
  ["a || b && c == d + e * -f", "(a || (b && (c == (d + (e * (-f))))))"],
  ["a * b + c < d && e || f", "(((((a * b) + c) < d) && e) || f)"],
  ["a &^ b & ^c", "(a &^ b & (^c))"],
  ["1<2", "(1 < 2)"],
  ["1/*c*//2", "(1 / 2)"],
  ["max(1, len([1, 2,]),)", "max(1, len([1, 2]))"],
  ['{"a": [], 2: {},}', '{"a": [], 2: {}}'],
  ["100% - 5%", "(100[%] - 5[%])"],
  ["5%*2", "(5[%] * 2)"],
  ["5%!=x", "(5[%] != x)"],
  ["7%3", "(7 % 3)"],
  ["7% 3", "(7 % 3)"],
  ["7%-3", "(7 % (-3))"],
  ["7%n + 7%(2) + 7%'a'", "((7 % n) + (7 % 2) + (7 % 97))"],
  ["0x10%3", "(0x10 % 3)"],
  ["1.5KiB + 0B + 3µs + 1e3ms + 1d", "(1.5[KiB] + 0[B] + 3[µs] + 1e3[ms] + 1[d])"],
])("%s", (text, expected) => {
  expect(show(valueOf(text))).toBe(expected);
});

test.each("0 42 1_000 0xFF 0X_f 0x1B 0b101 0B1 0o17 017 0_7 08.5 1.5 .5 5. 1e-8 1E+1_0 0x1p4 0x.8p-1".split(" "))(
  "%s keeps its spelling",
  (text) => {
    expect(valueOf(text)).toMatchObject({ kind: "number", text, unit: null });
  },
);

test.each("0x 1_ 1__0 1_.5 1._5 08 0b2 0o8 0x1.8 0xFG 0x10s 010s 1h30m 1u8".split(" "))("%s is no number", (text) => {
  expect(parsed(`const A = ${text};`).errors).toMatchObject([{ code: "bad-number", column: 11 }]);
});

test.each([
  [String.raw`"\a\b\f\n\r\t\v\\\""`, '\x07\b\f\n\r\t\v\\"'],
  [String.raw`"\x41\101\u00e9\U0001F600"`, "AAé😀"],
  [String.raw`"\xc3\251\xef\xbb\xbf"`, "é\ufeff"],
  ['"// /* \u00a0"', "// /* \u00a0"],
  ['`a\\n\n"`', 'a\\n\n"'],
  ["'😀'", 0x1f600],
  [String.raw`'\xff'`, 255],
  [String.raw`'\''`, 39],
  [String.raw`'\n'`, 10],
])("%s is decoded", (text, value) => {
  expect(valueOf(text).value).toBe(value);
});

test.each([
  [String.raw`"a\xff"`, "bad-string-bytes", 13],
  [String.raw`"\xc3x"`, "bad-string-bytes", 12],
  [String.raw`"C:\dir"`, "bad-escape", 14],
  [String.raw`"\ud800"`, "bad-escape", 12],
  [String.raw`"\U00110000"`, "bad-escape", 12],
  [String.raw`"\400"`, "bad-escape", 12],
  ["''", "bad-character-literal", 11],
  ["'ab'", "bad-character-literal", 11],
  ['"a', "unclosed-string", 11],
  ["`a", "unclosed-string", 11],
])("%s is an error", (text, code, column) => {
  expect(parsed(`const A = ${text};`).errors).toMatchObject([{ code, column }]);
});

test("a sum of 50,000 terms is one flat node", () => {
  expect(valueOf(Array(50_000).fill("2 * 3").join(" + ")).rest).toHaveLength(49_999);
});

describe.each([
  ["parentheses", (depth) => `const A = ${"(".repeat(depth)}1${")".repeat(depth)};`],
  ["signs", (depth) => `const A = ${"-".repeat(depth)}1;`],
  ["calls", (depth) => `const A = ${"abs(".repeat(depth)}1${")".repeat(depth)};`],
  ["lists", (depth) => `const A = ${"[".repeat(depth)}${"]".repeat(depth)};`],
  ["maps", (depth) => `const A = ${"{1:".repeat(depth)}1${"}".repeat(depth)};`],
  ["types", (depth) => `struct S { ${"vector<".repeat(depth)}int${">".repeat(depth)} a; }`],
  ["arrays", (depth) => `type T = ${"array<".repeat(depth)}int${", 1>".repeat(depth)};`],
  ["types in annotations", (depth) => `@a(t=${"set<".repeat(depth)}int${">".repeat(depth)}) struct S;`],
  ["mods", (depth) => `${"mod m {\n".repeat(depth)}${"}\n".repeat(depth)}`],
])("nested %s", (_, nest) => {
  test("may be 256 deep", () => expect(parsed(nest(256)).errors).toEqual([]));

  test.each([257, 100_000])("give one error at %d", (depth) => {
    const { tree, errors } = parsed(`${nest(depth)}\nconst After = (1);`);
    expect(errors).toMatchObject([{ code: "syntax-too-deep", message: expect.stringContaining("256") }]);
    expect(tree.items.at(-1).name).toBe("After");
  });
});
