import { generateFrom, problemsOf, render } from "../support/render";

// A language with no codec of its own, whose runtime would be among the files.
const both = { lang: "house", mapping: { codec: "binary,json" } };
const eachField = (body: string, schema: string) =>
  render(`{{#each (lookup (last decls.structs) "fields")}}\n{{#with (wire)}}${body}{{/with}}\n{{/each}}`, schema)
    .trim()
    .split("\n");
const ofType = (body: string, type: string, declarations = "") =>
  eachField(body, `${declarations} struct Z { ${type} f; }`)[0];

describe("wire", () => {
  test.each([
    ["bool", "bool 1 false true"],
    ["uint3", "bits 3 false true"],
    ["int24", "bits 24 false true"],
    ["byte", "fixed 8 true false"],
    ["int", "fixed 32 true false"],
    ["@varint uint16", "varint 16 true false"],
    ["@zigzag int64", "zigzag 64 true false"],
    ["float32", "float 32 true false"],
    ["time", "time 64 true false"],
    ["array<bool, 2>", "array  false false"],
    ["Small", "bits 5 false true"],
  ])("%s has its form, bits and alignment", (type, expected) => {
    expect(ofType("{{form}} {{bits}} {{aligned}} {{packed}}", type, "type Small = int5;")).toBe(expected);
  });

  test.each([
    ["enum E { A; }", "enum 1 0..1 true"],
    ["enum E { A; B = 8; }", "enum 4 0..15 true"],
    ["enum E { A = 255; }", "enum 8 0..255 false"],
    ["@open enum E { A; }", "enum 8 0..255 false"],
    ["@open enum E { A = 256; }", "enum 9 0..511 false"],
    ["enum E { A = -1; }", "enum 32 -2147483648..2147483647 false"],
    ["enum E { A = -1; B = 1 << 31; }", "enum 64 -9223372036854775808..9223372036854775807 false"],
    ["@open enum E : int3 { A; }", "enum 3 -4..3 true"],
    ["@next(type=uint16) enum E { A; }", "enum 16 0..65535 false"],
    ["@flags enum E { A = 128; }", "flags 8 0..255 false"],
    ["@flags enum E { A = 1 << 16; }", "flags 32 0..4294967295 false"],
    ["@flags enum E : int8 { A = 1; }", "flags 8 0..255 false"],
    ["enum E : string { A; }", "enum 1 0..1 true"],
    ["enum E { A = 0.5; B = 1; C = 2; D = 3; F = 4; }", "enum 3 0..7 true"],
  ])("%s", (declaration, expected) => {
    expect(ofType("{{form}} {{bits}} {{min}}..{{max}} {{packed}}", "E", declaration)).toBe(expected);
  });

  test("an enum's values merge the members that share one, and rank by value", () => {
    const body = '{{#each values separator=" "}}{{member}}:{{code}}:{{codes}}:{{json}}:{{jsonNames}}:{{rank}}{{/each}}';
    expect(ofType(body, "E", "enum E { A = 5; B = 1; C = 5; }")).toBe("A:5:5:A:A,C:1 B:1:1:B:B:0");
    expect(ofType(body, "E", 'enum E { A = "😀"; B = "\\uffff"; C = "😀"; }')).toBe(
      "A:0:0,2:😀:😀:1 B:1:1:\uffff:\uffff:0",
    );
  });

  test("an optional passes @varint on, and fields come by number", () => {
    expect(ofType("{{form}} {{element.form}}", "@varint @optional uint32")).toBe("optional varint");
    expect(ofType("{{fields}}", "S", "struct S { int a @10; int b @9; }")).toBe("b,a");
  });

  test.each([
    ["Empty", 0],
    ["array<Empty, 9>", 0],
    ["array<uint3, 5>", 15],
    ["@varint uint64", 8],
    ["@varint optional<uint64>", 1],
    ["U", 16],
    ["Pair<bool, time>", 3 + 1 + 128],
    ["Pair<Pair<Empty, bool>, Empty>", 3 + 5],
    ["Node", 1],
    ["array<array<uint64, 1000000>, 1000000>", 2 ** 24],
  ])("%s takes at least %d bits", (type, bits) => {
    const declarations = `struct Empty; union U { a; } struct Pair<A, B> { uint3 n; A a; array<B, 2> b; }
      struct Maybe<T> { optional<T> t; } struct Node { Maybe<Node> tail; }`;
    expect(ofType("{{leastBits}}", type, declarations)).toBe(String(bits));
  });

  test("a generic's least bits name its parameters", () => {
    const body = "{{leastBits}}{{#each leastParams}} + {{times}} {{param}}{{/each}}";
    const schema = "struct Two<X> { X a; X b; bool c; } struct Z<T> { array<Two<T>, 3> f; vector<T> g; }";
    expect(eachField(body, schema)).toEqual(["3 + 6 T", "8"]);
  });

  test("a chain of 20,000 structs does not overflow the stack", () => {
    const chain = Array.from({ length: 20_000 }, (_, n) => `struct S${n} { bool b; S${n + 1} s; }`).join("\n");
    const template = '{{#with (first decls.structs)}}{{lookup (wire) "leastBits"}} {{hasCodec "json"}}{{/with}}';
    expect(render(template, `${chain} struct S20000;`, both).trim()).toBe("20000 true");
  });
});

