import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generateFrom } from "../support/render";
import { fixture, workspace, writeFiles } from "../support/workspace";
import {
  checkCases,
  demoCase,
  expectSchemaValues,
  findingCases,
  generate,
  outputOf,
  randomCases,
  standardChecks,
  testWith,
  tourCase,
  valuesCase,
} from "./support";
import { FLAGS } from "./toolchains/c";

const VOID_POINTERS = ["-M", "c.vector=void*", "-M", "c.map=void*"];

function runProgram(home, program) {
  writeFiles(home, { "main.c": program });
  outputOf("gcc", [...FLAGS, "-Igen", "main.c", "-o", "main"], { cwd: home });
  return outputOf(join(home, "main"), []);
}

/** Runs statements against a schema in package `p`. */
function run(schema, statements, flags = []) {
  const { home } = generate("c", { name: "p", files: { "p.next": schema } }, flags);
  return runProgram(home, `#include <stdio.h>\n#include "p.h"\nint main(void) { ${statements} }`);
}

const problemsIn = (files, mapping = {}) => generateFrom(files, { lang: "c", mapping }).problems;

standardChecks("c");
checkCases(
  "c",
  [demoCase(), tourCase(), ...randomCases("c", {}, 4), ...findingCases().filter(({ name }) => /copies/.test(name))],
  VOID_POINTERS,
);
checkCases("c", [
  {
    name: "packages named as system headers",
    files: Object.fromEntries(
      ["time", "stdint", "string", "features", "math", "sys/cdefs", "bits/types"].map((name) => [
        `${name}.next`,
        "struct Item { time when; bytes data; }",
      ]),
    ),
  },
  {
    name: "names that spell standard macros with their prefix",
    files: { "size.next": "const Max = 1;", "exit.next": "const Success = 1;", "next.next": "const Second = 1s;" },
  },
  {
    name: "two packages with one prefix",
    files: {
      "a.next": '@next(c_package="lib_") package a; struct A { vector<int> items; }',
      "b.next": '@next(c_package="lib_") package b; struct B { vector<int> items; a.A a; }',
    },
  },
]);

testWith(["gcc"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("c", valuesCase());
  expectSchemaValues(runProgram(home, readFileSync(fixture("programs/values.c"), "utf8")));
});

testWith(["gcc"], "defaults and constants of awkward shapes hold their values", () => {
  const schema = `
    type Grid = array<array<int8, 2>, 2>;
    @flags enum Bits : uint32 { Low = 1; Top = 1 << 31; }
    const Bits Both = Bits.Low | Bits.Top;
    const Minus = -5;
    const duration Least = -9223372036854775808ns;
    const Long = "${"x".repeat(5000)}";
    const map<string, vector<Grid>> Nested = {"a": [], "b": [[[1, 2], [3, 4]]]};
    struct Holder<T> { @next(default=[7, 8]) optional<vector<int>> some; T other; }
    struct S {
      Holder<bool> holder;
      @next(default=["x", "y"]) array<string, 2> names;
      @next(c_default="3 + 4") optional<int> sum;
      @next(c_alias="char[16]", c_tag="__attribute__((aligned(16)))") string code;
    }`;
  const statements = `p_S s = p_S_defaults;
    printf("%u %d %d %zu ", P_BOTH, 1-P_MINUS, P_LEAST == INT64_MIN, sizeof P_LONG);
    printf("%zu %d ", P_NESTED.values[0].len, P_NESTED.values[1].items[0].items[1][0]);
    printf("%d %s %d %zu %zu", p_Holder_bool_defaults.some.value.items[1], s.names[1], s.sum.value, sizeof s.code, _Alignof(p_S));`;
  expect(run(schema, statements)).toBe("2147483649 6 1 5001 0 3 8 y 7 16 16");
});

testWith(["gcc"], "collections that are mapped to pointers keep their values", () => {
  const schema = `const vector<int> Sizes = [4, 5]; const map<string, int> Ports = {"http": 80};
    struct S { vector<S> children; @next(default=3) optional<int> count; }`;
  const statements = `struct { const char *key; int value; } *ports = P_PORTS;
    printf("%d %d %d %zu %d", ((int *)P_SIZES)[1], P_SIZES_len, ports->value, sizeof p_S_defaults.children, *p_S_defaults.count);`;
  expect(run(schema, statements, [...VOID_POINTERS, "-M", "c.optional=%T% *"])).toBe("5 2 80 8 3");
});

