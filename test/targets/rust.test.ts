import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateFrom } from "../support/render";
import { fixture, next, workspace, writeFiles } from "../support/workspace";
import { evolvingEdges } from "./evolving-cases";
import {
  checkCases,
  complaintsOf,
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
  type Case,
} from "./support";
import { FLAGS, lint, serdeFlags, toolchain } from "./toolchains/rust";

const CODECS = ["-M", "rust.codec=binary,json"];
const LIBRARY = ["--crate-type=lib", "--emit=metadata", "lib.rs"];
const EDGES: Case = { name: "Rust's own edges", sources: [fixture("programs/rust-edges")] };

const rustTest = (name: string, body: () => void) => testWith(toolchain.tools, name, body);

function runProgram(home: string, program: string, flags: string[] = []) {
  writeFiles(home, { "main.rs": program });
  outputOf("rustc", [...FLAGS, ...flags, "main.rs"], { cwd: home });
  return outputOf(join(home, "main"), []);
}

/** Generates `p.next`, with any templates, and runs the body of a `main` that has the package in scope. */
function runWith(files: Record<string, string>, flags: string[], body: string) {
  const home = workspace(files);
  expect(next(["-O", "rust=gen", ...flags, "p.next"], { cwd: home })).toMatchObject({ status: 0 });
  const crates = flags.some((flag) => flag.includes("json")) ? serdeFlags() : [];
  return runProgram(home, `pub mod gen;\nuse gen::p::*;\nfn main() {\n${body}\n}`, crates);
}

checkCases("rust", [...standardCases("rust"), EDGES, evolvingEdges]);
checkCases("rust", [...fixedCases(), EDGES, evolvingEdges, ...randomCases("rust", { codecs: true }, 4)], CODECS);
checkCases("rust", [tourCase()], ["-M", "rust.codec=json"]);
checkCases("rust", [...fixedCases(), EDGES, ...randomCases("rust", {}, 3)], initFlags("rust"));
checkCases(
  "rust",
  [tourCase(), evolvingEdges],
  ["rust.codec=binary", "rust.map=BTreeMap<%K%, %V%>", "rust.set=BTreeSet<%T%>"].flatMap((key) => ["-M", key]),
);

rustTest("a program reads back the schema's values, and uses the tour's types", () => {
  const { home } = generate("rust", valuesCase());
  const program = readFileSync(fixture("programs/values.rs"), "utf8");
  expectSchemaValues(runProgram(home, `#[path = "gen/mod.rs"]\npub mod generated;\n${program}`));
});

describe.each([
  ["without codecs", []],
  ["with codecs", CODECS],
])("%s", (_, flags) => {
  rustTest("a folder and a single file both work as a module and through include!", () => {
    const cwd = workspace({
      "lib.rs": `pub mod folder;
pub mod single;
pub mod included_folder { include!("copy/mod.rs"); }
include!("single.rs");
`,
    });
    for (const output of ["folder", "single.rs"]) {
      const args = ["-O", `rust=${output}`, ...flags, fixture("tour"), ...EDGES.sources!];
      expect(next(args, { cwd }).status).toBe(0);
    }
    cpSync(join(cwd, "folder"), join(cwd, "copy"), { recursive: true });
    expect(lint(cwd, [...(flags.length > 0 ? serdeFlags() : []), ...LIBRARY])).toBe("");
  });
});

rustTest("the output is clean under edition 2024 too", () => {
  const { home } = generate("rust", { name: "2024", sources: [fixture("tour"), ...EDGES.sources!] }, CODECS);
  writeFiles(home, { "lib.rs": '#[path = "gen/mod.rs"]\npub mod model;\n' });
  const flags = ["--edition", "2024", "-D", "warnings", ...serdeFlags(), ...LIBRARY];
  expect(complaintsOf("clippy-driver", flags, { cwd: home })).toBe("");
});

rustTest("no doc becomes a doctest", () => {
  const { home } = generate("rust", { name: "docs", sources: [fixture("hard/text.next"), ...EDGES.sources!] });
  expect(outputOf("rustdoc", ["--edition=2021", "--test", "gen/mod.rs"], { cwd: home })).toContain("running 0 tests");
});

rustTest("deprecation warns the user's code, and only where it uses what is deprecated", () => {
  const files = { "p.next": readFileSync(fixture("hard/shapes.next"), "utf8").replace("package shapes", "package p") };
  expect(runWith(files, [], "let _ = UsesOld::default();")).toBe("");
  expect(() => runWith(files, [], "let _ = Old::default();")).toThrow(/deprecated.*use Late/);
});

rustTest("defaults, open enums and shared values hold at run time", () => {
  const schema = `package p;
@open enum Code : uint8 { Ok = 1; Fine = 1; Late = 9; }
struct S {
    int id;
    @next(default=Code.Late) Code code;
    @next(default={"a": [1]}) map<string, vector<int>> lists;
    @next(default="x") optional<string> text;
    @next(rust_default="1 + 2") int sum;
}`;
  const body = `assert_eq!(S::new(0), S::default());
println!("{:?} {:?} {}", S::new(4), [Code::from(1), Code::Fine, Code::from(7)], u8::from(Code::Unrecognized(7)));`;
  expect(runWith({ "p.next": schema }, [], body)).toBe(
    'S { id: 4, code: Late, lists: {"a": [1]}, text: Some("x"), sum: 3 } [Ok, Ok, Unrecognized(7)] 7\n',
  );
});

