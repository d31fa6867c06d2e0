import { readFileSync } from "node:fs";
import { fixture } from "../support/workspace";
import {
  checkCases,
  complaintsOf,
  expectSchemaValues,
  fixedCases,
  generate,
  initFlags,
  pathsIn,
  randomCases,
  standardChecks,
  testWith,
  valuesCase,
} from "./support";
import { runJs } from "./support/ecmascript";
import { FLAGS } from "./toolchains/ts";

const CODECS = ["-M", "js.codec=binary,json"];

standardChecks("js");
checkCases("js", [...fixedCases(), ...randomCases("js", { codecs: true }, 3)], CODECS);

test("a program reads back the schema's values", () => {
  const { home } = generate("js", valuesCase());
  expectSchemaValues(runJs(home, readFileSync(fixture("programs/values.js"), "utf8")));
});

testWith(["tsc"], "the types in JSDoc hold, in every style", () => {
  const schema = {
    name: "all",
    sources: [
      fixture("tour"),
      fixture("hard"),
      fixture("findings/parent-enum"),
      fixture("findings/unused-argument.next"),
      fixture("evolving.next"),
    ],
  };
  const styles = [
    [],
    CODECS,
    [...CODECS, ...initFlags("js"), "-M", "js.time=bigint", "-M", "js.durationStyle=nanoseconds"],
    [...CODECS, "-M", "js.structs=interface", "-M", "js.durationStyle=temporal"],
  ];
  const folders = styles.map((flags) => generate("js", schema, flags).folder);
  expect(complaintsOf("tsc", [...FLAGS, "--noEmit", "--allowJs", "--checkJs", ...pathsIn(folders, ".js")])).toBe("");
});
