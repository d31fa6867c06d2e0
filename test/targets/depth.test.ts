import { generateFrom } from "../support/render";
import { checkCases } from "./support";

const nested = (depth: number) => ({
  "p.next": `struct S {\n${"map<int, ".repeat(depth)}int${">".repeat(depth)} a;\n}`,
});

describe.each([
  ["python", 90],
  ["rust", 60],
])("%s", (lang, limit) => {
  checkCases(lang, [{ name: "the deepest type that it takes", files: nested(limit) }]);

  test("a deeper type is refused at its field", () => {
    const { problems } = generateFrom(nested(limit + 1), { lang });
    expect(problems).toContainEqual(expect.objectContaining({ code: "too-deep-for-target", line: 2 }));
  });
});
