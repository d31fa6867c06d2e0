import { generateFrom } from "../support/render";

const entry = (meta: Record<string, string>, body: string) =>
  Object.entries(meta)
    .map(([key, value]) => `{{#define "meta/${key}"}}${value}{{/define}}\n`)
    .join("") + body;

const SOURCES = {
  "a.next": "package a; enum Kind { Plain; } struct Used { int count; } struct Own { Used used; Kind kind; }",
  "b.next": 'package b; import "./a.next"; struct User { a.Used used; }',
};

const FILE_ENTRIES = {
  "with the built-in blocks": "{{next this}}",
  "by hand": `{{next imports}}
{{#each decls.enums}}enum {{name}} { {{join ", " members}} }{{/each}}
{{#each decls.structs}}class {{name}} { {{#each fields}}{{name}}: {{next type}}; {{/each}} }{{/each}}`,
};

const BYSTANDERS = {
  "a README": entry({ this: "package", path: "{{name}}/README.md" }, "Hello."),
  "a README of all fields": entry(
    { this: "package", path: "{{name}}.md" },
    "{{#each decls.structs}}{{name}} {{fields}}\n{{/each}}",
  ),
  "a README with the declarations": entry({ this: "package", path: "{{name}}.md" }, "{{next decls}}"),
  "code that declares nothing": entry({ this: "package", path: "{{name}}-version.ts" }, "export const version = 1;"),
  "code that lists the names": entry({ this: "package", path: "{{name}}-all.ts" }, "export { {{decls.list}} };"),
  SQL: entry({ this: "package", path: "{{name}}.sql" }, "{{#each decls.structs}}TABLE {{name}} ({{fields}});{{/each}}"),
};

const importsIn = (text: string) => text.match(/^import .*/gm) ?? [];

describe.each(Object.entries(FILE_ENTRIES))("a file entry %s", (_, own) => {
  test.each(Object.entries(BYSTANDERS))("imports nothing from %s", (_, other) => {
    const { files, problems } = generateFrom({ ...SOURCES, "other.tpl": other, "own.tpl": own }, { lang: "ts" });
    expect(problems).toEqual([]);
    expect(importsIn(files["a.ts"])).toEqual([]);
    expect(importsIn(files["b.ts"])).toEqual([expect.stringContaining('"./a.js"')]);
  });
});

test("an output that declares a type imports it from no other that does", () => {
  const templates = ["builtin", "copy.tpl"];
  const copy = entry({ path: "copy/{{name}}.ts" }, "{{next this}}");
  expect(
    importsIn(generateFrom({ ...SOURCES, "copy.tpl": copy }, { lang: "ts", templates }).files["copy/a.ts"]),
  ).toEqual([]);
});

const HANDLER = entry(
  { this: "struct", path: "on/{{name}}.ts" },
  "{{next imports}}\nfunction on(it: {{next type}}) {}",
);

test.each(["file", "project"])("a handler imports from the %s entry that declares its type", (kind) => {
  const all = entry(
    { this: kind },
    kind === "file" ? FILE_ENTRIES["by hand"] : "{{#each packages}}{{next decls}}{{/each}}",
  );
  const { files, problems } = generateFrom({ ...SOURCES, "all.tpl": all, "on.tpl": HANDLER }, { lang: "ts" });
  expect(problems).toEqual([]);
  expect(importsIn(files["on/Used.ts"])).toEqual([
    expect.stringContaining(kind === "file" ? '"../a.js"' : '"../index.js"'),
  ]);
});

test("a type that no output declares gets a warning", () => {
  const warned = (template: string) =>
    generateFrom({ ...SOURCES, "t.tpl": template }).problems.map(
      ({ code, message }) => `${code}${message.split(":")[1]}`,
    );
  expect(warned(entry({ this: "struct" }, "{{next imports}}\n{{next this}}"))).toEqual(["undeclared-type `Kind`"]);
  expect(warned(HANDLER)).toEqual(["undeclared-type `Used`, `Own`, `User`"]);
});

test("meta/holds says what Next cannot tell", () => {
  const opaque = (holds: string) => entry({ this: "package", holds }, "DECLARE_ALL()");
  const run = (holds: string) => generateFrom({ ...SOURCES, "all.tpl": opaque(holds), "on.tpl": HANDLER });
  expect(run("struct enum").files["on/Used.ts"]).toContain('#include "../a.h"');
  expect(run("const").files["on/Used.ts"]).not.toContain("#include");
});
