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