describe("hasCodec", () => {
  const template = '{{#each decls.structs}}{{name}} {{hasCodec "binary"}} {{hasCodec "json"}}\n{{/each}}';
  const run = (schema: string, codec = "binary,json") => {
    const { files, problems } = generateFrom(
      { "p.next": `package p;\n${schema}`, "t.tpl": template },
      { lang: "house", mapping: { codec } },
    );
    return { lines: Object.values(files).join("").trim().split("\n"), warnings: problems.map((one) => one.message) };
  };

  test("is false for a codec that is off, with no warning", () => {
    expect(run("struct S { any a; }", "json")).toEqual({ lines: ["S false true"], warnings: [] });
    expect(run("interface I {} struct S { I i; }", "none")).toEqual({ lines: ["S false false"], warnings: [] });
  });

  test.each([
    ["struct S { vector<any> a; }", "S false true", "no binary codec in house, since `a` holds `any`"],
    [
      "interface I {} type T = I; struct S { T t; }",
      "S false false",
      "no codec in house, since `T` holds an interface",
    ],
    [
      'struct S { @next(house_alias="X") int a; }',
      "S false false",
      "no codec in house, since `a` holds a type from `house_alias`",
    ],
    [
      'enum E { A; @next(available="go") B; } struct S { E e; }',
      "S false false",
      "no codec in house, since a member of `E` is unavailable",
    ],
  ])("%s gets one warning that says why", (schema, line, warning) => {
    expect(run(schema)).toEqual({ lines: [line], warnings: [`\`S\` has ${warning}`] });
  });

  test("follows cycles and arguments, and leaves the generic itself alone", () => {
    const schema = "struct A { optional<B> b; } struct B { vector<A> a; Box<any> x; } struct Box<T> { T t; }";
    expect(run(schema).lines).toEqual(["A false true", "B false true", "Box true true"]);
  });

  test.each([
    ['enum E { A = "x"; @next(json_name="x") B = "y"; }', "duplicate-json-name"],
    ['@open union U { @next(json_name="$unknown") a; }', "reserved-json-name"],
  ])("%s is an error in JSON only", (schema, code) => {
    expect(problemsOf('{{hasCodec "binary json"}}', schema, both)).toMatchObject([{ code }]);
    expect(problemsOf('{{hasCodec "binary json"}}', schema, { mapping: { codec: "binary" } })).toEqual([]);
  });
});

test("schemaHash is of the schema as written, and leaves the target's view as it was", () => {
  const schema = `@next(cpp_alias="X") struct A { int a; } @next(available="go") enum E { M; }
    struct S { A a; @next(available="go") bool b; }`;
  const template = '{{join "" schemaHash}} {{#each decls.list}}{{name}}({{pluck "type.kind" fields}}){{/each}}';
  const [hash, view] = render(template, schema).trim().split(" ");
  expect(view).toBe("S(native)");
  expect(render('{{join "" schemaHash}}', schema.replace(/@next\(.*?\)/g, "")).trim()).toBe(hash);
});
