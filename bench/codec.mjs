// The monitor's frames through the generated TypeScript codec, beside JSON and protobufjs.
import { deepStrictEqual } from "node:assert";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import protobuf from "protobufjs";
import { PROTO, SAMPLES } from "./codec-frames.mjs";
import { inRepository, mustRun, NEXT, printTable, scratch } from "./measure.mjs";

const ROUNDS = 100;
const ROUND_MILLISECONDS = 1;
const WARM_UP_MILLISECONDS = 50;

for (const name of ["monitor.nextproj", "telemetry.next"])
  cpSync(inRepository(`examples/monitor/${name}`), join(scratch, name));
mustRun([...NEXT, "build"]);
const outfile = join(scratch, "telemetry.mjs");
buildSync({ entryPoints: [join(scratch, "gen/ts/telemetry.ts")], bundle: true, format: "esm", outfile });
const { encodeFrame, encodeFrameInto, decodeFrame } = await import(pathToFileURL(outfile));

// All three take and give 64-bit integers as plain numbers.
protobuf.util.Long = null;
protobuf.configure();
const ProtoFrame = protobuf.parse(PROTO).root.lookupType("Frame").setup();

const withMilliseconds = (value) => (value.bootTime ? { ...value, bootTime: value.bootTime.getTime() } : value);

/** Each codec is given the value in its own shape, so that no conversion is timed. */
const CODECS = {
  Next: { shape: (kind, value) => ({ kind, value }), encode: encodeFrame, decode: decodeFrame },
  JSON: { shape: (kind, value) => ({ [kind]: withMilliseconds(value) }), encode: JSON.stringify, decode: JSON.parse },
  protobufjs: {
    shape: (kind, value) =>
      ProtoFrame.fromObject({ [kind]: Array.isArray(value) ? { items: value } : withMilliseconds(value) }),
    encode: (message) => ProtoFrame.encode(message).finish(),
    decode: (bytes) => ProtoFrame.decode(bytes),
    plain: (message) => ProtoFrame.toObject(message, { defaults: true }),
  },
};

/** Results go here so that the engine cannot skip making them. */
const kept = [];

function timerOf(work, inputs) {
  const timer = { passes: 1, best: Infinity, run };
  function run() {
    const start = performance.now();
    for (let pass = 0; pass < timer.passes; pass++) for (const input of inputs) kept[0] = work(input);
    const elapsed = performance.now() - start;
    timer.best = Math.min(timer.best, (elapsed * 1e6) / (timer.passes * inputs.length));
    return elapsed;
  }
  for (let spent = 0; spent < WARM_UP_MILLISECONDS; spent += run())
    timer.passes = Math.max(1, Math.round((ROUND_MILLISECONDS * 1e6) / (timer.best * inputs.length)));
  timer.best = Infinity;
  return timer;
}

function entryOf({ shape, encode, decode, plain = (value) => value }, { kind, values }) {
  const inputs = values.map((value) => shape(kind, value));
  const messages = inputs.map((input) => encode(input));
  deepStrictEqual(
    messages.map((message) => plain(decode(message))),
    inputs.map(plain),
  );
  return {
    bytes: messages.reduce((sum, message) => sum + Buffer.byteLength(message), 0) / messages.length,
    encoding: timerOf(encode, inputs),
    decoding: timerOf(decode, messages),
  };
}

const target = new Uint8Array(1 << 16);
const results = SAMPLES.map((sample) => ({
  name: sample.name,
  entries: Object.values(CODECS).map((codec) => entryOf(codec, sample)),
  into: timerOf(
    (frame) => encodeFrameInto(frame, target),
    sample.values.map((value) => CODECS.Next.shape(sample.kind, value)),
  ),
}));
// Short rounds in turn, of which the best counts, leave out whatever else the machine does.
const timers = results.flatMap(({ entries, into }) => [
  into,
  ...entries.flatMap(({ encoding, decoding }) => [encoding, decoding]),
]);
for (let round = 0; round < ROUNDS; round++) for (const timer of timers) timer.run();

const roundTrip = ({ encoding, decoding }) => encoding.best + decoding.best;

printTable(`Nanoseconds to encode + decode a frame, best of ${ROUNDS} rounds`, [
  ["frame", ...Object.keys(CODECS), "JSON / Next", "protobufjs / Next", "encodeInto"],
  ...results.map(({ name, entries, into }) => [
    name,
    ...entries.map(({ encoding, decoding }) => `${encoding.best.toFixed(0)} + ${decoding.best.toFixed(0)}`),
    ...entries.slice(1).map((peer) => (roundTrip(peer) / roundTrip(entries[0])).toFixed(2)),
    into.best.toFixed(0),
  ]),
]);
printTable("Bytes in a frame, on average", [
  ["frame", ...Object.keys(CODECS), "Next / JSON", "Next / protobufjs"],
  ...results.map(({ name, entries }) => [
    name,
    ...entries.map(({ bytes }) => bytes.toFixed(0)),
    ...entries.slice(1).map((peer) => (entries[0].bytes / peer.bytes).toFixed(2)),
  ]),
]);
