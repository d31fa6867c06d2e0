import { join } from "node:path";
import { generateFrom } from "../support/render";
import { workspace } from "../support/workspace";
import { checkCases, generate, outputOf, problemsOf, runTool, standardChecks, testWith, tourCase } from "./support";

const from = (schema) => generateFrom({ "p.next": schema }, { lang: "protobuf" });

function protoOf(schema) {
  const { files, problems } = from(schema);
  expect(problems).toEqual([]);
  return files["p.proto"];
}

standardChecks("protobuf");
checkCases("protobuf", [
  {
    name: "packages that hide each other",
    files: {
      "log.next": "struct Line;",
      "app.next": "struct A { log.Line line; time when; app.google.G g; } mod google { struct G; }",
      "app/log.next": "struct Own { log.Line line; }",
      "moved.next": '@next(protobuf_package="com.log.google") package moved; struct M { log.Line line; any a; }',
    },
  },
  {
    name: "two packages with one name",
    files: {
      "a.next": '@next(protobuf_package="lib") package a; struct A { vector<vector<int>> rows; }',
      "b.next": '@next(protobuf_package="lib") package b; struct B { vector<vector<int>> rows; a.A a; }',
    },
  },
]);

testWith(["protoc"], "protoc encodes the tour's values under the schema's numbers", () => {
  const { folder } = generate("protobuf", tourCase());
  const input = 'started { id: 7 status: STATUS_ACTIVE level: LEVEL_WARN counters { key: "a" } parent { sinks: 3 } }';
  const { stdout } = runTool("protoc", ["--encode=jobs.Event", "jobs.proto"], { cwd: folder, input });
  expect(outputOf("protoc", ["--decode_raw"], { input: stdout }).replace(/\s+/g, " ")).toBe(
    '1 { 1: 7 2: 2 3: 2 9 { 1: "a" } 11 { 4: 3 } } ',
  );
});

test("tags are the schema's numbers, all raised where one is 0", () => {
  const proto = protoOf(
    "struct A { int a @7; int b @2; } struct B { int c @5; int d @0; } union U { int e @0; f @1; }",
  );
  expect(proto.match(/\w = \d+/g)).toEqual(["a = 7", "b = 2", "c = 6", "d = 1", "e = 1", "f = 2"]);
});

test.each([
  [
    '@next(reserved=[3, 4], reserved_names=["oldName", "userId"]) struct S { int user_id; }',
    'reserved 3, 4; reserved "old_name"; int32 user_id = 1;',
  ],
  ["@next(reserved=[0]) struct S { int a @1; }", "reserved 1; int32 a = 2;"],
  [
    '@next(reserved=[0, -2], reserved_names=["OldOne"]) enum E { A = 1; }',
    'reserved -2; reserved "E_OLD_ONE"; E_UNSPECIFIED = 0; E_A = 1;',
  ],
  ["@next(reserved=[2]) union U { a; }", "reserved 2; oneof variant {"],
])("%s writes what it reserves", (schema, lines) => {
  expect(
    protoOf(schema)
      .match(/(?<=^ {2})\w.*/gm)
      .join(" "),
  ).toBe(lines);
});

test.each([
  ["enum E { A = 1; }", "E_UNSPECIFIED = 0; E_A = 1;"],
  ["enum E { A = 1; B = 0; }", "E_B = 0; E_A = 1;"],
  ["enum E { Unspecified; A; }", "E_UNSPECIFIED = 0; E_A = 1;"],
  ["enum E { Unspecified = 1; }", "E_UNSPECIFIED_ZERO = 0; E_UNSPECIFIED = 1;"],
  ["enum E { A = 0; B = 0; }", "option allow_alias = true; E_A = 0; E_B = 0;"],
  ['enum E { A = "x"; B = "y"; C = "x"; }', "option allow_alias = true; E_UNSPECIFIED = 0; E_A = 1; E_B = 2; E_C = 1;"],
])("%s starts with a zero member", (schema, members) => {
  expect(
    protoOf(schema)
      .match(/(?<=^ {2})\w.*/gm)
      .join(" "),
  ).toBe(members);
});

test("a union is a oneof, with messages for what cannot stand in one", () => {
  expect(protoOf("union U { vector<int> many; optional<bool> maybe; int variant; nothing; }")).toContain(`message U {
  oneof variant {
    ListOfInt many = 1;
    OptionalBool maybe = 2;
    int32 variant_value = 3;
    google.protobuf.Empty nothing = 4;
  }
}`);
});

