import { generateFrom, problemsOf, render } from "../support/render";

const meta = (values: Record<string, string>) =>
  Object.entries(values)
    .map(([key, value]) => `{{#define "meta/${key}"}}${value}{{/define}}\n`)
    .join("");

const SOURCES = {
  "a.next": "package net.a; const C = 1; enum E { X } struct Used {}",
  "b.next": 'package b; import "./a.next"; struct User { a.Used used; } struct Alone { string s; }',
};

test.each([
  ["file", ["b.h", "net/a.h"]],
  ["package", ["b.h", "net/a.h"]],
  ["struct", ["Alone.h", "User.h", "net/Used.h"]],
  ["enum", ["net/E.h"]],
  ["folder", ["b/index.h", "index.h", "net/a/index.h", "net/index.h"]],
  ["project", ["index.h"]],
])("an entry for each %s", (kind, paths) => {
  expect(Object.keys(generateFrom({ ...SOURCES, "t.tpl": `${meta({ this: kind })}x` }).files).sort()).toEqual(paths);
});

test("skip, once, perm and one's own keys", () => {
  const template = meta({
    this: "struct",
    _tag: "{{lower name}}",
    path: "{{@meta._tag}}.sh",
    skip: '{{ne name "User"}}',
    once: "true",
    perm: "0755",
  });
  expect(
    generateFrom({ ...SOURCES, "t.tpl": `${template}{{@meta._tag}} {{@root.name}} {{@lang}} {{@output}}` }).generated,
  ).toMatchObject([{ path: "user.sh", content: "user User cpp gen", once: true, perm: 0o755 }]);
});

test.each([
  [{ this: "strcut" }, "bad-meta"],
  [{ perm: "rwx" }, "bad-meta"],
  [{ pth: "x" }, "unknown-meta"],
  [{ path: "{{nmae}}" }, "unknown-property"],
  [{ path: "{{@meta.path}}" }, "endless-recursion"],
])("%j is an error", (values, code) => {
  expect(problemsOf(`${meta(values)}x`)).toMatchObject([{ code, path: "t.tpl" }]);
});

test("imports follow files that meta/path moves", () => {
  const { files } = generateFrom({
    ...SOURCES,
    "t.tpl": `${meta({ path: "{{name}}/inc/{{name}}.hpp" })}{{next this}}`,
  });
  expect(files["b/inc/b.hpp"]).toContain('#include "../../a/inc/a.hpp"');
});

test("each output imports what it uses, and no more", () => {
  const { files } = generateFrom({
    ...SOURCES,
    "t.tpl": `${meta({ this: "struct" })}top\n\n{{next imports}}\n\n{{next fields}}`,
  });
  expect(files).toEqual({
    "User.h": 'top\n\n#include "net/Used.h"\n\n::net::a::Used used;',
    "Alone.h": "top\n\n#include <string>\n\nstd::string s;",
    "net/Used.h": "top\n",
  });
});

test("need adds an import from anywhere in the body", () => {
  expect(render('{{next imports}}\n{{need "<cmath>"}}\nx')).toBe("#include <cmath>\nx");
});
