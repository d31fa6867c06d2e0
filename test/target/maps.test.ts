import { generateFrom } from "../support/render";

function house(map: string, template: string, schema: string, mapping = {}) {
  const { files, problems } = generateFrom(
    { "p.next": `package p;\n${schema}`, "x.map": map, "t.tpl": template },
    { lang: "x", mapping },
  );
  return { text: Object.values(files).join(""), problems };
}

const FIELD_TYPES = '{{#each decls.structs.[0].fields separator=" "}}{{next type}}{{/each}}';
const VALUES = '{{#each decls.consts separator=" "}}{{next value}}{{/each}}';

describe("types", () => {
  test("fall back, box, and reach the innermost element", () => {
    const map = "int32=int\nuint8=u8\nvector=List<box(%T%)>\nbox(int)=Integer\narray=%T.E%[%N%]";
    const schema = "struct S { uint3 a; vector<int> b; vector<byte> c; array<array<int, 2>, 3> d; }";
    expect(house(map, FIELD_TYPES, schema).text).toBe("u8 List<Integer> List<u8> int[3]");
  });

  test("one with no mapping is one error, with the flag to add", () => {
    expect(house("", FIELD_TYPES, "struct S {\nbool a; bool b; }").problems).toMatchObject([
      { code: "unmapped-type", line: 3, hint: expect.stringContaining("-M 'x.bool=") },
    ]);
  });

  test("aliases can be inlined, and L_alias takes a type's place", () => {
    const schema =
      '@next(x_alias="Big") struct N {} type A = vector<N>; type B = A; struct S { B a; @next(x_alias="raw") optional<int> b; }';
    expect(house("inlineAliases=true\nvector=%T%*\noptional=%T%?", FIELD_TYPES, schema).text).toBe("Big* raw?");
  });
});

describe("keys", () => {
  const map = "# one of: plain fancy\nstyle=plain\nbool=b\n[style=fancy]\nbool=B\n[]";
  const run = (mapping: object) => house(map, FIELD_TYPES, "struct S { bool a; }", mapping);

  test("an option switches a section, and -M wins over both", () => {
    expect([run({}).text, run({ style: "fancy" }).text, run({ style: "fancy", bool: "mine" }).text]).toEqual([
      "b",
      "B",
      "mine",
    ]);
  });

  test("a wrong value lists the right ones, and an unknown key is a warning", () => {
    expect(run({ style: "fancey" }).problems).toMatchObject([
      { code: "bad-map-value", message: expect.stringContaining("plain, fancy") },
    ]);
    expect(run({ stlye: "fancy" }).problems).toMatchObject([{ severity: "warning", hint: "did you mean `style`?" }]);
  });

  test.each([
    ["a=b\nnonsense", "map-syntax"],
    ["a=b\nbox(/(/)=x", "bad-pattern"],
    ["a=b\nextends=cobol", "bad-map-value"],
  ])("%j is an error", (text, code) => {
    expect(house(text, "x", "").problems).toMatchObject([{ code, path: "x.map", line: 2 }]);
  });
});

describe("literals", () => {
  test("follow the mapped type", () => {
    const map = "uint64=long\nwrap(long)=64\nliteral(long)=%T%L\nfloat32=double\nfloat64=double";
    expect(house(map, VALUES, "const A = 18446744073709551615; const float32 B = 0.1; const C = 2.0;").text).toBe(
      "-1L 0.10000000149011612 2.0",
    );
  });

  test("a value that the mapped type cannot hold is an error at the constant", () => {
    const map = "int32=small\nrange(small)=..9\nliteral.duration.ms=ms(%T%)\nliteral.duration.min=min(%T%)";
    expect(house(map, VALUES, "const A = 9; const B = 2h; const C = 90s;").text).toBe("9 min(120) ms(90000)");
    expect(
      house(map, '{{#define "const"}}{{next value}}{{/define}}', "const A = 10;\nconst B = 1us;").problems,
    ).toMatchObject([
      { code: "inexact-value", line: 2 },
      { code: "inexact-value", line: 3 },
    ]);
  });

  test("strings are escaped once, by the map's rules", () => {
    const schema = 'const A = "$\\\\\\"\\x01é\\u2028😀";';
    expect(house("", VALUES, schema).text).toBe('"$\\\\\\"\\u0001é\\u2028😀"');
    expect(house("quote($)=\\$\nquote.control=\\%O3%\nquote.ascii=true", VALUES, schema).text).toBe(
      '"\\$\\\\\\"\\001\\u00e9\\u2028\\ud83d\\ude00"',
    );
  });

  test.each([
    ["quote='%T%'", String.raw`'it\'s \"a\"'`],
    ["quote='%T%'\nquote(\")=\"", String.raw`'it\'s "a"'`],
    ["quote='%T%'\nquote(/'/)=''", String.raw`'it''s \"a\"'`],
  ])("a string does not end at its own quote mark under %j", (map, expected) => {
    expect(house(map, VALUES, String.raw`const A = "it's \"a\"";`).text).toBe(expected);
  });
});

test("docs stay comments", () => {
  const map = "doc=` * %T%`\ndoc.open=/**\ndoc.close=` */`\ndoc.single=/** %T% */\ndoc(*/)=*\\/";
  const template = "{{#each decls.consts}}\n{{next doc}}\n{{/each}}";
  expect(house(map, template, "// a */ b\nconst A = 1;\n// c\u2028d\u202e\nconst B = 1;").text).toBe(
    "/** a *\\/ b */\n/**\n * c\n * dU+202E\n */\n",
  );
});

test.each([
  ["an indented block", ["a", "    b"], ["a", "```text", "b", "```"]],
  ["a bare fence", ["~~~", "    b", "~~~"], ["~~~text", "    b", "~~~"]],
  ["a fence with a language", ["```json", "    b", "```"], ["```json", "    b", "```"]],
  ["nothing but a line break", ["\u0085"], []],
])("doc.code leaves nothing to compile in %s", (_, lines, expected) => {
  const template = "{{#each decls.consts}}\n{{next doc}}\n{{/each}}";
  const schema = `${lines.map((line) => `// ${line}\n`).join("")}const A = 1;`;
  expect(house("doc=/// %T%\ndoc.code=````text%T%````", template, schema).text).toBe(
    expected.map((line) => `/// ${line}\n`).join(""),
  );
});