testWith(["gcc"], "deprecation warns the user's code, and only where it uses what is deprecated", () => {
  const schema = '@deprecated("use New") struct Old { int a; } struct Uses { Old old; @deprecated int b; }';
  expect(run(schema, "p_Uses uses = {0}; return uses.old.a;")).toBe("");
  expect(() => run(schema, "p_Old old; (void)old;")).toThrow(/deprecated: use New/);
  expect(() => run(schema, "p_Uses uses = {0}; return uses.b;")).toThrow(/.b. is deprecated/);
});

testWith(["gcc"], "overrides add a field and rename a type, with one output for each source file", () => {
  const template = `{{#define "c/struct.fields"}}\n{{super}}\nint added;\n{{/define}}
{{#define "c/struct:name"}}{{super}}_t{{/define}}
{{head}}\n\n{{next this}}\n`;
  const files = {
    "a.next": "package p; struct A { vector<int> items; } struct Outer { B b; }",
    "b.next": "package p; struct B { vector<int> items; } struct Empty;",
  };
  const entry = join(workspace({ "file.tpl": template }), "file.tpl");
  const { home } = generate("c", { name: "files", files }, ["-T", `c=${entry}`]);
  const main =
    "int main(void) { p_Outer_t outer = {.b.added = 0}; p_Empty_t empty = {0}; return outer.b.added + empty.added; }";
  expect(runProgram(home, `#include "b.h"\n#include "a.h"\n${main}`)).toBe("");
});

test("a header that would hide the system's is renamed, and its prefix is not", () => {
  const { files } = generateFrom({ "time.next": "const Zones = 24;" }, { lang: "c" });
  expect(files).toEqual({ "time_.h": expect.stringContaining("#define TIME_ZONES 24") });
});

test("a constant gives way to a variant's kind", () => {
  const { files } = generateFrom({ "p.next": "const EventDone = 9; union Event { done; }" }, { lang: "c" });
  expect(files["p.h"]).toMatch(/#define P_EVENT_DONE_ 9[^]* P_EVENT_DONE = 1,/);
});

test("names of two packages that meet are an error", () => {
  expect(problemsIn({ "a.next": "const BC = 0; const B_C = 1; mod b { const C = 2; }" })).toMatchObject([
    { code: "name-collision", message: expect.stringContaining("A_B_C") },
  ]);
});

test("a list of a type that C has no literal for is refused", () => {
  expect(problemsIn({ "p.next": "\nconst vector<int> Sizes = [1];" }, { vector: "GArray *" })).toMatchObject([
    { code: "refused", line: 2, hint: expect.stringContaining('available="!c"') },
  ]);
});

testWith(["gcc"], "defaults reach into structs, arrays, enums and unions", () => {
  const schema = `
    enum Coin { Euro = 978; }
    enum Os : string { Linux; }
    struct Price { @next(default=5) int amount; Coin coin; }
    union Payment { Order again @3; Price voucher @7; }
    struct Order { Price price; Os os; Payment payment; array<array<Price, 123>, 2> grid; optional<Price> none; }
    struct Outer { Order order; }`;
  const statements = `p_Order order = p_Outer_defaults.order;
    printf("%d %d %s %d %d ", order.price.amount, order.price.coin, order.os, order.payment.kind, order.payment.voucher.amount);
    printf("%d %d %d", order.grid[0][0].coin, order.grid[1][122].amount, order.none.has_value);`;
  expect(run(schema, statements)).toBe("5 978 Linux 7 5 978 5 0");
});

checkCases("c", [{ name: "evolving", sources: [fixture("evolving.next")] }]);

testWith(["gcc"], "a result starts as ok, and two levels of optional tell absent from null", () => {
  const schema = "@open struct S { result<void, int> r @1; optional<optional<bool>> p @2; }";
  const statements = `p_S s = p_S_defaults; s.p.has_value = true;
    printf("%d%d%d", s.r.kind == P_RESULT_VOID_INT_OK, s.p.value.has_value, s.unknown_fields.has_value);`;
  expect(run(schema, statements)).toBe("100");
});
