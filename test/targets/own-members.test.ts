// Templates that already add what the built-in ones now write, or that change what those rely on, keep compiling.
import { join } from "node:path";
import { workspace, writeFiles } from "../support/workspace";
import { generate, outputOf, problemsOf, testWith, toolchainOf } from "./support";
import { FLAGS } from "./toolchains/cpp";

const SCHEMA = `enum Coin { Usd; @deprecated Mark; } @flags enum Bits { A = 1; @deprecated B = 2; } enum Word : string { Yes; }
struct Money { int minor; @next(default=Usd) Coin coin; } struct Page<T> { T item; } struct Note { optional<string> type; }
union Pay { Money money; cash; }`;
const schema = { name: "p", files: { "p.next": SCHEMA } };

const define = (name: string, body: string) => `{{#define "${name}"}}\n${body}\n{{/define}}\n`;
const after = (name: string, body: string) => define(name, `{{super}}\n${body}`);
const flagsFor = (lang: string, template: string) => [
  "-T",
  `${lang}=${join(workspace({ "t.tpl": template }), "t.tpl")}`,
];

function runCpp(template: string, statements: string) {
  const { home } = generate("cpp", schema, flagsFor("cpp", template));
  writeFiles(home, {
    "main.cpp": `#include <iostream>\n#include "gen/p.h"\nint main() { using namespace p; ${statements} }`,
  });
  const printed = ["17", "20"].map((year) => {
    outputOf("g++", [...FLAGS, `-std=c++${year}`, "main.cpp"], { cwd: home });
    return outputOf(join(home, "a.out"), []);
  });
  expect(printed[1]).toBe(printed[0]);
  return printed[0];
}

testWith(["g++"], "C++: a template's own members win", () => {
  const template =
    after(
      "struct.fields",
      "{{ident decl}}(int, int, int) {}\nbool operator==(const {{ident decl}}&) const { return false; }",
    ) +
    after(
      "union.variants",
      "template <typename F> int visit(F) const { return 7; }\n{{ident decl}}(const ::p::Money&) : value(Cash{}) {}",
    );
  const statements = `Money m; Page<int> page(1, 2, 3); Pay pay(m);
    std::cout << (m == m) << (m != m) << (page == page) << pay.visit(0) << pay.value.index();`;
  expect(runCpp(template, statements)).toBe("01071");
});

testWith(["g++"], "C++: a template's own functions win", () => {
  const template =
    after(
      "struct",
      '{{or (render "struct:params") "inline"}} bool operator==(const {{next type}}&, const {{next type}}&) { return false; }',
    ) +
    after(
      "enum",
      `inline const char* to_string(const {{ident}}&) { return "mine"; }
inline bool from_string(std::string_view, {{ident}}&) { return true; }
inline std::ostream& operator<<(std::ostream& out, {{ident}}) { return out << "own"; }
inline bool has({{ident}}, {{ident}}) { return false; }`,
    );
  const statements = `Money m; Page<int> page; Coin coin = Coin::Usd; std::cout << (m == m) << (m != m) << (page == page)
    << to_string(coin) << from_string("?", coin) << coin << has(Bits::A, Bits::A);`;
  expect(runCpp(template, statements)).toBe("010mine1own0");
});

testWith(
  ["g++"],
  "C++: fields and members may be spelt in a template's own way, and a constant costs no aggregate",
  () => {
    const template =
      define("struct.field", "{{next type}} m_{{ident}};") +
      after("struct.fields", "static constexpr int id = 3;") +
      define("enum.member", "{{#if decl.memberType.isInteger}}k{{ident}} = {{value}},{{else}}{{super}}{{/if}}");
    expect(runCpp(template, "Money m{5, Coin::kUsd}; std::cout << m.m_minor << m.id;")).toBe("53");
  },
);

const WITHOUT_DEPRECATED = define("enum.member", "{{#unless deprecated}}{{super}}{{/unless}}");

const CASES: [string, string, string][] = [
  [
    "cpp",
    "its own includes",
    define("imports", ["cstdint", "optional", "string", "variant"].map((name) => `#include <${name}>`).join("\n")),
  ],
  [
    "c",
    "its own includes",
    define("imports", "#include <stdbool.h>\n#include <stdint.h>\n#define NEXT_DEPRECATED(message)"),
  ],
  ["c", "its own `_to_name`", after("enum", "static inline int {{ident}}_to_name(void) { return 0; }")],
  ["c", "members left out", WITHOUT_DEPRECATED],
  ["java", "members left out", define("enum.member", "{{#unless (and deprecated decl.flags)}}{{super}}{{/unless}}")],
  ["kotlin", "its own `toString`", after("enum:flags", 'override fun toString(): String = "mine"')],
  [
    "php",
    "its own constructor",
    after("struct.fields", '{{#unless (where "required" this)}}public function __construct() {}{{/unless}}'),
  ],
];

for (const [lang, name, template] of CASES) {
  testWith(toolchainOf(lang).tools, `${lang}: a template with ${name}`, () => {
    expect(problemsOf(lang, [schema], flagsFor(lang, template))).toEqual([""]);
  });
}

testWith(["lua5.4"], "Lua: a template's own constructor reads no global", () => {
  const constructor = "function M.{{ident}}.new()\nlocal self = {}\n{{next fields}}\nreturn self\nend";
  const { home } = generate("lua", schema, flagsFor("lua", define("struct:constructor", constructor)));
  expect(outputOf("lua5.4", ["-e", 'print(require("gen.p").Note.new().type)'], { cwd: home })).toBe("nil\n");
});
