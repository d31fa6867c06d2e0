import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fixture, ROOT, writeFiles } from "../support/workspace";
import {
  checkCases,
  demoCase,
  expectSchemaValues,
  fixedCases,
  generate,
  initFlags,
  outputOf,
  randomCases,
  standardChecks,
  testCase,
  testWith,
  valuesCase,
} from "./support";
import { FLAGS } from "./toolchains/cpp";

function runProgram(home: string, program: string) {
  writeFiles(home, { "main.cpp": program });
  outputOf("g++", [...FLAGS, "main.cpp", "-o", "main"], { cwd: home });
  return outputOf(join(home, "main"), []);
}

standardChecks("cpp");
checkCases("cpp", [...fixedCases(), ...randomCases("cpp", {}, 3)], initFlags("cpp"));
checkCases("cpp", [demoCase()], ["-M", "cpp.map=std::map<%K%,%V%>"]);

testWith(["g++"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("cpp", valuesCase());
  expectSchemaValues(runProgram(home, readFileSync(fixture("programs/values.cpp"), "utf8")));
});

testWith(["g++"], "deprecation warns the user's code, and only where it uses what is deprecated", () => {
  const { home } = generate("cpp", { name: "shapes", sources: [fixture("hard/shapes.next")] });
  expect(runProgram(home, '#include "gen/shapes.h"\nint main() { shapes::UsesOld a; auto b = a; (void)b; }')).toBe("");
  expect(() => runProgram(home, '#include "gen/shapes.h"\nint main() { shapes::Old a; (void)a; }')).toThrow(
    /deprecated: use Late/,
  );
});

testWith(["g++"], "the example's override adds to its messages", () => {
  const example = join(ROOT, "examples/demo");
  const { home } = generate("cpp", { name: "example", sources: [example] }, [
    "-T",
    `cpp=${join(example, "message-id.tpl")}`,
  ]);
  expect(
    runProgram(
      home,
      '#include <iostream>\n#include "gen/shop.h"\nint main() { std::cout << shop::Order::message_id; }',
    ),
  ).toBe("2");
});

testCase(demoCase(), ["g++"], "an entry adds message_type() to the guide's demo", () => {
  const { home } = generate("cpp", demoCase(), ["-T", `cpp=${fixture("file.cpp.tpl")}`]);
  const program = `#include <iostream>
#include "gen/demo.h"
int main() {
    demo::LoginRequest request;
    demo::User user;
    std::cout << demo::LoginRequest::message_type() << ' ' << std::string(*request.os) << ' ' << demo::Timeout << ' '
              << user.last_login_ip.size() << (demo::MathConstants() == demo::MathConstants::Pi);
}`;
  expect(runProgram(home, program)).toBe("101 ios 3000 01");
});

testWith(["g++"], "a variant's value starts as a field's does", () => {
  const schema = "enum Coin { Euro = 978; } union U { int32 a; Coin coin; } union V { array<Coin, 2> coins; }";
  const { home } = generate("cpp", { name: "p", files: { "p.next": schema } });
  const program = `#include <iostream>
#include "gen/p.h"
int main() {
    constexpr p::U::A a;
    constexpr p::U::Coin coin;
    p::V v;
    std::cout << a.value << int(coin.value) << int(std::get<p::V::Coins>(v.value).value[1]) << p::U::A{4}.value;
}`;
  expect(runProgram(home, program)).toBe("09789784");
});

const evolving = { name: "evolving", sources: [fixture("evolving.next")] };
checkCases("cpp", [evolving]);

testWith(["g++"], "results, generic unions, two levels of optional and open structs are values", () => {
  const { home } = generate("cpp", evolving, initFlags("cpp"));
  const program = `#include <iostream>
#include "gen/evolving.h"
using namespace evolving;
int main() {
    Lookup found = Failure{404};
    Result<std::monostate, Failure> done;
    Choice choice = std::string("a");
    Patch patch;
    patch.name.emplace();
    Retry retry;
    retry.next = Result<std::monostate, Retry>(Retry{});
    std::cout << bool(found) << !found.ok() << found.err()->code << ' ' << done << ' ' << choice << ' '
              << (choice == Choice(Choice::Neither{})) << (Choice(uint8_t{1}) < choice) << (patch != Patch{})
              << (retry == Retry(retry)) << ' ' << Nothing{};
}`;
  expect(runProgram(home, program)).toBe('01404 Ok Right{"a"} 0111 Nothing{unknown_fields: null}');
});
