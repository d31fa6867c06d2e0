import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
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
@next(max=9) type Digit = uint8;
@inline @next(max_len=1) type Letter = string;
@open struct P { Digit a @1; optional<optional<Letter>> s @2; @next(default=true) bool b @3; }
union Either<A, B> { A left; B right; }
type Outcome = result<Either<Digit, P>, void>;
struct Tick { @next(delta) @varint uint32 at; string note; }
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
  ["P", '{"a":7,"s":null,"b":true,"$unknown":[{"number":9,"data":"AQ=="}]}', "04 01 01 07 02 01 00 03 01 01 09 01 01"],
  ["Outcome", '{"ok":{"left":9}}', "01 01 01 09"],
  ["Outcome", '{"err":{}}', "00"],
  ["Tick", '{"at":300,"note":""}', "ac 02 00"],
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
  ["encode --type Either", "", 1, /not-a-message.*generic/],
  ["encode --type P", '{"a":1,"s":"ab"}', 1, /bad-data.*\.s: the length 2 is more than 1/],
  ["decode --type Outcome --hex", "01 01 01 0a", 1, /bad-data.*\.ok\.left: 10 is more than 9/],
  ["encode --type Loose", "", 1, /no-binary-form.*`a` holds/],
  ["encode", "", 2, /--type/],
  ["encode --type B -", "", 2, /standard input holds the value/],
])("%s refuses %s", (args, input, status, message) => {
  expect(next(args.split(" "), { cwd, input })).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});

describe("--stream", () => {
  const LINES = '{"at":1000,"note":""}\n{"at":1001,"note":"a"}\n';
  const FRAMES = Buffer.from("03e8070003010161", "hex");
  const argsOf = (verb: string, ...more: string[]) => [verb, "--stream", "--type", "Tick", ...more];
  const encoded = (input: string) =>
    spawnSync(process.execPath, [NEXT, ...argsOf("encode")], { cwd, input, maxBuffer: 1 << 26 }).stdout;

  test("carries the differences, in frames or in lines of hexadecimal", () => {
    expect(encoded(LINES)).toEqual(FRAMES);
    expect(next(argsOf("decode"), { cwd, input: FRAMES }).stdout).toBe(LINES);
    const loose = `\ufeff${LINES.replace("\n", "\r\n \n").trimEnd()}`;
    expect(next(argsOf("encode", "--hex"), { cwd, input: loose }).stdout).toBe("e8 07 00\n01 01 61\n");
    expect(next(argsOf("decode", "--hex"), { cwd, input: "e8 07 00\n\n010161" }).stdout).toBe(LINES);
    expect(next(argsOf("decode"), { cwd, input: "" })).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("joins the messages that the chunks of a pipe cut apart", () => {
    const notes = Array.from({ length: 3000 }, (_, at) => "é".repeat(at % 1000 === 1 ? 100_000 : at % 90));
    const lines = notes.map((note, at) => `${JSON.stringify({ at, note })}\n`).join("");
    expect(next(argsOf("decode"), { cwd, input: encoded(lines) }).stdout === lines).toBe(true);
  });

  test.each([
    ["0301", /bad-frame.*frame 3 is broken: the input ends after 1 of its 3 bytes/],
    ["80", /frame 3 is broken: the input ends inside its length/],
    ["8000", /frame 3 .* needless byte/],
    ["ffffffff10", /frame 3 .* more than 32 bits/],
    ["020105", /bad-data.*frame 3 is no `p.Tick` in binary.*note/],
    ["00", /bad-data.*frame 3 is no/],
  ])("gives the frames before %s, and names the one that is broken", (hex, message) => {
    const input = Buffer.concat([FRAMES, Buffer.from(hex, "hex")]);
    expect(next(argsOf("decode"), { cwd, input })).toEqual({
      status: 1,
      stdout: LINES,
      stderr: expect.stringMatching(message),
    });
  });

  test.each([
    ["encode", '{"at":1,"note":""}\n\n{"at":-1}\n{}', "01 00\n", /line 3 is no `p.Tick` in JSON.*at/],
    ["decode", "01 00\n0\n", '{"at":1,"note":""}\n', /bad-hex.*line 2 is not/],
  ])("%s names the line that is wrong", (verb, input, stdout, message) => {
    expect(next(argsOf(verb, "--hex"), { cwd, input })).toEqual({
      status: 1,
      stdout,
      stderr: expect.stringMatching(message),
    });
  });

  test("answers before its input ends, and ends when nobody reads", async () => {
    const child = spawn(process.execPath, [NEXT, ...argsOf("encode")], { cwd, timeout: 60_000 });
    const exit = once(child, "exit");
    child.stdin.write(LINES);
    expect(await Promise.race([once(child.stdout, "data"), exit])).toEqual([FRAMES]);
    child.stdout.destroy();
    await once(child.stdout, "close");
    child.stdin.write(LINES);
    expect(await exit).toEqual([0, null]);
  });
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