rustTest("overrides rename a type everywhere, and add a field that constructors and codecs fill", () => {
  const files = {
    "p.next": "struct A { optional<int> n; }\nunion U { A a; }",
    "o.tpl": `{{#define "rust/struct:name"}}{{super}}Dto{{/define}}
{{#define "rust/struct.fields"}}
{{super}}
pub note: String,
{{/define}}`,
  };
  const body = `use gen::codec::{Pack, Unpack};
println!("{:?}", U::from_bytes(&U::A(ADto::new()).to_bytes().unwrap()));`;
  expect(runWith(files, ["-T", "rust=o.tpl", "-M", "rust.codec=binary"], body)).toBe(
    'Ok(A(ADto { n: None, note: "" }))\n',
  );
});

rustTest("an entry for each source file compiles, beside one for the folders", () => {
  const cwd = workspace({
    "file.tpl": "{{head}}\n\n{{next this}}\n",
    "folder.tpl": `{{#define "meta/this"}}folder{{/define}}{{#define "meta/skip"}}{{package.name}}{{/define}}\n{{next this}}\n`,
    "lib.rs": "pub mod gen;\n",
  });
  const args = ["-O", "rust=gen", "-T", "rust=file.tpl", "-T", "rust=folder.tpl", "-M", "rust.codec=binary"];
  expect(next([...args, fixture("tour")], { cwd }).status).toBe(0);
  expect(lint(cwd, LIBRARY)).toBe("");
});

rustTest("the rust_ parameters move, import, replace, tag and leave out", () => {
  const { home } = generate("rust", {
    name: "parameters",
    files: {
      "a.next": `@next(rust_package="outer::inner", rust_imports="std::net::{Ipv4Addr, Ipv6Addr}, std::time::Duration")
package a;
@next(rust_alias="Ipv4Addr") struct Address;
struct Host {
    @next(tokens="IP v4") Address ipv4;
    @next(rust_alias="Ipv6Addr", rust_name="six", rust_tag="doc(hidden)") string ipv6;
    duration wait;
    @next(available="!rust") int gone;
}`,
      "b.next": 'import "./a.next";\nstruct User { a.Host host; }',
    },
  });
  const program = `pub mod gen;
fn main() {
    let host = gen::outer::inner::Host { ip_v4: [1, 2, 3, 4].into(), six: [0u8; 16].into(), wait: Default::default() };
    print!("{:?}", gen::b::User { host }.clone());
}`;
  expect(runProgram(home, program)).toBe("User { host: Host { ip_v4: 1.2.3.4, six: ::, wait: 0ns } }");
  expect(readFileSync(join(home, "gen/outer/inner.rs"), "utf8")).toContain("#[doc(hidden)]\n    pub six");
});

rustTest("in JSON, `any` is the value itself", () => {
  const body = `let text = r#"{"z":[1,null],"a":"9007199254740993"}"#;
print!("{}", serde_json::to_string(&serde_json::from_str::<S>(text).unwrap().clone()).unwrap());`;
  expect(runWith({ "p.next": "struct S { any z; int64 a; }" }, ["-M", "rust.codec=json"], body)).toBe(
    '{"z":[1,null],"a":"9007199254740993"}',
  );
});

rustTest("a JSON error has the path in its message", () => {
  const schema = "struct Item { uint3 size; }\nstruct S { vector<Item> items; }";
  const body = `for text in [r#"{"items":[{"size":1},{}]}"#, r#"{"items":[{"size":8}]}"#] {
    println!("{}", serde_json::from_str::<S>(text).unwrap_err());
}`;
  expect(runWith({ "p.next": schema }, ["-M", "rust.codec=json"], body)).toBe(
    "items[1].size: the field is missing\nitems[0].size: 8 is out of range\n",
  );
});

test("the choice of traits does not follow every path among structs that name each other", () => {
  const ids = Array.from({ length: 30 }, (_, index) => `Id<S${index}> id${index};`);
  const structs = ids.map((_, index) => `struct S${index} { time at; ${ids.join(" ")} }`);
  const { files, problems } = generateFrom(
    { "p.next": `struct Id<T> { int n; }\n${structs.join("\n")}` },
    { lang: "rust" },
  );
  expect(problems).toEqual([]);
  expect(files["p.rs"].match(/^pub struct/gm)).toHaveLength(31);
});

describe("refusals", () => {
  const problemsOf = (schema: string, mapping = {}) =>
    generateFrom({ "p.next": schema }, { lang: "rust", mapping }).problems;

  test("a negative duration, at its declaration", () => {
    const schema = "const Fine = 1s;\nconst Early = -1s;\nstruct S {\n@next(default=-1ms) duration d;\n}";
    expect(problemsOf(schema)).toMatchObject(
      [2, 4].map((line) => ({
        line,
        message: expect.stringContaining("negative"),
        hint: expect.stringContaining("available"),
      })),
    );
  });

  test("a mapping that would change what a codec writes", () => {
    expect(problemsOf("struct S { float32 f; }", { float32: "f64" })).toEqual([]);
    expect(problemsOf("struct S { float32 f; }", { float32: "f64", codec: "binary" })).toMatchObject([
      { code: "refused", message: expect.stringContaining("`float32` as `f64`") },
    ]);
  });
});
