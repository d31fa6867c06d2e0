import { cpSync } from "node:fs";
import { join } from "node:path";
import { next, readFiles, ROOT, workspace } from "../support/workspace";
import {
  complaintsOf,
  demoCase,
  hardCases,
  outputOf,
  pathsIn,
  testCase,
  testWith,
  tourCase,
  valuesCase,
} from "../targets/support";

const EXAMPLE = join(ROOT, "examples/house-language");

function generateRuby(sources: string[]) {
  const cwd = workspace();
  const { status, stderr } = next(["-T", `ruby=${join(EXAMPLE, "ruby")}`, "-O", "ruby=gen", ...sources], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return join(cwd, "gen");
}

function expectLoads(folder: string) {
  const files = pathsIn([folder], ".rb");
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) expect(complaintsOf("ruby", ["-w", file])).toBe("");
}

test("the example is under 150 lines", () => {
  const own = Object.entries(readFiles(EXAMPLE)).filter(([path]) => !path.startsWith("gen/"));
  expect(
    own
      .map(([, text]) => text)
      .join("")
      .split("\n").length - 1,
  ).toBeLessThan(150);
});

testWith(["ruby"], "its project builds", () => {
  const cwd = workspace();
  for (const name of ["demo", "house-language"])
    cpSync(join(EXAMPLE, "..", name), join(cwd, name), { recursive: true });
  expect(next(["build", "house-language"], { cwd }).status).toBe(0);
  expectLoads(join(cwd, "house-language/gen"));
});

for (const schema of [demoCase(), tourCase(), ...hardCases()])
  testCase(schema, ["ruby"], `ruby -w loads ${schema.name}`, () => expectLoads(generateRuby(schema.sources!)));

testWith(["ruby"], "a program reads back the schema's values", () => {
  const program = `
    Dir["./**/*.rb"].each { |file| require file }
    puts Text::DOLLAR, Text::CONTROL.bytes.join(","), Text::WIDE.codepoints.join(",")
    puts Numbers::UNSIGNED, Numbers::TINY, Log::Levels::DEFAULT_LEVEL
    puts Core::Types::Pair.new(key: 1, value: 2).value`;
  expect(outputOf("ruby", ["-w", "-e", program], { cwd: generateRuby(valuesCase().sources!) }).split("\n")).toEqual([
    "$name ${name} #{name} {name} {{name}} %s",
    ...["0,49,1,70,9,13,10,127", "233,8364,128512,8232", "18446744073709551615", "5.0e-324", "1", "2", ""],
  ]);
});
