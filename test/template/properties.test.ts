import { generateFrom, problemsOf, render } from "../support/render";

const eachStruct = (body: string) => `{{#each decls.structs}}${body}{{/each}}`;

test.each(["{{nmae}}", "{{#if nmae}}x{{/if}}", "{{upper nmae}}"])(
  "the slip in %s names its line, the nearest name and the declaration",
  (tag) => {
    expect(problemsOf(`x\n${eachStruct(tag)}`, "struct S {}")).toMatchObject([
      {
        code: "unknown-property",
        path: "t.tpl",
        line: 2,
        hint: "did you mean `name`?",
        related: [{ path: "p.next", line: 2 }],
      },
    ]);
  },
);

test("one slip in a block is one error, however many declarations meet it", () => {
  expect(problemsOf('{{#define "struct.field"}}{{tpye}}{{/define}}', "struct S { int a; int b; }")).toHaveLength(1);
});

test.each([
  ["{{uppre name}}", "unknown-helper", "did you mean `upper`?"],
  ['{{#if doc}}{{render "strcut"}}{{/if}}', "unknown-block", "did you mean `struct`?"],
  ["{{@lnag}}", "unknown-property", "did you mean `@lang`?"],
  ['{{replace "a" name}}', "helper-arguments", expect.any(String)],
  ['{{sort files on="name"}}', "unknown-option", "it takes by="],
])("%s is an error", (template, code, hint) => {
  expect(problemsOf(template)).toMatchObject([{ code, hint }]);
});

test("annotations, @env and @map are open at any depth", () => {
  const template = eachStruct(
    "{{annotations.a.b.c}}{{annotations.on.flag.x}}{{@env.X.y}}{{@map.none.z}}{{#with annotations.on}}{{other}}.{{/with}}",
  );
  expect(render(template, "@on(flag) struct S {}")).toBe(".");
});

