import { ASCII_MEMBERS, UnicodePattern } from "../../src/diagnostics/unicode-pattern";

const ASCII = String.fromCharCode(...Array(128).keys());

test.each(Object.keys(ASCII_MEMBERS))("the twin of \\p{%s} matches the same ASCII", (property) => {
  for (const source of [`\\p{${property}}`, `[_\\p{${property}}]`, `[^\\]\\p{${property}}]`]) {
    const twin = new UnicodePattern(source, "g").for(ASCII);
    expect(twin.source).not.toContain("\\p");
    expect(ASCII.match(twin)).toEqual(ASCII.match(new RegExp(source, "gu")));
  }
});

test("other text gets the real pattern", () => {
  expect(new UnicodePattern("^\\p{L}+$").for("été").test("été")).toBe(true);
});
