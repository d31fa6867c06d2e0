import { Diagnostics, Source } from "../../src/diagnostics";
import { formatSource } from "../../src/format";
import { format } from "./support";

const long = (prefix: string) => Array.from({ length: 4 }, (_, index) => `${prefix}aRatherLongNameForAnItem${index}`);

test.each([
  ["an empty file", "\n \n", ""],
  [
    "the head of a file",
    'package a . b;import"x.next"as x;use y.{A,B,};const A=1;const int B=2;',
    'package a.b;\n\nimport "x.next" as x;\nuse y.{A, B};\n\nconst A = 1;\nconst int B = 2;\n',
  ],
  [
    "a member to a line, with its semicolon",
    "struct S<K,V,>{K k@1;map<K,vector<V>>v@2};enum E:uint8{A;B=1<<iota}",
    "struct S<K, V> {\n    K k @1;\n    map<K, vector<V>> v @2;\n}\n\nenum E : uint8 {\n    A;\n    B = 1 << iota;\n}\n",
  ],
  ["a generic union", "union U<A,B,>{result<void,A>a}", "union U<A, B> {\n    result<void, A> a;\n}\n"],
  [
    "mods, unions, interfaces and short forms",
    "mod m{union U{int a;b}interface I{f(@mut int a,int b)array<int,2>}struct E{\n}struct P(int,int@2);struct Q}",
    `mod m {
    union U {
        int a;
        b;
    }

    interface I {
        f(@mut int a, int b) array<int, 2>;
    }

    struct E {}

    struct P(int, int @2);
    struct Q;
}
`,
  ],
  [
    "literals as they are spelt",
    "const A=[0XfF,1_0,5.,1.5KiB,5%,7%-3,'\\x41',`a \n\tb`,- ( 1 )];",
    "const A = [0XfF, 1_0, 5., 1.5KiB, 5%, 7 % -3, '\\x41', `a \n\tb`, -(1)];\n",
  ],
  [
    "at most one blank line, and none at the ends of a block",
    "\n\nenum E {\n\n  A;\n\n\n  B;\n\n}\n\n\n",
    "enum E {\n    A;\n\n    B;\n}\n",
  ],
  [
    "annotations above a declaration, and where they were on a member",
    "@a @b( x = 1 ) struct S { @c int c; @d\nint d; }",
    "@a\n@b(x=1)\nstruct S {\n    @c int c;\n    @d\n    int d;\n}\n",
  ],
  ["a list that opens with a line break", "@a(\nx, y) struct S;", "@a(\n    x,\n    y,\n)\nstruct S;\n"],
  ["the rows of a table", "const A = [\n1,2,\n3,4];", "const A = [\n    1, 2,\n    3, 4,\n];\n"],
  ["a line break in an expression", "const A = 1 +\n2\n+ 3;", "const A = 1 +\n    2\n    + 3;\n"],
  [
    "a list that is too wide",
    `interface I { @a(b, c) f(${long("int ")}) int; }`,
    `interface I {\n    @a(b, c) f(\n${long("        int ").join(",\n")},\n    ) int;\n}\n`,
  ],
  ["a long comment breaks nothing", `const A = [1, 2]; // ${long("")}`, `const A = [1, 2]; // ${long("")}\n`],
  [
    "comments in their places",
    "// licence\n\n//doc\nstruct S {   // opens\n/**\n* doc\n*/\nint/*in*/a;// after  \n// last\n}// end\n\n\n// bye",
    "// licence\n\n//doc\nstruct S { // opens\n    /**\n     * doc\n     */\n    int /*in*/ a; // after\n    // last\n} // end\n\n// bye\n",
  ],
  ["a doc on its member's line", "enum E { /* a */ A /* b */ }", "enum E {\n    /* a */ A; /* b */\n}\n"],
  ["a comment in an empty block", "struct S {\n// none\n}", "struct S {\n    // none\n}\n"],
  [
    "comments in a list",
    "interface I { f(int a, // a\nint b // b\n); }",
    "interface I {\n    f(\n        int a, // a\n        int b, // b\n    );\n}\n",
  ],
])("%s", (_, text, expected) => {
  expect(format(text)).toBe(expected);
  expect(format(expected)).toBe(expected);
});

test("a source with a syntax error gives only the error", () => {
  const diagnostics = new Diagnostics();
  expect(formatSource(new Source("a.next", "const A = 1"), diagnostics.report)).toBeUndefined();
  expect(diagnostics.list).toMatchObject([{ code: "missing-semicolon" }]);
});

test("the deepest nesting and a sum of 50,000 terms are formatted", () => {
  const sum = `const A = ${Array(50_000).fill("max(1, 2)").join(" + ")};\n`;
  expect(format(sum)).toBe(sum);
  const deep = format(`${"mod m {".repeat(256)}const A = ${"[".repeat(256)}${"]".repeat(256)};${"}".repeat(256)}`);
  expect(deep.split("\n")).toHaveLength(514);
});