test("0 from the schema is true, an index of 0 and a false parameter are not, and any default is", () => {
  const checks = [
    "decl.annotations.m.n",
    "decl.annotations.m.f",
    "number",
    "default",
    "@index",
    "decl.annotations.m.off",
  ];
  const template = eachStruct(
    `{{#each fields}}${checks.map((path) => `{{#if ${path}}}y{{else}}n{{/if}}`).join("")}{{/each}}`,
  );
  expect(render(template, "@m(n=0, f=0.0, off=false) struct S { @next(default=false) bool a @0; }")).toBe("yyyynn");
});

test("names of JavaScript's own are only names", () => {
  const template = eachStruct("{{annotations.constructor.x}}{{annotations.__proto__.y}}{{annotations.toString}}");
  expect(render(template, "@constructor(x=1) @__proto__(y=2) struct S {} struct T {}")).toBe("12");
  for (const name of ["constructor", "__proto__", "decls.list.join"])
    expect(problemsOf(`{{${name}}}`)).toMatchObject([{ code: "unknown-property" }]);
});

test("a property comes before the helper of its name", () => {
  const template =
    "{{#each decls.interfaces.[0].methods}}{{error}} {{/each}}{{len decls.list}}{{#with decls}}{{len list}}{{/with}}";
  expect(render(template, "interface I { @next(error) a(); b(); }")).toBe("true false 11");
});

test("endless recursion names the blocks", () => {
  const template = '{{#define "struct"}}{{render "again"}}{{/define}}{{#define "again"}}{{next this}}{{/define}}';
  expect(problemsOf(template, "struct S {}")).toMatchObject([
    { code: "endless-recursion", message: expect.stringContaining("again, struct") },
  ]);
});

test("error and warn point at the declaration, and each one is reported", () => {
  const template =
    '{{#define "struct.field"}}{{error "no " name hint="drop it"}}{{/define}}{{#define "const"}}{{warn "hm" at=this}}{{/define}}';
  expect(problemsOf(template, "const A = 1;\nstruct S {\nint a;\nint b; }")).toMatchObject([
    { severity: "warning", path: "p.next", line: 2 },
    { code: "refused", message: "no a", hint: "drop it", path: "p.next", line: 4 },
    { code: "refused", message: "no b", line: 5 },
  ]);
});

test("a user's helpers are called as Handlebars calls them", () => {
  const helpers = {
    twice: (text, options) => text + options.hash.between + text,
    loud(options) {
      return options.fn(this).toUpperCase();
    },
    broken() {
      throw new Error("oops");
    },
  };
  expect(render('{{#loud}}{{twice name between="-"}}{{/loud}}', "", { helpers })).toBe("P-P");
  expect(problemsOf("{{broken}}", "", { helpers })).toMatchObject([
    { code: "helper-failed", message: "a helper failed: oops" },
  ]);
});

test.each([
  ['{{annotations.cfg.m.x}} {{lookup annotations.cfg.m "x"}} {{annotations.cfg.m.none}}', "1 1 "],
  ["{{annotations.cfg.list.[0]}} {{annotations.cfg.list.length}} {{lookup annotations.cfg.list 1}}", "1 2 2"],
  ["{{#each annotations.cfg.m}}{{@key}}={{this}} {{/each}}", "x=1 type=2 "],
  ["{{#each annotations.cfg.m as |count name|}}{{name}}={{add count 1}} {{/each}}", "x=2 type=3 "],
  ["{{#each annotations.cfg.m}}{{key}}={{value}} {{/each}}{{len annotations.cfg.m.entries}}", "x=1 type=2 2"],
  [
    "{{annotations.cfg.m.type}} {{#with annotations.cfg}}{{m.type}} {{#with m}}{{x}}{{type}}{{/with}}{{/with}}",
    "2 2 12",
  ],
  ["{{annotations.cfg.deep.a.[1]}} {{#each annotations.cfg.deep}}{{this.length}}{{/each}}", "6 2"],
  ["{{#if annotations.cfg.on.no}}a{{/if}}{{#each annotations.cfg.on}}{{#if this}}{{@key}}{{/if}}{{/each}}", "yes"],
  [
    '{{has "x" annotations.cfg.m}} {{includes "y" annotations.cfg.m}} {{pluck "annotations.cfg.m.x" ../decls.structs}}',
    "true false 1",
  ],
])("lists and maps in annotations: %s", (template, expected) => {
  const schema =
    '@cfg(list=[1, 2], m={"x": 1, "type": 2}, deep={"a": [5, 6]}, on={"no": false, "yes": true}) struct S {}';
  expect(render(eachStruct(template), schema)).toBe(expected);
});

describe.each([
  ["t.tpl", "{{#each (list 1)}}", "{{/each}}"],
  ["t.tpl", "{{#indent 0}}", "{{/indent}}"],
  ["t.tpl", "{{#.}}", "{{/.}}"],
  ["t.npl", "{{range 1}}", "{{end}}"],
  ["t.npl", "{{if 1}}", "{{end}}"],
])("%s with %s", (path, opening, closing) => {
  const nested = (depth: number) =>
    generateFrom({ "p.next": "package p;", [path]: `${opening.repeat(depth)}x${closing.repeat(depth)}` });
  test("nests 256 deep", () => expect(nested(256).files).toEqual({ "p.h": "x" }));
  test.each([257, 20_000])("refuses %i", (depth) => {
    expect(nested(depth).problems).toMatchObject([{ code: "template-too-deep", column: 256 * opening.length + 1 }]);
  });
});

test.each([
  ["t.tpl", `{{not ${"(not ".repeat(20_000)}1${")".repeat(20_000)}}}`],
  ["t.npl", `{{not ${"(not ".repeat(20_000)}1${")".repeat(20_000)}}}`],
  ["t.tpl", `{{#if 0}}${"{{else if 0}}".repeat(5_000)}{{/if}}`],
  ["t.npl", `{{if 0}}${"{{else if 0}}".repeat(5_000)}{{end}}`],
  ["t.npl", `{{1${" | not".repeat(20_000)}}}`],
])("other nesting in %s is refused too (%#)", (path, template) => {
  expect(generateFrom({ "p.next": "package p;", [path]: template }).problems).toMatchObject([
    { code: "template-too-deep" },
  ]);
});
