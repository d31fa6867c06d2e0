import { generateFrom, render } from "../support/render";

function embed(source: string, mapping = {}) {
  const files = {
    "p.next": "package p;",
    "lang/t.tpl": 'a\n  {{embed "runtime/r.rb"}}\nz\n',
    "lang/runtime/r.rb": source,
  };
  return generateFrom(files, { templates: ["lang/t.tpl"], mapping });
}

test("a source file comes as it is, indented to its tag", () => {
  expect(embed("def f\n  {{x}}\nend\n").files).toEqual({ "p.h": "a\n  def f\n    {{x}}\n  end\nz\n" });
});

test("marks leave parts out", () => {
  const source = "# next:omit\nrequire 'x'\n# next:end\n\none\n\n/* next:if ext=.hh */\ntwo\n/* next:end */\n\nthree\n";
  expect(embed(source).files).toEqual({ "p.h": "a\n  one\n\n  three\nz\n" });
  expect(embed(source, { ext: ".hh" }).files).toEqual({ "p.hh": "a\n  one\n\n  two\n\n  three\nz\n" });
});

test.each(["x\n# next:omit\n", "x\n# next:end\n"])("a mark without its partner is an error: %j", (source) => {
  expect(embed(source).problems).toMatchObject([{ code: "unpaired-mark", line: 2 }]);
});

test.each([
  ['{{embed "none.rb"}}', "none.rb"],
  ['{{embed "next/cpp/none.h"}}', "no built-in target has"],
  ["{{embed name}}", "one path in quotes"],
])("%s is an error", (template, words) => {
  const { problems } = generateFrom({ "p.next": "package p;", "t.tpl": template });
  expect(problems).toMatchObject([{ severity: "error", message: expect.stringContaining(words) }]);
});

test("the map is a table from wire form to call", () => {
  const mapping = {
    "read.integer": "%W%.int(%B%)",
    "read.integer.wide": "%W%.big(%B%)",
    "read.fixed.unsigned.8": "%W%.byte",
    "read.map": "%W%.map(%K%, %V%)",
    "read.array": "%W%.array<%E%>(%N%, %T%)",
  };
  const each = (call: string) => `{{#each decls.structs}}{{#each fields separator=" "}}${call}{{/each}}{{/each}}`;
  const schema = "struct S { uint3 a; int64 b; map<uint8, array<bool, 2>> c; }";
  const inner =
    '{{#define "inner"}}{{@why}}{{form}}{{/define}}{{#define "outer"}}{{byForm "read" W="r" inner="inner"}}{{/define}}';
  expect(render(each('{{byForm "read" W="r"}}'), schema, { mapping: { ...mapping, read: "other" } })).toBe(
    "r.int(3) r.big(64) r.map(r.byte, r.array<bool>(2, other))",
  );
  expect(render(inner + each('{{render "outer" why="?"}}'), schema, { mapping })).toBe(
    "r.int(3) r.big(64) r.map(?fixed, ?array)",
  );
  const { problems } = generateFrom(
    { "p.next": `package p; ${schema}`, "t.tpl": each('{{byForm "read"}}') },
    { mapping },
  );
  expect(problems).toMatchObject([{ code: "unmapped-form", hint: "add the key `read.bool` to cpp.map" }]);
});
