// What the tests of all targets share. A target's test file looks like this:
//
//   standardChecks("go"); // the demo, the tour, hard/, findings/, reserved words and random schemas, in one batch
//   checkCases("go", [...fixedCases(), ...randomCases("go", { codecs: true })], ["-M", "go.codec=binary"]);
//   checkCases("go", [{ name: "a schema of my own", files: { "a.next": "…" } }]);
//
//   testWith(["go"], "a program reads back the schema's values", () => {
//     const { home } = generate("go", valuesCase()); // the output is in `${home}/gen`
//     writeFiles(home, { "main.go": program }); // prints the lines that values.ts describes
//     expectSchemaValues(outputOf("go", ["run", "."], { cwd: home }));
//   });
//
// How a target's output is checked stands in ../toolchains/<target>.ts. A schema that once broke a target goes in
// test/fixtures/findings/, as a file or a folder, with a package name of its own so that it shares a compiler run.
// While mending one case, NEXT_CASES=<pattern> leaves the others out. scripts/fuzz.mjs is the long random run.
export { demoCase, findingCases, generate, hardCases, problemsOf, tourCase, valuesCase } from "./cases";
export type { Case } from "./cases";
export { initFlags } from "./init-flags";
export { randomCase, randomSchema } from "./random-cases";
export type * from "../../../src/prove/random";
export { reservedCases } from "./vocabulary";
export { checkCases, fixedCases, randomCases, standardCases, standardChecks, testCase } from "./standard";
export { TARGETS, toolchainOf } from "./toolchain";
export type { Failure, Toolchain } from "./toolchain";
export { complaintsOf, filesIn, hasTool, KOTLIN_STDLIB, outputOf, pathsIn, runTool, testWith } from "./tools";
export { expectSchemaValues, SCHEMA_VALUES } from "./values";
