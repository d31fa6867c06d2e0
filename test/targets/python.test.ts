import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fixture, next, workspace, writeFiles } from "../support/workspace";
import {
  checkCases,
  complaintsOf,
  demoCase,
  expectSchemaValues,
  generate,
  outputOf,
  standardChecks,
  testWith,
  tourCase,
  valuesCase,
} from "./support";

const schema = (text: string) => ({ name: "a schema", files: { "p.next": `package p;\n${text}` } });

function run(home: string, program: string) {
  writeFiles(home, { "main.py": program });
  return outputOf("python3", ["-B", "-W", "error", "main.py"], { cwd: home }).trimEnd();
}

const typeErrors = (home: string, ...flags: string[]) =>
  complaintsOf("mypy", ["--strict", "--no-error-summary", ...flags, "main.py"], { cwd: home });

const template = (text: string) => ["-T", `python=${join(workspace({ "own.tpl": text }), "own.tpl")}`];

const HIDING = `struct Fields {
    @next(default=1s) duration timedelta; @next(default=2s) duration later;
    @next(default=[]) vector<int> list; @next(default=[]) vector<int> field; @next(default=["list"]) vector<string> str;
    optional<time> datetime; optional<time> until; bytes bytes; bytes more; int mro; int self;
}
interface Methods { list() vector<int>; set(set<int> keys); again() vector<set<int>>; @deprecated deprecated(); @deprecated old(); }
struct NotImplemented {}
struct 名前 { int ｃｌａｓｓ; } struct Holder { 名前 名前; 名前 other; }`;

const NATIVE = `@next(python_imports="import json as js, from pathlib import Path, PurePath") package p;
@next(python_alias="uuid.UUID") type Id = string;
struct S {
    Id uuid;
    @next(python_alias="dict[datetime.date, datetime.datetime]") any date;
    @next(python_alias="js.JSONDecoder", python_default="js.JSONDecoder()") any decoder;
    @next(python_alias="PurePath", python_default="Path()", python_tag="repr=False") string path;
    @next(python_name="N", python_tag="compare=False") int n;
}`;

/** `net` needs `app`, which needs `net.limits`, and loading that runs `net` first. */
const TANGLE = {
  "net.next": "package net;\nconst app.Mode Start = app.Mode.On;\nstruct Link { app.Setup setup; }",
  "limits.next": "package net.limits;\nenum Size { Big; }",
  "app.next":
    "package app;\nenum Mode { On; }\nstruct Setup { @next(default=net.limits.Size.Big) net.limits.Size size; }",
};

standardChecks("python");
checkCases("python", [
  { ...schema(HIDING), name: "members named as types" },
  { name: "native types", files: { "p.next": NATIVE } },
  { name: "a parent that is loaded in the midst of what it needs", files: TANGLE },
  {
    name: "one name in several packages",
    files: {
      "p.next": `package p;
        mod a { struct Item {} struct UnknownU {} } mod b { struct Item {} } mod list { struct Item {} }
        @open union U { a.UnknownU one; }
        struct Item { a.Item x; b.Item y; vector<list.Item> z; }`,
    },
  },
]);

testWith(["python3", "mypy"], "a program reads back the schema's values, and matches on all of a union", () => {
  const { home } = generate("python", valuesCase());
  expectSchemaValues(run(home, readFileSync(fixture("programs/values.py"), "utf8")));
  expect(typeErrors(home)).toBe("");
});

testWith(["python3"], "members keep the names of types, and the annotations still mean the types", () => {
  const { home } = generate("python", schema(HIDING));
  const program = `from typing import get_type_hints
from gen.p import Fields, Methods
a, b = Fields(b"", b"", 1, 2), Fields(b"", b"", 1, 2)
print(a.later.seconds, a.str, a.list is b.list, a == 1, get_type_hints(Fields)["field"], Methods.list.__name__)`;
  expect(run(home, program)).toBe("2 ['list'] False False list[int] list");
});

testWith(["python3"], "packages load in any order, and only a parent in a cycle is lazy", () => {
  const { home } = generate("python", { name: "tangle", files: TANGLE });
  for (const first of ["app", "net", "net.limits"]) {
    const program = `import gen.${first}\nfrom gen.net import *\nfrom gen.net import Link, limits\nprint(START.name, Link.__name__, limits.Size.BIG)`;
    expect(run(home, program)).toBe("ON Link 0");
  }
  const plain = generate("python", schema("mod inner { struct A {} }\nstruct B { inner.A a; }"));
  expect(readFileSync(join(plain.folder, "p/__init__.py"), "utf8")).toContain("class B:");
});

testWith(["python3"], "only open enums and flags keep values that they do not name", () => {
  const { home } = generate("python", schema("@open enum O { A; } @flags enum F { A = 1; } enum C { A; }"));
  const program = `import copy
from gen.p import O, F, C
print(O(7) == 7, O(7).name, copy.deepcopy(O(7)).value, O(0) is O.A, F(9).value)
try:
    C(7)
except ValueError:
    print("refused")`;
  expect(run(home, program)).toBe("True UNKNOWN_7 7 True 9\nrefused");
});

testWith(["python3", "mypy"], "deprecation is reported in the user's code alone", () => {
  const { home } = generate("python", { name: "shapes", sources: [fixture("hard/shapes.next")] });
  expect(run(home, "from gen import shapes\nprint(shapes.Old(1))")).toBe("Old(a=1)");
  expect(typeErrors(home, "--enable-error-code", "deprecated").trim()).toMatch(/^main\.py:2: .* use Late .*$/);
});

testWith(["python3"], "overrides add to a class's body, and rename a struct at each use", () => {
  const flags = template(`{{#define "python/struct:name"}}{{super}}Dto{{/define}}
{{#define "python/struct.fields"}}
{{super}}

def kind(self) -> str:
    return "{{decl.name}}"
{{/define}}`);
  const { home } = generate("python", tourCase(), flags);
  const program = `from typing import get_type_hints
from gen import jobs
from gen.core.types import PingDto
print(PingDto().kind(), get_type_hints(jobs.EventPing)["value"] is PingDto)`;
  expect(run(home, program)).toBe("Ping True");
});

checkCases(
  "python",
  [
    demoCase(),
    tourCase(),
    {
      name: "files of one package that need each other",
      files: {
        "p.next": "package p;\nstruct A { optional<B> b; }\nmod inner { struct C { A a; } }",
        "my-class.next": "package p;\nstruct B { vector<A> all; }\nconst Mode Start = On;",
        "__class__.next": "package p;\nenum Mode { On; }",
      },
    },
    { name: "a parent that is loaded in the midst of what it needs", files: TANGLE },
  ],
  ["-T", `python=${fixture("programs/per-file.py.tpl")}`],
);

test.each([
  ["package p;\nconst Tick = 1ns;", /p\.next:2:\d+: error\[inexact-value\]/],
  ['@next(python_imports="datetime") package p;\nstruct S { time at; }', /import datetime as dt/],
])("what Python cannot say is refused: %j", (text, message) => {
  const { status, stderr } = next(["-O", "python=gen", "p.next"], { cwd: workspace({ "p.next": text }) });
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});
