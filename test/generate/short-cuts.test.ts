// What the renderer remembers or skips for speed must not show.
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { generalHelpers } from "../../src/template";
import { generateFrom, render } from "../support/render";

test("each question about the project's packages has its own answer, whatever a helper did to the last", () => {
  const lists = [
    '(reversed (sort @project.packages by="name"))',
    '(sort @project.packages by="name")',
    '(sort @project.packages by="decls.list.length")',
    '(where "name" "a" "c" @project.packages)',
    '(without "name" "a" "c" @project.packages)',
    '(where "name" "b" @project.packages)',
    '(where "decls.list.length" 0 @project.packages)',
  ];
  const template = `{{#define "meta/this"}}project{{/define}}${lists.map((list) => `{{join "" ${list}}}`).join(" ")}`;
  const sources = {
    "a.next": "package a; struct S; struct T;",
    "b.next": "package b;",
    "c.next": "package c; struct S;",
  };
  const helpers = { reversed: (list: unknown[]) => list.reverse() };
  const { files, problems } = generateFrom({ ...sources, "t.tpl": template }, { helpers });
  expect([problems, Object.values(files)]).toEqual([[], ["cba abc bca ac b b b"]]);
});

test("a type parameter and a field at one index keep their own names", () => {
  const template =
    "{{#each decls.structs}}{{#each (flatten typeParams fields typeParams)}}{{ident}} {{/each}}{{/each}}";
  expect(render(template, "struct Box<T> { T item; }").trim()).toBe("T item T");
});

test("a hash argument may have the name of anything that objects inherit", () => {
  const block = '{{#define "pair"}}{{@__proto__}}{{@constructor}}|{{@toString}}{{/define}}';
  const calls = '{{render "pair" __proto__="a" constructor="b"}} {{render "pair" toString="c"}}';
  expect(render(block + calls).trim()).toBe("ab| |c");
});

test("plain text gives the HTML that Markdown makes of it", () => {
  const markdown = new MarkdownIt();
  const text = fc.string({ unit: fc.constantFrom(..."aZ1 ,.;()*_"), maxLength: 8 });
  const html = (one: string, inline: boolean) => generalHelpers.markdownHtml.run.call({ inline }, one);
  const property = fc.property(text, (one) => {
    fc.pre(!one.startsWith("    "));
    expect([html(one, false), html(one, true)]).toEqual(
      [markdown.render(one), markdown.renderInline(one)].map((all) => all.trimEnd()),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
