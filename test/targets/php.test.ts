import { generateFrom } from "../support/render";
import { fixture } from "../support/workspace";
import { expectSchemaValues, generate, outputOf, standardChecks, testWith, valuesCase } from "./support";
import { FLAGS } from "./toolchains/php";

standardChecks("php");

testWith(["php"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("php", valuesCase());
  expectSchemaValues(outputOf("php", [...FLAGS, fixture("programs/values.php")], { cwd: home }));
});

test("a constant map with float keys is refused", () => {
  const { problems } = generateFrom(
    { "p.next": "enum E { A = 0.5; }\nconst map<E, int> M = {E.A: 1};" },
    { lang: "php" },
  );
  expect(problems).toMatchObject([{ code: "refused", line: 2, hint: expect.stringContaining("available") }]);
});
