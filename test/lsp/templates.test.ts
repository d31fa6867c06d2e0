import { startEditor, type Editor } from "./editor";

const FILES = {
  "a.nextproj": "sources: [a.next]\noutput: { cpp: gen }\ntemplates: { cpp: [t] }\nhelpers: [h.mjs]\n",
  "a.next": "struct S { int a; }",
  "h.mjs": 'export function shout(text) { return text + "!"; }\nthrow new Error("an editor must not run this");\n',
  "t/lib.tpl": '{{#define "banner"}}x{{/define}}\n',
  "t/main.tpl": '{{render "banner"}}\n',
};
const MAIN = "t/main.tpl";

describe.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
])("with %s", (_, lineEnd) => {
  let editor: Editor;
  beforeAll(async () => (editor = await startEditor(FILES, lineEnd)));
  afterAll(() => editor.stop());

  test.each([
    ["\n😀 {{#if name}}", "template-syntax"],
    ["\n😀 {{nmae}}", "unknown-property"],
    ["\n😀 {{shuot name}}", "unknown-helper"],
    ['\n😀 {{render "baner"}}', "unknown-block"],
  ])("%j is an error in the unsaved template", async (text, code) => {
    await editor.type(MAIN, text);
    expect(editor.problems[MAIN]).toMatchObject([{ code, range: { start: { line: 1 } } }]);
    await editor.type(MAIN, "{{shout name}}");
    expect(editor.problems[MAIN]).toEqual([]);
  });

  test("block names complete in a half-typed tag", async () => {
    const labelsAt = async (text: string) => (await editor.ask("completion", MAIN, text)).map(({ label }) => label);
    expect(await labelsAt('\n😀 {{render "‸')).toEqual(expect.arrayContaining(["banner", "struct.fields"]));
    expect(await labelsAt('\n{{#define "cpp/str‸')).toContain("cpp/struct.field");
    expect(await labelsAt("plain ‸")).toEqual([]);
  });

  const inBlock = (block: string, body: string) => `{{#define "cpp/${block}"}}\n😀 ${body}`;

  test.each([
    ["{{‸", ["decls", "path", "camelCase", "hasCodec", "shout"], ["fields"]],
    [inBlock("struct", "{{‸"), ["fields", "name", "ident"], ["members"]],
    [inBlock("struct", "{{#each fields}}{{#if optional}}{{de‸"), ["default", "number"], ["fields"]],
    [inBlock("struct", '{{#each (where "required" fields)}}{{../‸'), ["shape"], ["number", "ident"]],
    [inBlock("struct", "{{#each fields}}{{/each}}{{next ‸"), ["shape"], ["number", "ident"]],
    [inBlock("struct.field:mine", "{{type.resolved.‸"), ["elemType", "kind"], ["name"]],
    [inBlock("enum", "{{#with (wire)}}{{element.‸"), ["form", "leastBits"], ["members"]],
    [inBlock("enum", "{{#if (‸"), ["eq", "holds"], ["members"]],
    ["{{#‸", ["each", "let", "paragraphs", "indent"], ["decls"]],
    ['{{concat "‸', [], ["decls", "eq"]],
    ["{{! ‸", [], ["decls", "eq"]],
  ])("properties and helpers complete in %j", async (text, wanted, unwanted) => {
    const labels = (await editor.ask("completion", MAIN, text)).map(({ label }) => label);
    expect(wanted.filter((label) => !labels.includes(label))).toEqual([]);
    expect(unwanted.filter((label) => labels.includes(label))).toEqual([]);
  });

  test.each([
    [inBlock("struct", "{{#each fie‸lds}}"), "a list of `struct.field`"],
    [inBlock("struct.field", "{{#if recur‸sive}}"), "it belongs behind a pointer"],
    ['{{#if (hol‸ds "any")}}', "`holds kinds [x]`"],
  ])("hover explains %j", async (text, expected) => {
    expect((await editor.ask("hover", MAIN, text)).contents.value).toContain(expected);
  });

  test("a map's keys and an option's values complete, and hover explains a key", async () => {
    const labelsAt = async (text: string) =>
      (await editor.ask("completion", "t/cpp.map", text)).map(({ label }) => label);
    expect(await labelsAt("# A comment.\nca‸")).toEqual(expect.arrayContaining(["case.field", "vector", "codec"]));
    expect(await labelsAt("codec=‸")).toEqual(["none", "binary", "json"]);
    expect(await labelsAt("# ca‸")).toEqual([]);
    const explained = async (text: string) => (await editor.ask("hover", "t/cpp.map", text)).contents.value;
    expect(await explained("case.fie‸ld=snake")).toContain("`upperSnake`");
    expect(await explained("vec‸tor=List<%T%>")).toContain("vector=std::vector<%T%>");
    await editor.type("t/cpp.map", "");
  });

  test("a use leads to its block, and an override to the built-in one", async () => {
    expect((await editor.ask("definition", MAIN, '\n😀 {{render "ban‸ner"}}')).map(editor.show)).toEqual([
      't/lib.tpl:1:"banner"',
    ]);
    const below = await editor.ask("definition", MAIN, '{{#define "cpp/un‸ion"}}{{super}}{{/define}}x');
    expect(below).toMatchObject([{ uri: expect.stringMatching(/builtin-templates\/cpp\/union\.tpl$/) }]);
  });

  test("another tool's template is left alone, but not one that names a target", async () => {
    await editor.type("web/page.hbs", "{{> header}}");
    await editor.type("loose.tpl", '{{#define "go/strcut"}}x{{/define}}');
    expect([editor.problems["web/page.hbs"], editor.problems["loose.tpl"]]).toMatchObject([
      [],
      [{ code: "unused-block" }],
    ]);
  });
});
