import { generateFrom } from "../support/render";

const ALL_NAMES = `{{#each decls.list separator=" "}}{{ident}}{{#each (or (lookup this "fields") (lookup this "members"))}}.{{ident}}{{/each}}{{/each}}`;

function names(map: string, schema: string) {
  const { files, problems } = generateFrom(
    { "p.next": `package p;\n${schema}`, "x.map": map, "t.tpl": ALL_NAMES },
    { lang: "x" },
  );
  return problems.length > 0 ? problems : Object.values(files).join("");
}

test.each([
  ["pascal", "const MAX_RETRIES = 1;", "MaxRetries"],
  ["pascal", "const MaxIP = 1;", "MaxIp"],
  ["camel", "const MAX_RETRIES = 1;", "maxRetries"],
  ["upperSnake", "const MaxRetries = 1;", "MAX_RETRIES"],
  ["pascal", "struct HTTPClient {} struct IOS {} struct HTTP_SERVER {}", "HTTPClient IOS HttpServer"],
  [
    "snake",
    "struct userIDs {} struct sha256Sum {} struct HTTP2Client {} struct ÉtéÀ {}",
    "user_ids sha256_sum http2_client été_à",
  ],
  ["snake", "struct İl {}", "il"],
  ["pascal", "struct _1 {} struct v1_2 {} struct __proto__ {}", "X1 V1_2 Proto"],
  ["pascal", '@next(tokens="ID") struct id {} @next(x_name="as_is") struct B {}', "ID as_is"],
])("%s: %s", (style, schema, expected) => {
  expect(names(`case.const=${style}\ncase.type=${style}`, schema)).toBe(expected);
});

test("reserved words are escaped in the most particular way that the map has", () => {
  const map = "reserved=type self\nreserved.field=/^_/\nescape.keyword=r#%T%\nescape(self)=this";
  expect(names(map, "struct S { int type; int self; int _a; }")).toBe("S.r#type.this._a_");
});

test("a name gives way to its owner, to types and to generated names", () => {
  expect(names("avoid.field=decl", "struct S { int S; }")).toBe("S.S_");
  expect(names("avoid.field=types", "struct S { int T; } struct T {}")).toBe("S.T_ T");
  expect(names("derived.struct.new=New%T%", "struct A {} struct NewA {}")).toBe("A NewA_");
  expect(names("scope.member=package\nname.member=%D%%T%", "enum E { A } struct EA {}")).toBe("E.EA EA_");
});

test("names that meet are an error that shows both", () => {
  expect(names("case.field=snake", "struct S {\nint userId;\nint user_id; }")).toMatchObject([
    { code: "name-collision", line: 4, related: [{ line: 3 }] },
  ]);
  expect(names("ignoreCase.type=true", "struct Ab {} struct AB {}")).toMatchObject([{ code: "name-collision" }]);
  expect(names("case.const=pascal\nscope.const=constants", "const a = 1; struct A {}")).toBe("A A");
});

describe("availability", () => {
  test("what is unavailable is gone, and back afterwards", () => {
    const template = "{{#each decls.enums.[0].members}}{{name}}{{index}}{{isLast}}{{aliasOf}}{{/each}}";
    const { files, project } = generateFrom({
      "p.next": 'package p; enum E { @next(available="!cpp") A = 1; B = 1; }',
      "t.tpl": template,
    });
    expect(files["p.h"]).toBe("B0true");
    expect(project.packages[0].decls.enums[0].members.map(({ index, aliasOf }) => [index, aliasOf?.name])).toEqual([
      [0, undefined],
      [1, "A"],
    ]);
  });

  test("a use of what is unavailable is an error", () => {
    expect(names("", '@next(available="go") struct A {}\nstruct B { vector<A> a; }')).toMatchObject([
      { code: "unavailable-type", line: 3, related: [{ line: 2 }] },
    ]);
    expect(names("", 'enum E { @next(available="go") A; }')).toMatchObject([{ code: "nothing-available" }]);
  });
});

test("folded names meet each other and the reserved words", () => {
  const map = "foldNames=true\nreserved=class";
  expect(names(map, "struct ﬁle { int ｃｌａｓｓ; int aⸯ; }")).toBe("file.class_.au2e2f");
  expect(names(map, "struct ﬁle {} struct file {}")).toMatchObject([{ code: "name-collision" }]);
});

test("packages that meet are an error that shows both", () => {
  const { problems } = generateFrom({ "a.next": "package my_app;", "b.next": "package myApp;" }, { lang: "csharp" });
  expect(problems).toMatchObject([{ code: "name-collision", related: [{ line: 1 }] }]);
});

test.each(["protobuf", "cpp", "csharp"])("in %s, packages of one name are one name space", (lang) => {
  const files = Object.fromEntries(
    ["a", "b"].map((name) => [`${name}.next`, `@next(${lang}_package="lib") package ${name}; struct Item;`]),
  );
  expect(generateFrom(files, { lang }).problems).toMatchObject([{ code: "name-collision", path: "b.next" }]);
});

test.each(["protobuf", "cpp", "java", "kotlin", "rust", "python", "ts"])(
  "in %s, a given name that a subpackage has is an error",
  (lang) => {
    const files = { "a.next": `\n@next(${lang}_name="sub") struct Item; mod sub { struct Inner; }` };
    expect(generateFrom(files, { lang }).problems).toMatchObject([{ code: "name-collision", line: 2 }]);
  },
);

test("a package that is moved onto a type's name is an error", () => {
  const files = { "a.next": "struct Item;", "b.next": '@next(protobuf_package="a.Item") package b; struct B;' };
  expect(generateFrom(files, { lang: "protobuf" }).problems).toMatchObject([{ code: "name-collision" }]);
});
