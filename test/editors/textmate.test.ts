import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import { ROOT } from "../support/workspace";
import { EVERY_RULE, FIXTURES } from "../syntax/samples";

let grammar;

beforeAll(async () => {
  await loadWASM(readFileSync(join(ROOT, "node_modules/vscode-oniguruma/release/onig.wasm")));
  const path = join(ROOT, "editors/vscode/syntaxes/next.tmLanguage.json");
  const registry = new Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
    loadGrammar: async () => parseRawGrammar(readFileSync(path, "utf8"), path),
  });
  grammar = await registry.loadGrammar("source.next");
});

/** Each token that has a scope, as `text=scope`, and how deep the grammar is at the end. */
function highlight(text: string) {
  let state = INITIAL;
  const tokens = text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(
        ({ startIndex, endIndex, scopes }) =>
          `${line.slice(startIndex, endIndex)}=${scopes.at(-1).replace(/\.next$/, "")}`,
      );
  });
  return { tokens, depth: state.depth };
}

test.each([
  ["package a.b;", "package=keyword.control.import a=entity.name.namespace b=entity.name.namespace"],
  [
    "use a as b;",
    "use=keyword.control.import a=entity.name.namespace as=keyword.control.import b=entity.name.namespace",
  ],
  [
    "const uint3 N = 5ms;",
    "const=storage.type uint3=support.type.primitive N=variable.other.constant ==keyword.operator.assignment 5=constant.numeric ms=keyword.other.unit",
  ],
  [
    "f(7%3, 5%, 0x1B);",
    "f=support.function 7=constant.numeric %=keyword.operator 3=constant.numeric 5=constant.numeric %=keyword.other.unit 0x1B=constant.numeric",
  ],
  [
    "struct Größe { map<K, a.B> interface @1; int int }",
    "struct=storage.type Größe=entity.name.type map=support.type.primitive K=entity.name.type a=entity.name.namespace B=entity.name.type interface=variable.other.property @1=constant.numeric.field-number int=support.type.primitive int=variable.other.property",
  ],
  [
    "mod m { enum E { A = iota; B } }",
    "mod=storage.type m=entity.name.namespace enum=storage.type E=entity.name.type A=variable.other.enummember ==keyword.operator.assignment iota=constant.language B=variable.other.enummember",
  ],
  [
    "interface I { @next(error) get(string type) User; }",
    "interface=storage.type I=entity.name.type @next=entity.name.function.decorator error=variable.parameter get=entity.name.function string=support.type.primitive type=variable.parameter User=entity.name.type",
  ],
  [
    String.raw`f("//\n\q");//c`,
    String.raw`f=support.function "=string.quoted.double //=string.quoted.double \n=constant.character.escape \q=invalid.illegal.escape "=string.quoted.double //c=comment.line.double-slash`,
  ],
  ["///d\n/*\nstruct\n*/", "///d=comment.line.documentation /*=comment.block struct=comment.block */=comment.block"],
])("%s", (text, expected) => {
  expect(highlight(text).tokens.join(" ")).toBe(expected);
});

test.each([["every rule", EVERY_RULE], ...FIXTURES])("%s has nothing invalid, and ends at the top level", (_, text) => {
  const { tokens, depth } = highlight(text);
  expect({ invalid: tokens.filter((token) => token.includes("=invalid.")), depth }).toEqual({ invalid: [], depth: 1 });
});

test.each(['const A = "open', "const A =", "use a.", "struct S { vector< }", "interface I { f( }"])(
  "`%s` does not spoil the next line",
  (line) => {
    expect(highlight(`${line}\nstruct After {}`).tokens.slice(-2)).toEqual([
      "struct=storage.type",
      "After=entity.name.type",
    ]);
  },
);
