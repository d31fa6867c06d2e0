import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fixture, next, workspace } from "../support/workspace";
import { checkCases, initFlags, outputOf, testWith, tourCase } from "./support";
import { FLAGS } from "./toolchains/cpp";

const SHARED = {
  name: "two packages in one namespace, and the codecs' own names",
  files: {
    "a.next": `@next(cpp_package="both") package a;
      struct CodecError { bool to_bytes; bool from_bytes; @next(delta) uint8 self_t; } struct CodecErrorEncoder;
      @open union Layout { Unrecognized; CodecError pass; } const SchemaHash = 1;`,
    "b.next": '@next(cpp_package="both") package b; struct Self<Pass, F0> { Pass self; F0 it; } struct Json;',
    "next_idl.next": "struct Codec;",
  },
};

checkCases(
  "cpp",
  [tourCase(), SHARED, { name: "empty defaults", sources: [fixture("findings/empty-defaults.next")] }],
  ["-M", "cpp.codec=binary,json", ...initFlags("cpp")],
);

const SCHEMA = `
enum Size : string { Small = "s"; Large = "l"; }
struct Part { vector<bool> flags; uint3 level; }
struct Order { Size size; map<string, int32> counts; time placed; vector<Part> parts; optional<Order> next; }
struct Stamp { time v; }
struct Loose { any v; }
struct Wrap<T> { T item; }
type Small = Wrap<uint3>;
struct SmallCodec;
union Tree { leaf; Tree branch; }`;

testWith(["g++"], "two trees live in one program, and their codecs are as the manual says", () => {
  const cwd = workspace({
    "shop.next": SCHEMA,
    "store.next": SCHEMA,
    "main.cpp": readFileSync(fixture("programs/codec.cpp")),
  });
  const other = ["codec=binary", "valueTypes=true", "map=std::map<%K%, %V%>", "vector=std::deque<%T%>"];
  expect(next(["-O", "cpp=one", "-M", "cpp.codec=binary,json", "shop.next"], { cwd }).status).toBe(0);
  expect(next(["-O", "cpp=two", ...other.flatMap((key) => ["-M", `cpp.${key}`]), "store.next"], { cwd }).status).toBe(
    0,
  );
  outputOf("g++", [...FLAGS, "main.cpp", "-o", "main"], { cwd });
  expect(outputOf(join(cwd, "main"), []).trimEnd().split("\n")).toEqual([
    "la-2000111",
    "range|parts[0].level|parts[0].level: a number is outside its type: 8",
    "[9,2,21]1",
    '{"order":{"counts":{},"parts":[],"placed":"1970-01-01T00:00:00Z","size":"s"},"sizes":["s"]}1',
    "3",
    "range|v|v: a time or duration is outside its type",
    '[7]{"item":7}',
    "range|item|item: a number is outside its type: 8",
    "invalid|branch|branch: a pointer is null, but its value is not optional",
    '{"v":1.5}{"v":null}',
    "invalid|v|v: expected a std::any that holds a nlohmann::json, a bool, a number or a string",
    "limit|v|v: more than 512 arrays and objects are nested",
    'mismatch||the other side, version "1.0", has another schema',
  ]);
});