test("a method gets messages of its own unless it takes and returns one", () => {
  const schema = "struct In; interface S { direct(In a) In; nothing(); add(int a, @next(mut) bytes b) vector<int>; }";
  expect(protoOf(schema)).toContain(`service S {
  rpc Direct(In) returns (In);
  rpc Nothing(google.protobuf.Empty) returns (google.protobuf.Empty);
  rpc Add(SAddRequest) returns (SAddResponse);
}

message SAddRequest {
  int32 a = 1;
  bytes b = 2;
}

message SAddResponse {
  repeated int32 result = 1;
  bytes updated_b = 3;
}`);
});

test("the schema's names give way to generated messages", () => {
  const proto = protoOf("struct SRunRequest; struct ListOfInt; interface S { run(vector<vector<int>> rows); }");
  expect(proto.match(/(?<=^message )\w+/gm)).toEqual(["SRunRequest_", "ListOfInt_", "ListOfInt", "SRunRequest"]);
});

test("a field's annotations become its type and options", () => {
  const field = '@next(zigzag, deprecated, json_name="N", protobuf_tag="packed = false") int64 n;';
  expect(protoOf(`struct S { ${field} }`)).toContain(
    'sint64 n = 1 [deprecated = true, json_name = "N", packed = false];',
  );
});

test.each([
  ["struct S {\nint a @19000; }", "refused", /19000 to 19999/, /another number/],
  ["union U { a @0;\nb @18999; }", "refused", /tag 19000/, /another number/],
  ["\nenum E { Pi = 3.14; }", "refused", /floats/, /protobuf_alias="double"/],
  ["enum E { A;\nB = 1 << 31; }", "refused", /32 bits/, /protobuf_alias="int64"/],
  ["enum E { V1;\nV_1; }", "refused", /one name/, /protobuf_name/],
  ['enum E { A;\n@next(protobuf_name="A") B; }', "refused", /one name/, /protobuf_name/],
  ['union U {\n@next(protobuf_name="variant") a; }', "refused", /oneof/, /protobuf_name/],
  ['struct S { map<int, int> log;\n@next(protobuf_name="LogEntry") int a; }', "refused", /entries/, /protobuf_name/],
  ['struct S {\n@next(json_name="[a]") int a; }', "refused", /brackets/, /json_name/],
  ["struct S { int userName;\nint username; }", "name-collision", /username/, /protobuf_name/],
])("%j is refused at its place, with the way out", (schema, code, message, hint) => {
  expect(from(schema).problems).toMatchObject([
    { code, line: 2, message: expect.stringMatching(message), hint: expect.stringMatching(hint) },
  ]);
});

testWith(["protoc"], "overrides add a field and rename a type, with one output for each source file", () => {
  const template = `{{#define "protobuf/struct.fields"}}\n{{super}}\nstring trace = 99;\n{{/define}}
{{#define "protobuf/struct:name"}}{{super}}Pb{{/define}}
{{head}}\n\n{{next this}}\n`;
  const files = {
    "a.next": "package p; struct A { vector<vector<int>> rows; } struct Outer { B b; } interface S { get(A a) B; }",
    "b.next": "package p; struct B { vector<vector<int>> rows; } struct Empty;",
  };
  const flags = ["-T", `protobuf=${join(workspace({ "file.tpl": template }), "file.tpl")}`];
  expect(problemsOf("protobuf", [{ name: "files", files }], flags)).toEqual([""]);
  const { generated } = generateFrom({ ...files, "file.tpl": template }, { lang: "protobuf" });
  expect(generated[1].content).toContain("message EmptyPb {\n  string trace = 99;\n}");
});

test("a field whose JSON name a `json_name` has taken gets the schema's", () => {
  const proto = protoOf('struct S { @next(json_name="userName") int a; int user_name; int last_name; }');
  expect(proto).toContain('int32 user_name = 2 [json_name = "user_name"];\n  int32 last_name = 3;');
});

test("a message that is named as a scalar is not taken for it", () => {
  expect(protoOf('@next(protobuf_name="string") struct Text; struct S { Text a; }')).toContain(".p.string a = 1;");
});
