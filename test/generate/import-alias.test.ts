import { render } from "../support/render";

test("importAlias gives each path one name, and none that is taken", () => {
  const calls = ["log a/log", "log b/log", "log a/log", "Item c/item", "class d/class"];
  const template = calls.map((call) => `{{importAlias "${call.replace(" ", '" "')}"}}`).join(" ");
  expect(render(template, "struct Item {}").trim()).toBe("log log_ log Item_ class_");
});

test("asciiNames can hold for one kind of name", () => {
  const template = "{{#each decls.structs}}{{ident}} {{ident (first fields)}}{{/each}}";
  const mapping = { "asciiNames.field": "true" };
  expect(render(template, "struct Été { int été; }", { mapping }).trim()).toBe("Été u00e9tu00e9");
});

test("source.unicode escapes a whole source file", () => {
  const template = "{{#each decls.structs}}{{next doc}} {{ident}}{{/each}}";
  const mapping = { "source.unicode": "\\u%X4%" };
  expect(render(template, "// 😀\nstruct Été {}", { mapping }).trim()).toBe("// \\ud83d\\ude00 \\u00c9t\\u00e9");
});
