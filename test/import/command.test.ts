import { join } from "node:path";
import { next, readFiles, workspace } from "../support/workspace";
import { testWith } from "../targets/support";
import { PROTOC, roundTrip } from "./round-trip";

const P3 = 'syntax = "proto3";\npackage p;\n';
const P2 = 'syntax = "proto2";\npackage p;\n';

function imported(files, ...flags) {
  const cwd = workspace(Object.fromEntries(Object.entries(files).map(([path, text]) => [`in/${path}`, text])));
  const result = next(["import", "in", "--out", "out", ...flags], { cwd });
  return { ...result, cwd, schemas: readFiles(join(cwd, "out")) };
}

function schemaOf(proto) {
  const { status, stderr, schemas } = imported({ "a.proto": proto });
  expect(status === 0 ? "" : stderr).toBe("");
  return schemas["a.next"];
}

const oneLine = (text) =>
  text
    .replace(/^package p;/, "")
    .replace(/\s+/g, " ")
    .trim();

const SHOP = `// The licence.

syntax = "proto3";

// All about orders.
package shop.v1;

import "google/protobuf/timestamp.proto";
import "google/protobuf/wrappers.proto";
import "money/money.proto";

// What a customer asked for.
//
//     an indented example
message Order {
  reserved 2, 100 to max;
  reserved "fax";

  enum State {
    STATE_UNSPECIFIED = 0;
    STATE_ON_HOLD = 1; // Waits for stock.
  }

  fixed64 id = 1 [json_name = "order_id"];

  // A note that belongs to nothing.

  State state = 3;
  repeated money.Money parts = 4 [deprecated = true];
  google.protobuf.Timestamp paid = 5;
  google.protobuf.Int32Value rating = 6;
  // The last word.
}

message Payment {
  oneof kind {
    /* In coins. */
    sint32 cash = 1;
    Order credit = 2;
  }
}

service Orders {
  // Finds one.
  rpc GetOrder(Order) returns (Payment);
}
`;
const MONEY = 'syntax = "proto3";\npackage money;\nmessage Money { int64 units = 1; }\n';

test("a file keeps its comments, numbers, package and imports", () => {
  expect(imported({ "shop/v1/shop.proto": SHOP, "money/money.proto": MONEY }).schemas["shop/v1/shop.next"])
    .toBe(`// The licence.

// All about orders.
package shop.v1;

import "../../money/money.next";

// import "google/protobuf/timestamp.proto";
// import "google/protobuf/wrappers.proto";

// What a customer asked for.
//
//     an indented example
@open
@next(zero_defaults, reserved=[2], reserved_ranges=[[100, 536870911]], reserved_names=["fax"])
struct Order {
    @next(json_name="order_id", protobuf_hint="as=fixed64")
    uint64 id @1;

    // A note that belongs to nothing.

    OrderState state @3;
    @deprecated
    vector<money.Money> parts @4;
    optional<time> paid @5;
    @next(protobuf_hint="as=google.protobuf.Int32Value")
    optional<int32> rating @6;
    // The last word.
}

@open
enum OrderState : int32 {
    Unspecified = 0;
    OnHold = 1; // Waits for stock.
}

@open
union Payment {
    /* In coins. */
    @next(protobuf_hint="as=sint32")
    int32 cash @1;
    Order credit @2;
}

interface Orders {
    // Finds one.
    @next(error)
    getOrder(Order request) Payment;
}
`);
});

test.each(["\t", "\f", "\u00a0"])("a comment stays beside its field after the space %j", (space) => {
  const proto = (gap) => `${P3}message M {${gap}\n  int32 a = 1;${gap}// Of a.\n  int32 b = 2;\n}\n`;
  expect(schemaOf(proto(space))).toBe(schemaOf(proto(" ")));
});

test("a field that is left out has the value that protobuf gives it", () => {
  const fields =
    "bytes b = 1; repeated M r = 2; map<string, M> m = 3; E e = 4; double d = 5; optional bool o = 6; M inner = 7;";
  const { cwd } = imported({ "a.proto": `${P3}message M { ${fields} } enum E { E_NONE = 0; }` });
  const { stdout } = next(["decode", "--type", "M", "--hex", "out"], { cwd, input: "00" });
  expect(JSON.parse(stdout)).toEqual({ b: "", r: [], m: {}, e: "None", d: 0 });
});

