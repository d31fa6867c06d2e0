import { problemsOf, render } from "../support/render";

const TWO_LINES = '{{#define "two"}}\na\n\nb\n{{/define}}\n';

describe("text", () => {
  test("nothing is escaped for HTML", () => {
    expect(render("{{#each decls.consts}}{{value}} {{{value}}}{{/each}}", `const A = "<a href='x'>&";`)).toBe(
      "<a href='x'>& <a href='x'>&",
    );
  });

  test("numbers side by side are joined, not added", () => {
    expect(render("{{#each decls.consts}}{{index}}{{index}}{{value}}{{value.scalar}}{{/each}}", "const A = 7;")).toBe(
      "0077",
    );
  });

  test.each([
    ["{{name}}}", "p}"],
    ["{ {{name}}}}", "{ p}}"],
    ["{{#if name}}x{{/if}}}", "x}"],
    ["{{{name}}, {{name}}}", "{p, p}"],
    ["{{{name}}}}", "p}"],
    ["{{{#if name}}x{{/if}}}", "{x}"],
    ['{{"{"}}{{name}}}', "{p}"],
    ["\\{{name}}", "{{name}}"],
    ["\\\\{{name}}", "\\p"],
    ['{{concat "}}}" name}}', "}}}p"],
    ["{{!-- {{a}}} --}}x", "x"],
  ])("braces in %s", (template, expected) => {
    expect(render(template)).toBe(expected);
  });

  test("text from a schema is never run", () => {
    expect(
      render("{{#each decls.consts}}{{value}}{{next doc}}{{/each}}", '// {{error "x"}}\nconst A = "{{name}}";'),
    ).toBe('{{name}}// {{error "x"}}');
  });

  test("a large integer in a template keeps its digits", () => {
    expect(render("{{add 9007199254740993 2}}")).toBe("9007199254740995");
  });
});

describe("lines", () => {
  test("a tag alone on its line indents every line but the blank ones", () => {
    expect(render(`${TWO_LINES}{\n  {{render "two"}}\n}\n`)).toBe("{\n  a\n\n  b\n}\n");
  });

  test("an empty result takes its line with it", () => {
    expect(render("a\n  {{next doc}}\n  {{#if doc}}x{{/if}}\nb\n")).toBe("a\nb\n");
  });

  test("a block's last line break is not part of it, but a value's is", () => {
    expect(render(`${TWO_LINES}[{{render "two"}}]`)).toBe("[a\n\nb]");
    expect(render('{{#define "v"}}{{value}}{{/define}}[{{render "v" decls.consts.[0]}}]', 'const A = "a\\n";')).toBe(
      "[a\n]",
    );
  });

  test("the tags of an indented else-if chain leave nothing behind", () => {
    const template = "{\n  {{#if doc}}\n  a\n  {{else if comment}}\n  b\n  {{else}}\n  c\n  {{/if}}\n}";
    expect(render(template)).toBe("{\n  c\n}");
  });

  test("a tilde strips white space", () => {
    expect(render("a  \n {{~name~}} \n b")).toBe("apb");
  });

  test("paragraphs drops the empty ones with their blank lines", () => {
    expect(render("{{#paragraphs}}\n{{next doc}}\n\na\n\n{{next doc}}\n\n\nb\n\n{{next doc}}\n{{/paragraphs}}\n")).toBe(
      "a\n\n\nb\n",
    );
  });

  test("each joins with a separator and a gap", () => {
    expect(render('{{#each (list "a" "" "b") separator="," gap=1}}\n{{this}}\n{{/each}}')).toBe("a,\n\nb\n");
    expect(render(`${TWO_LINES}{{#each (list "x" "y" (render "two")) gap="auto"}}\n{{this}}\n{{/each}}`)).toBe(
      "x\ny\n\na\n\nb\n",
    );
  });

  test("align continues at the current line's indentation", () => {
    expect(render(`${TWO_LINES}  x = {{align (render "two")}};`)).toBe("  x = a\n\n  b;");
  });
});

describe("blocks of control", () => {
  test("let, switch and block parameters", () => {
    const template =
      "{{#each (list 1 2 3) as |n i|}}{{#let twice=(mul n 2)}}{{#switch twice}}{{#case 2 4}}low{{/case}}{{else}}{{i}}{{../name}}{{/switch}}{{/let}} {{/each}}";
    expect(render(template)).toBe("low low 2p ");
  });

  test("a block sees its caller's loop and hash arguments", () => {
    const template =
      '{{#define "a"}}{{render "b"}}{{/define}}{{#define "b"}}{{@index}}{{@tag}}{{/define}}{{#each (list 5 6)}}{{render "a" tag=this}}{{/each}}';
    expect(render(template)).toBe("0516");
  });

  test("a section loops over a property", () => {
    expect(render("{{#decls.consts}}{{name}}{{/decls.consts}}{{^doc}}!{{/doc}}", "const A = 1; const B = 2;")).toBe(
      "AB!",
    );
  });
});

test.each([
  ["a\n{{#if name}}\nb\n", 2, "`{{#if}}` is never closed"],
  ["a\n{{#if name}}\n{{/each}}", 2, "`{{#if}}` is closed by `{{/each}}`"],
  ["a\n\n{{name", 3, "a tag on this line cannot be read"],
  ["{{* other}}", 1, "the only decorator is `inline`"],
  ["{{> part a b}}", 1, "a partial takes one context"],
  ["{{#if eq name 1}}x{{/if}}", 1, "`if` takes one value"],
  ["{{#switch name}}text{{/switch}}", 1, "only cases can stand in a `switch`"],
])("%j is a syntax error", (template, line, message) => {
  expect(problemsOf(template)).toMatchObject([{ code: "template-syntax", path: "t.tpl", line, message }]);
});
