import { fixture, writeFiles } from "../support/workspace";
import { expectSchemaValues, generate, outputOf, standardChecks, testWith, valuesCase } from "./support";

function runWith(files: Record<string, string>, program: string) {
  const { home } = generate("lua", { name: "own", files });
  writeFiles(home, { "main.lua": program });
  return outputOf("lua5.4", ["main.lua"], { cwd: home }).trim();
}

standardChecks("lua");

testWith(["lua5.4"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("lua", valuesCase());
  expectSchemaValues(outputOf("lua5.4", [fixture("programs/values.lua")], { cwd: home }));
});

testWith(["lua5.4"], "modules find each other below any prefix", () => {
  const files = { "a/b.next": "enum E { X = 5; }", "c/d.next": "const set<a.b.E> S = [a.b.E.X];" };
  expect(runWith(files, 'print(require("gen.c.d").S[5])')).toBe("true");
});

testWith(["lua5.4"], "a constructor takes more fields than a function has locals", () => {
  const numbers = Array.from({ length: 210 }, (_, index) => index);
  const files = { "p.next": `struct S { ${numbers.map((n) => `int f${n};`).join(" ")} }` };
  expect(runWith(files, `print(require("gen.p").S.new(${numbers}).f209)`)).toBe("209");
});

testWith(["lua5.4"], "a method takes more parameters than a function has locals", () => {
  const list = (count) => Array.from({ length: count }, (_, index) => `int p${index}`);
  const files = { "p.next": `interface I { most(${list(199)}); more(${list(200)}); }` };
  expect(runWith(files, 'print(select(2, pcall(require("gen.p").I.more, {}, 1)))')).toMatch(
    /I:more is not implemented/,
  );
});

testWith(["lua5.4"], "a package uses more packages than a chunk has locals, and sets no global", () => {
  const numbers = Array.from({ length: 205 }, (_, index) => index);
  const files = Object.fromEntries(numbers.map((n) => [`m${n}.next`, `enum E { X = ${n}; }`]));
  files["p.next"] = `struct S { ${numbers.map((n) => `@next(default=X) m${n}.E f${n};`).join(" ")} }`;
  expect(runWith(files, 'print(require("gen.p").S.new().f204, m204)')).toBe("204\tnil");
});

testWith(
  ["lua5.4"],
  "a long constructor sets the fields that have defaults, and a parameter hides no default's word",
  () => {
    const wide = Array.from({ length: 160 }, (_, n) => `@next(default=${n}) int f${n};`).join(" ");
    const files = { "p.next": `struct S { int id; ${wide} } struct T { @next(lua_default="os.time()") time os; }` };
    const program =
      'local p = require("gen.p"); local s = p.S.new(7, nil, 9); print(s.id, s.f0, s.f1, s.f159, p.T.new().os > 0)';
    expect(runWith(files, program)).toBe("7\t0\t9\t159\ttrue");
  },
);
