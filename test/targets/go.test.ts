import { readFileSync } from "node:fs";
import { fixture, writeFiles } from "../support/workspace";
import { evolvingEdges } from "./evolving-cases";
import {
  checkCases,
  expectSchemaValues,
  fixedCases,
  generate,
  initFlags,
  outputOf,
  randomCases,
  standardCases,
  testWith,
  tourCase,
  valuesCase,
} from "./support";
import { Dice } from "../../src/prove/random/dice";

const LONG = "AVeryLongNameThatGoesOnUntilGofmtStopsLiningItUpWithOthers";

const LAYOUT = `package layout; // the package's own comment
const A = 1; // one
const Longer = 2; // two
const vector<int> List = [1];
const Last = 3;
const map<string, int> Keys = {"a": 1, "${LONG}": 2, "bcd": 3, "${"é".repeat(21)}": 4};
const map<string, set<int>> Wide = {"a": [1, 2, 3, 4, 5, 6], "été": [], "something": [7, 8, 9, 10, 11, 12, 13]};
type Short = int; // one
type MuchLonger = string; // two
enum ${LONG}Too { A; /* a */ Bcd; // b
  /// doc\twith a tab
  Ef; }
struct Tags {
  @next(go_tag=\`json:"a"\`) int a; // one
  string plain; // two
  @next(go_tag=\`json:"bcd,omitempty"\`) vector<string> bcd; // three
  @next(go_tag="note:\\"\`\\"") int e; // four
  int ${LONG}; int größe; int 名前;
}
union ${LONG} { int ${LONG}; }
interface Calls { a(); // one
  longer(@next(mut) Tags tags, @next(mut) bytes data) int; // two
}`;

const NAMES = `package names;
import "./other.next";
struct Order { int id; }
struct NewOrder { Order order; }
enum Color { Red; }
struct ColorRed {}
@open union Shape { variant; unknown; unknownVariant; }
struct Hides {
  time time; int other; int int8; int nil;
  @next(default=5s) duration wait;
  @next(default=other.Kind.B) other.Kind kind;
  @next(default=3) optional<int8> int32;
  @next(go_default="time.Now()") time made;
}
interface Scoped { call(int ctx, int context); marshalXML(@next(go_alias="int") int a); }
interface Vetted { readByte(); writeByte(int b); unreadRune() bool; marshalJSON() string; seek(int64 offset); }`;

const DOC_LINES = [
  ...["", "", "", "A Heading", "It's prose.", "# Title", "#   Spaced", "a ``quote'' here", "```", "``` ```", "````"],
  ...["- item", "* star", "  - nested", "1. first", "  2) second", "  more", "    code", "\ttab", "if x {", "}", "\\"],
  ...["see [link] and [other]", "[link]: https://a.example", "[other]: http://b.example", "- [x]: http://c.example"],
  ...["+build linux", "//go:build linux", "\u00a0spaced", "-", "• dot"],
];

function randomDocs(count: number) {
  const dice = new Dice(1);
  const doc = () => dice.many(1, 9, () => `// ${dice.pick(DOC_LINES)}\n`).join("");
  const decl = (index: number) => `${doc()}${dice.chance(0.1) ? "@deprecated " : ""}const C${index} = 1;\n`;
  return `${doc()}package docs;\n\n${Array.from({ length: count }, (_, index) => decl(index)).join("\n")}`;
}

const SPECIAL = ["main", "init", "internal", "vendor", "testdata", "documentation", "aux", "a_test", "a_linux", "имя"];
const specialPackages = {
  ...Object.fromEntries(SPECIAL.map((name) => [`deep/${name}.next`, "struct Item {}"])),
  "user.next": `struct Uses { ${SPECIAL.map((name, index) => `deep.${name}.Item item${index};`).join(" ")} }`,
};

const NATIVE = `@next(go_imports="*encoding/json.Number, os.Getpid, *text/template.Template") package native;
import "./http.next";
@next(go_alias="net/http.Handler") interface Handler {}
@next(go_alias="uint16") type Port = int;
const Port Admin = 9000;
struct Holder {
  http.Item item;
  Handler handler;
  @next(go_alias="map[string]*html/template.Template") any pages;
  @next(go_alias="*template.Template") any letter;
  @next(go_alias="func(context.Context, ...time.Month) error") any call;
  @next(go_alias="*math/big.Int") optional<string> big;
  @next(go_alias="int64", default=5) optional<int> wide;
  @next(go_default="os.Getpid()") int pid;
}
@next(go_alias="func()") type Action = any;
union Step { Action action; }`;

checkCases("go", [
  ...standardCases("go"),
  evolvingEdges,
  { name: "columns and long names", files: { "layout.next": LAYOUT } },
  { name: "names that meet generated ones", files: { "names.next": NAMES, "other.next": "enum Kind { A; B; }" } },
  { name: "docs that gofmt would rewrite", files: { "docs.next": randomDocs(400) } },
  { name: "packages that the go command treats apart", files: specialPackages },
  { name: "Go's own types", files: { "native.next": NATIVE, "http.next": "struct Item {}" } },
]);

checkCases(
  "go",
  [...fixedCases(), evolvingEdges, ...randomCases("go", { codecs: true }, 2)],
  ["-M", "go.codec=binary,json"],
);
checkCases(
  "go",
  [
    tourCase(),
    evolvingEdges,
    { name: "names that meet generated ones", files: { "names.next": NAMES, "other.next": "enum Kind { A; B; }" } },
    { name: "an ordinary schema", sources: [fixture("ordinary.next")] },
    ...randomCases("go", {}, 1),
  ],
  initFlags("go"),
);
for (const codec of ["binary", "json"]) checkCases("go", [tourCase()], ["-M", `go.codec=${codec}`]);

function runProgram(home: string, program: string) {
  writeFiles(home, { "main.go": program });
  return outputOf("go", ["run", "main.go"], { cwd: home, env: { GOWORK: "off" } });
}

testWith(["go"], "a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("go", valuesCase());
  expectSchemaValues(runProgram(home, readFileSync(fixture("programs/values.go"), "utf8")));
});

describe("a user's templates", () => {
  const perFile = {
    "a_linux.next": "package p; struct A { B b; q.C c; }",
    "_b.next": "package p; enum B { X; }",
    "c_test.next": "package q; union C { int n; }",
  };
  checkCases(
    "go",
    [tourCase(), { name: "files with special names", files: perFile }],
    [...["-T", `go=${fixture("programs/go-overrides.tpl")}`], ...["-M", "go.codec=binary,json"]],
  );
});

testWith(["go"], "a decoded default shares nothing, and a generic is written by its arguments", () => {
  const schema = `package p;
    @open struct Kept { @next(default={"a": [1]}) map<string, vector<int>> table @1; }
    struct Box<T> { T value; }
    struct Both { Box<uint8> wide; Box<uint3> narrow; }`;
  const { home } = generate("go", { name: "p", files: { "p.next": schema } }, ["-M", "go.codec=binary"]);
  const program = `package main
import ("fmt"; "example.com/check/case/gen/p")
func main() {
  var first, second p.Kept
  first.UnmarshalBinary([]byte{0})
  first.Table["a"][0] = 2
  second.UnmarshalBinary([]byte{0})
  _, err := p.NewBoth(p.NewBox[uint8](8), p.NewBox[uint8](8)).MarshalBinary()
  fmt.Print(second.Table, " ", err)
}`;
  expect(runProgram(home, program)).toBe("map[a:[1]] narrow.value: 8 is outside the range of its 3 bits");
});