test.each([
  [
    "optional uint64 a = 1 [default = 18446744073709551615];",
    "@next(default=18446744073709551615) optional<uint64> a @1;",
  ],
  ['optional string a = 1 [default = "\\303\\251" "\\x21\\n"];', '@next(default="é!\\n") optional<string> a @1;'],
  ["optional float a = 1 [default = -inf];", '@proto(options=["default = -inf"]) optional<float32> a @1;'],
  ["optional E a = 1 [default = E_TWO];", "@next(default=Two) optional<E> a @1;"],
  ["required int32 a = 1;", "@next(required) int32 a @1;"],
  ["required M a = 1;", "optional<M> a @1;"],
  ["repeated int32 a = 1;", '@next(protobuf_tag="packed = false") vector<int32> a @1;'],
  ["optional int32 camelCase = 536870911;", '@next(protobuf_name="camelCase") optional<int32> camelCase @536870911;'],
])("in proto2, %s is %s", (field, expected) => {
  expect(oneLine(schemaOf(`${P2}message M { ${field} } enum E { E_ONE = 1; E_TWO = 2; }`))).toContain(
    `{ ${expected} }`,
  );
});

test.each([
  ["enum Size { SIZE_UNKNOWN = 0; SIZE_2XL = 1; BIG = 2; }", "Unknown = 0; Size2xl = 1; Big = 2;"],
  ["enum E { E_A = 0; A = 1; }", "EA = 0; A = 1;"],
  ["message A { message B {} B b = 1; } message AB {}", "optional<AB2> b @1;"],
  ["message time {} message A { time t = 1; }", '@next(protobuf_name="time") struct Time {}'],
])("names: %s", (proto, expected) => {
  expect(oneLine(schemaOf(P3 + proto))).toContain(expected);
});

const UNSAID = `${P2}import "google/protobuf/descriptor.proto";
option java_package = "x";
extend google.protobuf.FieldOptions { optional int32 level = 5000; }
message M {
  optional int32 a = 1 [(level) = 3];
  optional int32 b = 2 [(level) = 4];
  optional group Part = 3 { optional int32 n = 1; }
  extensions 100 to 199;
}
service S { rpc Watch(M) returns (stream M); }`;

test("what cannot be said is kept as text, with one warning for each kind", () => {
  const { status, stderr, schemas } = imported({ "a.proto": UNSAID });
  expect(status).toBe(0);
  expect(stderr.match(/(?<=\]: this )\w+/g).sort()).toEqual(["custom", "extension", "group", "option", "streaming"]);
  for (const kept of [
    '// option java_package = "x";',
    "// extend google",
    '"(level) = 4"',
    "// extensions 100 to 199;",
    "stream_out",
    "struct MPart",
  ])
    expect(schemas["a.next"]).toContain(kept);
});

const HARD = {
  "kinds.proto": `${P3}import "google/protobuf/wrappers.proto"; import "google/protobuf/empty.proto";
    import "google/protobuf/any.proto"; import "google/protobuf/timestamp.proto"; import "google/protobuf/struct.proto";
    message All {
      sint32 a = 1; optional sint64 b = 2; repeated sfixed32 c = 3; map<fixed64, sint32> d = 4; map<sint32, All> e = 5;
      repeated google.protobuf.BytesValue f = 6; map<string, google.protobuf.BoolValue> g = 7;
      oneof first { fixed32 h = 8; All i = 9; google.protobuf.StringValue j = 10; }
      oneof second { sint32 k = 11; google.protobuf.NullValue l = 12; }
      repeated bool m = 13 [packed = false]; google.protobuf.Any n = 14; google.protobuf.Timestamp o = 15;
      reserved 19 to 21, 1000 to max;
    }
    message Far { oneof only { int32 a = 70000; } }
    message Named { oneof only { int32 variant = 1; } }
    enum Wide { option allow_alias = true; WIDE_ZERO = 0; WIDE_NIL = 0; WIDE_LOW = -2147483648; reserved -9 to -1, 5 to max; }
    message HTTPServiceAllRequest {}
    service HTTPService {
      rpc GET_thing(stream google.protobuf.Any) returns (stream google.protobuf.Empty);
      rpc All(google.protobuf.Timestamp) returns (p.All);
    }`,
  "old.proto": UNSAID.replace("package p", "package old").replace("optional int32 b", "required int32 b"),
  "edition.proto":
    'edition = "2023"; package e; message M { int32 a = 1; int32 b = 2 [features.field_presence = IMPLICIT]; }',
  "bare.proto": 'syntax = "proto3"; message Bare { map<int32, LogEntry> logs = 1; } message LogEntry {}',
  "odd.proto": 'syntax = "proto3"; package Odd.enum.V1Beta; import "bare.proto"; message M { Bare b = 1; }',
  "circle/a1.proto": 'syntax = "proto3"; package a; message One {}',
  "circle/b.proto": 'syntax = "proto3"; package b; import public "circle/a1.proto"; message Two { a.One one = 1; }',
  "circle/a2.proto":
    'syntax = "proto3"; package a; import "circle/b.proto"; message Three { b.Two two = 1; One one = 2; }',
};

