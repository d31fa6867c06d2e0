import { join } from "node:path";
import { generateFrom } from "../support/render";
import { workspace } from "../support/workspace";

const go = (files: Record<string, string>, options = {}) => generateFrom(files, { lang: "go", ...options });
const outputOf = (schema: string) => go({ "p.next": schema }).files["p/p.next.go"];

describe("import paths", () => {
  const schemas = (head = "") => ({
    "a.next": 'package a; import "./b.next"; struct A { b.B b; }',
    "b.next": `${head} package deep.b; struct B {}`,
  });
  const inModule = () => join(workspace({ "go.mod": '// module no\nmodule "example.com/m" // yes\n' }), "api/gen");

  test.each([
    ["go_package", '@next(go_package="example.com/go-api/v2")', { module: "x.org/y" }, 'api "example.com/go-api/v2"'],
    ["a go_package of one word", '@next(go_package="bee")', {}, 'bee "example.com/m/api/gen/deep/b"'],
    ["the option module", "", { module: "x.org/y" }, '"x.org/y/deep/b"'],
    ["the nearest go.mod", "", {}, '"example.com/m/api/gen/deep/b"'],
  ])("come from %s", (_, head, mapping, spec) => {
    const { files, problems } = go(schemas(head), { mapping, output: inModule() });
    expect(problems).toEqual([]);
    expect(files["a/a.next.go"]).toContain(`\nimport ${spec}\n`);
  });

  test("start with the output folder's name as a last resort, with a warning", () => {
    const { files, problems } = go(schemas());
    expect(files["a/a.next.go"]).toContain('\nimport "gen/deep/b"\n');
    expect(problems).toMatchObject([{ severity: "warning", message: expect.stringContaining("no go.mod") }]);
  });

  test("need no go.mod where nothing is imported", () => {
    expect(go({ "p.next": "struct A { time t; }" }).problems).toEqual([]);
  });
});

test("an entry of go_imports has to name something", () => {
  expect(go({ "p.next": '@next(go_imports="net/http") package p;' }).problems).toMatchObject([
    { code: "refused", message: expect.stringContaining("`net/http` in go_imports") },
  ]);
});

test("the codecs refuse a mapping that they are not written for, if it is in use", () => {
  const mapping = { codec: "binary", module: "x.org/y", time: "int64", int: "int32" };
  expect(go({ "p.next": "struct A { int n; }" }, { mapping }).problems).toEqual([]);
  expect(go({ "p.next": "struct A { time t; }" }, { mapping }).problems).toMatchObject([
    { code: "refused", message: expect.stringContaining("`time` as `int64`") },
  ]);
});

test("files of one package keep clear of the names that the go command skips", () => {
  const files = { "a_linux.next": "package p;", "_b_test.next": "package p;", "t.tpl": "{{next this}}" };
  expect(Object.keys(go(files).files).sort()).toEqual(["p/a-linux.next.go", "p/b-test.next.go"]);
});

test("a method keeps its name where go vet has nothing against it", () => {
  const output = outputOf(`interface Good { @next(error) readByte() byte; seek(string key); }
    interface Bad { readByte() int; seek(int64 offset); }`);
  expect(output).toContain("\tReadByte() (byte, error)\n\tSeek(key string)\n");
  expect(output).toContain("\tReadByte_() int\n\tSeek_(offset int64)\n");
});

test("a doc keeps its lists, code and links, with the deprecation after it", () => {
  const doc = "Steps:\n1) one\n   more\n2) two\n\nSo:\n\n    a := ''\n      b";
  expect(outputOf(`${doc.replace(/^/gm, "// ")}\n@deprecated("use B") const A = 1;`)).toContain(
    "// Steps:\n//\n//  1. one\n//     more\n//  2. two\n//\n// So:\n//\n//\ta := ''\n//\t  b\n//\n// Deprecated: use B\nconst",
  );
  const linked = "// See the [guide].\n//\n// [guide]: https://a.example\n";
  expect(outputOf(`${linked}const A = 1;`)).toContain(linked);
});

test("a deprecated struct's constructor is deprecated too", () => {
  expect(outputOf("@deprecated struct A { int n; }")).toContain("//\n// Deprecated: Do not use.\nfunc NewA(n int) A {");
});
