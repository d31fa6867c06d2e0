import { generateFrom } from "../support/render";
import { fixture, writeFiles } from "../support/workspace";
import { expectSchemaValues, generate, outputOf, standardChecks, testWith, valuesCase } from "./support";
import { FLAGS } from "./toolchains/php";

standardChecks("php");

testWith(["php"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("php", valuesCase());
  expectSchemaValues(outputOf("php", [...FLAGS, fixture("programs/values.php")], { cwd: home }));
});

test("a constant map with float keys is refused", () => {
  const { problems } = generateFrom(
    { "p.next": "enum E { A = 0.5; }\nconst map<E, int> M = {E.A: 1};" },
    { lang: "php" },
  );
  expect(problems).toMatchObject([{ code: "refused", line: 2, hint: expect.stringContaining("available") }]);
});

testWith(["php"], "an open enum holds a value that no case has", () => {
  const schema =
    "@open enum Mode { On = 1; } struct S { Mode mode; optional<Mode> last; } interface I { set(Mode mode); }";
  const run = (parameter, flags) => {
    const { home } = generate("php", { name: "p", files: { "p.next": schema } }, flags);
    const program = `<?php foreach (["Mode", "S", "I"] as $name) require "gen/P/$name.php";
      new class implements P\\I { public function set(${parameter} $mode): void {} };
      $s = new P\\S(P\\Mode::fromValue(9));
      $s->last = P\\Mode::fromValue(1);
      echo $s->mode, $s->last->name;`;
    writeFiles(home, { "main.php": program });
    return outputOf("php", [...FLAGS, "main.php"], { cwd: home });
  };
  expect(run("P\\Mode", [])).toBe("9On");
  expect(run("P\\Mode|int", ["-M", "php.openParameters=true"])).toBe("9On");
  expect(() => run("P\\Mode", ["-M", "php.openParameters=true"])).toThrow(/must be compatible/);
});

test("PHPDoc admits that a key of digits becomes an integer", () => {
  const schema = `enum Code { A = "12"; } enum Word { B = "b"; }
    struct S { map<string, bool> a; map<Code, bool> b; map<Word, bool> c; map<int, bool> d; }`;
  const { files } = generateFrom({ "p.next": schema }, { lang: "php" });
  expect(files["P/S.php"].match(/(?<=@var array<)[^,]+/g)).toEqual(["array-key", "array-key", "string", "int"]);
});
