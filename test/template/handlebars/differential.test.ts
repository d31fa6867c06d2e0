import Handlebars from "handlebars";
import { renderAlone } from "../support";
import { DATA, HELPERS, randomTemplate } from "./random";

const COUNT = Number(process.env.NEXT_TEMPLATES ?? 400);

const CORNERS = [
  '{{#*inline "tree"}}{{name}}({{#each kids}}{{> tree}}{{/each}}){{/inline}}{{> tree}}',
  '{{#*inline "a"}}A{{> @partial-block}}{{/inline}}{{#*inline "b"}}B{{#> a}}{{> @partial-block}}{{/a}}{{/inline}}{{#> b}}c{{/b}}',
  '{{#*inline "p"}}1{{/inline}}{{#if yes}}{{#*inline "p"}}2{{/inline}}{{> p}}{{/if}}{{> p}}',
  '{{#*inline "a/b.c"}}{{this}}{{/inline}}{{> a/b.c name}}{{> "a/b.c" 1}}{{> [a/b.c] n}}',
  '{{#*inline "p"}}{{a}},{{b}}{{/inline}}{{#*inline "q"}}{{> p b=2}}{{/inline}}{{> q a=1}}{{> p nil a=3}}',
  "{{#words}}{{.}}{{@index}}{{/words}}{{#each words}}{{#../child}}{{@index}}{{/../child}}{{/each}}",
  '{{#"yes"}}y{{/"yes"}}{{^[no]}}n{{/[no]}}{{#name}}{{.}}{{else}}z{{/name}}',
  "{{#each words as |word at|}}{{at}}{{#word}}{{.}}{{/word}}{{/each}}",
  ...["{{> absent}}", "{{> @partial-block}}", "{{> a b c}}", "{{* other}}", "{{#*other}}{{/other}}", "{{nosuch 1}}"],
  ...[
    "{{#if}}{{/if}}",
    "{{#each a b}}{{/with}}",
    "{{#with}}{{/with}}",
    "{{{{raw 1}}}}{{{{/other}}}}",
    "{{else}}x{{/if}}",
  ],
];

/** Null for a template that is refused. */
function theirs(text: string) {
  try {
    return Handlebars.compile(text, { noEscape: true })(DATA, { helpers: HELPERS });
  } catch {
    return null;
  }
}

test("templates give what Handlebars gives, and fail where it fails", () => {
  const random = Array.from({ length: COUNT }, (_, index) => randomTemplate(index + 1));
  const results = [...random, ...CORNERS].map((text) => ({
    text,
    handlebars: theirs(text),
    ours: renderAlone("case.tpl", text, DATA, HELPERS),
  }));
  const differences = results.filter(({ handlebars, ours }) => ours !== handlebars);
  expect(differences.sort((a, b) => a.text.length - b.text.length).slice(0, 3)).toEqual([]);
  expect(results.slice(0, COUNT).filter(({ handlebars }) => handlebars === null)).toEqual([]);
});
