import { generateFrom, isOfTheText } from "../support/render";

const LISTING = `{{#define "meta/this"}}package{{/define}}
{{#each (flatten decls.structs decls.unions)}}
{{next type}}:{{#each (if (eq block "union") variants fields)}} {{ident}}={{#if type}}{{next type}}{{/if}}{{/each}}
{{/each}}
`;
const CODEC = '{{#define "meta/this"}}struct{{/define}}{{#each (pluck "type" fields)}}{{wire}}{{/each}}{{wire}}';
const PLAIN = { ext: ".txt", int: "int", uint32: "u32", string: "string", bytes: "bytes", map: "{%K%:%V%}" };
const MAP = { ...PLAIN, optional: "%T%?", generic: "%T%<%A%>" };
const KEYS = { void: "()", "generic.union": "true", "result.union": "Result", "optional.wrapper": "Nullable" };

function generated(files, mapping, template = LISTING) {
  const made = generateFrom({ ...files, "t.tpl": template }, { lang: "house", mapping });
  return { files: made.files, problems: made.problems.filter(isOfTheText) };
}

function listed(files, mapping = {}) {
  const made = generated(files, { ...MAP, ...KEYS, "open.field": "unknown_fields", ...mapping });
  expect(made.problems).toEqual([]);
  return made.files;
}

test("each package that uses a result gets the union, and no other does", () => {
  expect(listed({ "a.next": "struct A { result<void, int> r; }", "b.next": "struct B { a.A a; }" })).toEqual({
    "a.txt": "A: r=Result<(), int>\nResult<T, E>: ok=T err=E\n",
    "b.txt": "B: a=a.A\n",
  });
});

test("a language's own result needs no union", () => {
  const files = listed({ "p.next": "struct A { result<void, int> r; }" }, { "result.union": "", result: "Try[%A%]" });
  expect(files["p.txt"]).toBe("A: r=Try[(), int]\n");
});

test("the inner one of two optionals is a struct", () => {
  expect(listed({ "p.next": "type N = optional<int>; struct A { optional<N> a; }" })["p.txt"]).toBe(
    "A: a=Nullable<int>?\nNullable<T>: value=T?\n",
  );
});

test("what is added gives way to the schema's names", () => {
  const schema = "struct RESULT; @open struct A { result<int, int> unknownFields @1; }";
  expect(listed({ "p.next": schema })["p.txt"]).toContain(
    "A: unknownFields=Result2<int, int> unknown_fields2={u32:bytes}?",
  );
});

test("a copy of a result has no payload for void", () => {
  const files = listed({ "p.next": "struct A { result<void, int> r; }" }, { "copy.struct": "%T%_%A%" });
  expect(files["p.txt"]).toBe("A: r=Result_void_int\nResult_void_int: ok= err=int\n");
});

test.each([
  ["struct A { result<int, int> r; }", LISTING, "`result`"],
  ["union U<T> { T a; }", LISTING, "`generic.union`"],
  ["struct A { optional<optional<int>> a; }", LISTING, "`optional.wrapper`"],
  ["@open struct A { int a @1; }", CODEC, "`open.field`"],
  ["@next(max=1) type N = int; struct A { N a; }", CODEC, "`codec.bounds`"],
])("a language that was written before %s is told the key", (schema, template, key) => {
  expect(generated({ "p.next": schema }, MAP, template).problems).toMatchObject([
    { severity: "error", message: expect.stringContaining(key) },
  ]);
  expect(generated({ "p.next": "struct A { optional<int> a; }" }, MAP, template).problems).toEqual([]);
});

test("a language without a codec needs no key for open structs and bounds", () => {
  expect(generated({ "p.next": "@open struct A { @next(max=1, delta) int a @1; }" }, MAP)).toEqual({
    files: { "p.txt": "A: a=int\n" },
    problems: [],
  });
});
