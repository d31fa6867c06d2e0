import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fixture, NEXT, next, ROOT, run, workspace } from "../support/workspace";

const SCHEMA = `
@next(js_imports="not-installed") package p;
enum Color { Red; @next(available="go") Green; }
struct Box<T> { T item; }
struct B { bool on; optional<uint8> n; string s; }
struct Odd { @next(js_alias="Foo") uint8 a_b; @next(available="go") Color aB; @next(json_name="n") @varint uint32 m; }
struct Fine { time at; duration span; @next(default=1ns) duration more; }
struct Loose { any a; }
type Same = B;
type Bits = Box<uint3>;
union U { none; Box<B> some; }
mod inner { struct U; }
`;
const JSON_OF_B = '{"on":true,"n":9,"s":"é"}';
const BYTES_OF_B = Buffer.from("030902c3a9", "hex");

let cwd: string;
beforeAll(() => (cwd = workspace({ "p.next": SCHEMA, "p.nextproj": "sources: [p.next]" })));

test("raw bytes go out and come in", () => {
  const encoded = spawnSync(process.execPath, [NEXT, "encode", "--type", "B", "p.next"], { cwd, input: JSON_OF_B });
  expect(encoded.stdout).toEqual(BYTES_OF_B);
  const decoded = next(["decode", "--type", "B"], { cwd, input: BYTES_OF_B });
  expect(decoded).toEqual({ status: 0, stdout: `${JSON_OF_B}\n`, stderr: "" });
});

test.each([
  ["Same", JSON_OF_B, "03 09 02 c3 a9"],
  ["Bits", '{"item":5}', "05"],
  ["p.U", '{"none":{}}', "01 00"],
  [
    "Fine",
    '{"at":"1969-12-31T23:59:59.999999Z","span":"-9223372036.854775807s","more":"0s"}',
    `${"ff ".repeat(8)}01 ${"00 ".repeat(6)}80${" 00".repeat(8)}`,
  ],
  ["inner.U", "{}", "00"],
  ["Odd", '{"a_b":1,"aB":"Green","n":300}', "01 01 ac 02"],
])("%s goes both ways, whatever the schema says of a target", (type, json, hex) => {
  const [encoded, decoded] = [`${hex}\n`, `${json}\n`];
  expect(next(["encode", "--hex", "--type", type], { cwd, input: `\ufeff${json}` }).stdout).toBe(encoded);
  expect(next(["decode", "--hex", "--type", type], { cwd, input: encoded }).stdout).toBe(decoded);
});

test("a type of the tour, which reaches several packages, comes back as it went", () => {
  const args = ["--hex", "--type", "Event", fixture("tour")];
  const json = '{"$unknown":{"number":9,"data":"AQI="}}\n';
  expect(next(["decode", ...args], { input: next(["encode", ...args], { input: json }).stdout }).stdout).toBe(json);
});

test.each([
  ["encode --type B", '{"on":true,"n":256,"s":""}', 1, /bad-data.*`p.B` in JSON.*\.n: /],
  ["encode --type B", "{", 1, /bad-data/],
  ["encode --type B", Buffer.from([0x22, 0xff, 0x22]), 1, /not UTF-8/],
  ["decode --type B --hex", "03 09 02 c3", 1, /bad-data.*in binary.*\.s: /],
  ["decode --type B --hex", "0x3", 1, /bad-hex/],
  ["encode --type Lose", "", 1, /no-such-type.*did you mean `Loose`/s],
  ["encode --type U", "", 1, /several-types.*p\.inner\.U/],
  ["encode --type Color", "", 1, /not-a-message.*not a struct or union/],
  ["encode --type Box", "", 1, /not-a-message.*generic/],
  ["encode --type Loose", "", 1, /no-binary-form.*`a` holds/],
  ["encode", "", 2, /--type/],
  ["encode --type B -", "", 2, /standard input holds the value/],
])("%s refuses %s", (args, input, status, message) => {
  expect(next(args.split(" "), { cwd, input })).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});

test("the library does the same", () => {
  const program = `
    const { encode, decode } = require(${JSON.stringify(join(ROOT, "dist/index.js"))});
    encode(${JSON.stringify(JSON_OF_B)}, { type: "B" }).then(async ({ output }) => {
      const [whole, cut] = [await decode(output, { type: "B" }), await decode(output.slice(0, 2), { type: "B" })];
      console.log(JSON.stringify([[...output], whole, cut]));
    });`;
  expect(JSON.parse(run(process.execPath, ["-e", program], { cwd }).stdout)).toMatchObject([
    [...BYTES_OF_B],
    { ok: true, output: JSON_OF_B },
    { ok: false, diagnostics: [{ code: "bad-data" }] },
  ]);
});