testWith([PROTOC], "odd files come back with every number, wire type and repetition", () => {
  const { found, compared } = roundTrip(workspace(HARD), Object.keys(HARD));
  expect(found).toEqual([]);
  expect(compared).toBeGreaterThan(20);
});

test.each([
  ["message M {\n  int32 a = 1\n}", 5, "expected `;`, found `}`"],
  ["message M {\n  int32 a = 1;\n", 4, "the end of the file"],
  ["message M {\n  int32 a = 1;\n  int32 b = 1;\n  int32 c = 2;\n}", 5, "duplicate id 1"],
  ["enum E {\n  A = 0;\n  A = 1;\n  B = 2;\n}", 5, "duplicate name `A`"],
  ["message M {\n  reserved 1;\n  int32 a = 1;\n}", 5, "reserved"],
  ["message M {\n  Mm a = 1;\n}", 4, "no message or enum `Mm`"],
  ["message M {\n  int32 a = 19000;\n}", 4, "19000"],
  ["enum E {\n  A = 1;\n}", 3, "first value"],
  ['import "none.proto";', 3, "no `none.proto`"],
  ['import "../in/good.proto";', 3, "no `../in/good.proto`"],
  ['import "bad.proto";', 3, "imports itself"],
])("%j is an error at line %d, and nothing is written", (text, line, message) => {
  const { status, stderr, schemas } = imported({ "bad.proto": P3 + text, "good.proto": MONEY });
  expect([status, schemas]).toEqual([1, {}]);
  expect(stderr.split("\n")[0]).toMatch(new RegExp(`^in/bad.proto:${line}:`));
  expect(stderr).toContain(message);
});

test("a file that is there is replaced only with --force", () => {
  const cwd = workspace({ "in/a.proto": MONEY, "in/b.proto": P3, "out/a.next": "// mine\n" });
  const refused = next(["import", "in", "--out", "out"], { cwd });
  expect([refused.status, readFiles(join(cwd, "out"))]).toEqual([1, { "a.next": "// mine\n" }]);
  expect(refused.stderr).toContain("--force");
  expect(next(["import", "in", "--out", "out", "--force"], { cwd }).status).toBe(0);
  expect(readFiles(join(cwd, "out"))["a.next"]).toContain("struct Money");
  expect(next(["fmt", "--check", "out"], { cwd }).status).toBe(0);
});

test("a file that is only imported is written if its types are used", () => {
  const cwd = workspace({
    "in/a.proto": `${P3}import "m.proto"; import "n.proto"; message A { money.Money m = 1; }`,
    "lib/m.proto": MONEY,
    "lib/n.proto": P3,
  });
  expect(next(["import", "in/a.proto", "-I", "lib", "--out", "out"], { cwd }).status).toBe(0);
  expect(Object.keys(readFiles(join(cwd, "out")))).toEqual(["a.next", "m.next"]);
});

test("a hint that protobuf does not have is refused", () => {
  const cwd = workspace({ "a.next": 'struct S { @next(protobuf_hint="as=fixd32") uint32 a; }' });
  expect(next(["-O", "protobuf=gen", "a.next"], { cwd }).stderr).toContain("no hint `as=fixd32`");
});
