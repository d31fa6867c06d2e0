import { generateFrom } from "../support/render";
import { fixture, writeFiles } from "../support/workspace";
import {
  checkCases,
  expectSchemaValues,
  generate,
  initFlags,
  outputOf,
  pathsIn,
  standardChecks,
  testWith,
  valuesCase,
} from "./support";
import { FLAGS } from "./toolchains/csharp";

const HIDING = `package hiding;
enum Level { Low; }
struct List<T> { vector<T> items; int t; }
struct Flags { int level; Level other; array<array<Level, 2>, 2> grid; array<optional<bytes>, 2> maybe; }
@flags enum Bits { One = 1; }
union Shape { Flags level; Level flags; }`;

standardChecks("csharp");
standardChecks("csharp", initFlags("csharp"));
checkCases("csharp", [{ name: "names that hide types", files: { "hiding.next": HIDING } }]);

testWith(["mcs", "mono"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home, folder } = generate("csharp", valuesCase());
  outputOf("mcs", [...FLAGS, "-out:main.exe", fixture("programs/values.cs"), ...pathsIn([folder], ".cs")], {
    cwd: home,
  });
  expectSchemaValues(outputOf("mono", ["main.exe"], { cwd: home }));
});

test("a duration finer than a microsecond is refused", () => {
  expect(generateFrom({ "p.next": "const A = 5ns;" }, { lang: "csharp" }).problems).toMatchObject([
    { code: "inexact-value", line: 1 },
  ]);
});

testWith(["mcs", "mono"], "a program tells absent from null, and takes a result apart", () => {
  const schema =
    "struct Patch { optional<optional<int>> age; optional<optional<string>> name; result<void, string> done; }";
  const { home, folder } = generate("csharp", { name: "p", files: { "p.next": schema } });
  const program = `class Program { static void Main() {
    var patch = new P.Patch { Name = null, Done = new P.Result<System.ValueTuple, string>.Err("no") };
    System.Console.Write($"{patch.Age} {patch.Name} ");
    patch.Age = 0;
    if (patch.Done is P.Result<System.ValueTuple, string>.Err failed) System.Console.Write($"{patch.Age} {failed.Value}");
  } }`;
  writeFiles(home, { "main.cs": program });
  outputOf("mcs", [...FLAGS, "-out:main.exe", "main.cs", ...pathsIn([folder], ".cs")], { cwd: home });
  expect(outputOf("mono", ["main.exe"], { cwd: home })).toBe("absent null 0 no");
});
