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
