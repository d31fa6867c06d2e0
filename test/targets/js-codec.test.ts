// What only this runtime has; test/wire holds it to the formats.
import { generate } from "./support";
import { runJs } from "./support/ecmascript";

const SCHEMA = `package p;
@flags enum Bits : uint32 { Low = 1; High = 1 << 31; }
struct Text { string text; }
struct Handshake { Bits bits; duration span; uint64 count; }
struct Box<T> { optional<T> item; }
type SmallBox = Box<uint3>;
union Choice { Text text; }
struct TextInto;
struct Tick { @next(delta) @varint uint64 at; }
struct TickEncoder;
struct Loose { any held; }`;

let home: string;
beforeAll(() => {
  const flags = ["-M", "js.codec=binary,json", "-M", "js.uint64=number"];
  ({ home } = generate("js", { name: "p", files: { "p.next": SCHEMA } }, flags));
});

const PRELUDE = `import { p } from "./gen/index.js";
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const fault = (work) => { try { work(); } catch (error) { return [error.name, error.kind, error.message]; } };`;

const evaluate = (body: string) =>
  JSON.parse(runJs(home, `${PRELUDE}\nconsole.log(JSON.stringify((() => {${body}})()));`));

test("messages stay as they are while others are written, whatever their lengths", () => {
  const wrong = evaluate(`
    const lengths = Array.from({ length: 3000 }, (_, index) => index % 500 ? index % 140 : index * 400);
    const texts = lengths.map((length, index) => ["a", "é", "😀"][index % 3].repeat(length));
    const messages = texts.map((text) => p.encodeChoice({ kind: "text", value: { text } }));
    return texts.filter((text, index) => p.decodeChoice(messages[index]).value.text !== text).length;`);
  expect(wrong).toBe(0);
});

test("a failure, a getter that encodes and a transferred buffer leave the writer sound", () => {
  expect(
    evaluate(`
      const failure = fault(() => p.encodeChoice({ kind: "text", value: { text: 5 } }));
      const nested = hex(p.encodeText({ get text() { return hex(p.encodeText({ text: "a" })); } }));
      const { buffer } = p.encodeText({ text: "b" });
      structuredClone(buffer, { transfer: [buffer] });
      return [failure, nested, hex(p.encodeText({ text: "c" }))];`),
  ).toEqual([["CodecError", "invalid", "Choice.text.text: expected a string, not 5"], "0430313631", "0163"]);
});

test("a message owns its buffer, and encodeInto writes only what fits", () => {
  expect(
    evaluate(`
      p.encodeText({ text: "secret" });
      const sizes = ["", "a".repeat(100)].map((text) => structuredClone(p.encodeText({ text })).buffer.byteLength);
      const target = new Uint8Array(5).fill(9);
      const length = p.encodeChoiceInto({ kind: "text", value: { text: "a" } }, target.subarray(1));
      const full = fault(() => p.encodeTextInto$({ text: "abcde" }, target))[1];
      return [sizes, length, full, hex(target), hex(p.encodeTextInto({}))];`),
  ).toEqual([[1, 101], 4, "limit", "0901020161", "00"]);
});

test("the highest flag, fractions of a millisecond and a uint64 as a number", () => {
  expect(
    evaluate(`
      const value = new p.Handshake(p.Bits.High | p.Bits.Low, -0.000001, 2 ** 53 - 1);
      const bytes = p.encodeHandshake_(value);
      const unsafe = fault(() => p.decodeHandshake(new Uint8Array(20).fill(255)));
      return [hex(bytes), p.decodeHandshake(bytes), p.handshakeToJson(value), unsafe[1]];`),
  ).toEqual([
    "01000080ffffffffffffffffffffffffffff1f00",
    { bits: 2147483649, span: -0.000001, count: 9007199254740991 },
    '{"bits":2147483649,"span":"-0.000000001s","count":"9007199254740991"}',
    "range",
  ]);
});

test("an alias gives a generic its entry points", () => {
  expect(evaluate(`return [hex(p.encodeSmallBox({ item: 5 })), p.smallBoxToJson({ item: null })];`)).toEqual([
    "0b",
    "{}",
  ]);
});

test("`any` is written as it is, or refused", () => {
  expect(
    evaluate(`
      const kept = p.looseToJson({ held: [2n ** 70n + 1n, -0, new Date(0), { a: undefined }] });
      const refused = [NaN, [Infinity], { a: new Map() }, () => 1].map((held) => fault(() => p.looseToJson({ held }))[1]);
      return [kept, typeof p.looseFromJson(kept).held[0], refused, fault(() => p.looseFromJson('{"held":[1e999]}'))[1]];`),
  ).toEqual([
    '{"held":[1180591620717411303425,-0.0,"1970-01-01T00:00:00.000Z",{}]}',
    "bigint",
    ["invalid", "invalid", "invalid", "invalid"],
    "range",
  ]);
});

test("a Temporal.Duration keeps every nanosecond", () => {
  const files = { "t.next": "package t; const Least = -9223372036854775807ns; struct S { duration d; }" };
  const { home } = generate("js", { name: "t", files }, [
    "-M",
    "js.codec=binary,json",
    "-M",
    "js.durationStyle=temporal",
  ]);
  const program = `import { t } from "./gen/index.js";
    const json = t.sToJson(t.decodeS(t.encodeS({ d: t.least })));
    console.log(json, String(t.sFromJson(json).d));`;
  expect(runJs(home, program, ["--harmony-temporal"])).toBe(
    '{"d":"-9223372036.854775807s"} -PT9223372036.854775807S\n',
  );
});

test("a stream's encoder gives way to the schema's name, and its state reaches no message alone", () => {
  expect(
    evaluate(`
      const [encoder, decoder] = [new p.TickEncoder$(), new p.TickDecoder()];
      let alone;
      const nosy = { get at() { alone = hex(p.encodeTick({ at: 7 })); return 3; } };
      const sent = [encoder.encode({ at: 5 }), encoder.encode(nosy)];
      return [alone, ...sent.map(hex), ...sent.map((bytes) => decoder.decode(bytes).at)];`),
  ).toEqual(["07", "05", "feffffffffffffffff01", 5, 3]);
});
