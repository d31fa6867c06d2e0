import { builtinTargets } from "../../src/generate";
import { readBuiltinMap } from "../../src/load/installation";
import { generateFrom } from "../support/render";

const SCHEMA = { "p.next": "package p;\nstruct S { int a; }" };
const warningsOf = (mapping: Record<string, string>, files = {}, lang = "cpp") =>
  generateFrom({ ...SCHEMA, ...files }, { mapping, lang }).problems.map(({ code, hint }) => [code, hint]);

test.each([
  ["case.feild", "case.field"],
  ["reserved.feild", "reserved.field"],
  ["literal.memebr", "literal.member"],
  ["literal.duration.mss", "literal.duration.ms"],
  ["zero.strng", "zero.string"],
  ["doc.opne", "doc.open"],
  ["derived.strcut.maker", "derived.struct.maker"],
  ["improt(std::deque)", "import(std::deque)"],
  ["vectro", "vector"],
])("the key %s gets a warning that names %s", (key, meant) => {
  const expected = [["unknown-map-key", `did you mean \`${meant}\`?`]];
  expect(warningsOf({ [key]: "x" })).toEqual(expected);
  expect(warningsOf({}, { "cpp.map": `${key}=x` })).toEqual(expected);
});

test.each([
  ["literal.member", "%D%::%T%", "it has %T%, %S%"],
  ["vector", "std::deque<%K%>", "it has %T%, %V%, %E%"],
  ["vector", "std::deque<%t%>", "did you mean `%T%`?"],
  ["vector", "std::deque<%T.snake%>", "it has %T%, %V%, %E%"],
  ["string", "Text<%T%>", "it has none"],
  ["name.union", "%N%Union", "it has %T%, %D%, %P%"],
  ["quote.unicode", "\\u%T%", "it has %X%, %O%, %D%"],
])("%s=%s gets a warning", (key, value, hint) => {
  expect(warningsOf({ [key]: value })).toEqual([["unknown-placeholder", hint]]);
});

test.each([
  ["case.feild", "{{#if false}}{{@map.[case.feild]}}{{/if}}"],
  ["getter.string", '{{#if false}}{{mapped "getter"}}{{/if}}'],
  ["sql(int)", '{{#if false}}{{mapText "sql" "int"}}{{/if}}'],
  ["company", "{{#if false}}{{lookup @map name}}{{/if}}"],
  ["literal.member", "{{@map.[literal.member]}}"],
])("the key %s is free where a template has %s", (key, template) => {
  expect(warningsOf({ [key]: "%Q%" }, { "t.tpl": `${template}.` })).toEqual([]);
});

test.each(builtinTargets())("the map of %s, given as a user's, gets no warning", (lang) => {
  expect(warningsOf({}, { [`${lang}.map`]: readBuiltinMap(lang).text }, lang)).toEqual([]);
});
