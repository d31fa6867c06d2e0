import { generateFrom, problemsOf, render } from "../../support/render";

const SCHEMA = "struct Item { int64 itemId; }\nstruct Box { Item item; }";

test("a partial renders any block, and stands on its line as a tag does", () => {
  expect(render("{\n  {{> struct.fields decls.structs.[0].fields}}\n}", SCHEMA)).toBe("{\n  int64_t item_id = 0;\n}");
});

test("hash arguments join the context, which helpers and blocks still know", () => {
  const row =
    '{{#define "row"}}{{lead}}{{ident}} {{next type}} {{eq this (first decl.fields)}} {{next this}}{{/define}}';
  expect(render(`${row}{{#each decls.structs}}{{> row fields.[0] lead="- "}}|{{/each}}`, SCHEMA)).toBe(
    "- item_id int64_t true int64_t item_id = 0;|- item Item true Item item;|",
  );
});

test("an inline partial at the top of a file is a block, which another overrides with super", () => {
  const { files, problems } = generateFrom({
    "p.next": "package p;",
    "a.tpl": '{{#*inline "banner"}}\n{{mark}} {{name}}\n{{/inline}}',
    "b.tpl": '{{#define "banner"}}\n{{super}}\n{{mark}} more\n{{/define}}',
    "entry.tpl": 'top\n  {{> banner mark="//"}}\nend',
  });
  expect({ files, problems }).toEqual({ files: { "p.h": "top\n  // p\n  // more\nend" }, problems: [] });
});

test("a layout takes its parts from the block that calls it", () => {
  const layout = '{{#define "page"}}[{{#> title}}none{{/title}}:{{> @partial-block}}]{{/define}}';
  expect(render(`${layout}{{#> page}}{{#*inline "title"}}{{name}}{{/inline}}a{{/page}}{{#> page}}b{{/page}}`)).toBe(
    "[p:a][none:b]",
  );
});

test("a partial that does not exist is an error in any branch", () => {
  expect(problemsOf("x\n{{#if doc}}{{> strcut}}{{/if}}")).toMatchObject([
    { code: "unknown-block", line: 2, hint: "did you mean `struct`?" },
  ]);
});

test("log prints, unless its level is debug", () => {
  const debug = jest.fn();
  expect(
    render('{{log "in" name}}{{log "quiet" level="debug"}}{{#with (dict "log" 1)}}{{#log}}x{{/log}}{{/with}}', "", {
      debug,
    }),
  ).toBe("x");
  expect(debug.mock.calls).toEqual([["in p"]]);
});

describe("a helper that asks for numbers", () => {
  const sum = Object.assign(
    function (first, { hash, fn }) {
      return `${first + hash.more + this.annotations.n.own}${fn(this.fields[0])}`;
    },
    { numbers: true },
  );
  const template = "{{#each decls.structs}}{{#sum annotations.n.a more=annotations.n.b}} {{ident}}{{/sum}}{{/each}}";

  test("gets them in its arguments, its hash and its context", () => {
    expect(render(template, "@n(a=1, b=2, own=3) struct S { int someField; }", { helpers: { sum } })).toBe(
      "6 some_field",
    );
  });

  test("is refused one that no number holds", () => {
    const problems = problemsOf(template, "@n(a=9007199254740993) struct S { int f; }", { helpers: { sum } });
    expect(problems).toMatchObject([{ code: "unsafe-integer" }]);
  });
});
