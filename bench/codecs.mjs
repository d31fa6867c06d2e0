// Round trips through the generated binary codecs, beside protobuf's usual library in the same program.
// `node bench/codecs.mjs cpp ts` takes only those languages.
import { strictEqual } from "node:assert";
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { LANGUAGES } from "./codecs/languages.mjs";
import { SAMPLES } from "./codecs/samples.mjs";
import { ENCODERS } from "./codecs/setup.mjs";
import { ENVIRONMENT, median, printTable } from "./measure.mjs";

const WARM_UP_ROUNDS = 15;
const ROUNDS = 25;
const TURN_NANOSECONDS = 1e7;

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(LANGUAGES);
const unknown = wanted.find((lang) => !Object.hasOwn(LANGUAGES, lang));
if (unknown) {
  console.error(`There is no program in "${unknown}". They are in ${Object.keys(LANGUAGES).join(", ")}.`);
  process.exit(2);
}

const samples = SAMPLES.map(({ name, kind, values }) => ({
  name,
  codecs: Object.entries(ENCODERS).map(([codec, encode]) => {
    const messages = values.map((value) => Buffer.from(encode(kind, value)));
    return { codec, messages, size: messages.reduce((sum, { length }) => sum + length, 0) };
  }),
}));

/** For each sample and codec, the nanoseconds of a round trip in each round. All take turns, and so meet the same noise. */
async function measure({ command: [program, ...args], cwd, warmUpRounds = WARM_UP_ROUNDS }) {
  const child = spawn(program, args, { cwd, env: ENVIRONMENT, stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  const timers = samples.map(({ codecs }) => codecs.map((one) => ({ ...one, passes: 1, times: [] })));
  for (let round = -warmUpRounds; round < ROUNDS; round++) {
    for (const timer of timers.flat()) {
      const { codec, messages, passes, size } = timer;
      child.stdin.write(`${codec} ${passes} ${messages.map((bytes) => bytes.toString("hex")).join(" ")}\n`);
      const [time, written] = ((await answers.next()).value ?? "").split(" ").map(Number);
      strictEqual(written, passes * size, `${program} did not write the messages of ${codec} back`);
      if (round >= 0) timer.times.push(time / passes / messages.length);
      else timer.passes = Math.min(10 * passes, Math.ceil((passes * TURN_NANOSECONDS) / time));
    }
  }
  child.stdin.end();
  return timers.map((row) => row.map(({ times }) => times));
}

const speedUp = (own, peer) => median(own.map((time, round) => peer[round] / time));
const printed = (ratio) => ratio.toFixed(ratio < 0.1 ? 3 : 2);
const geometricMean = (ratios) => Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

for (const lang of wanted) {
  const rows = await measure(LANGUAGES[lang].build());
  const ratios = rows.map(([plain, open, peer]) => [speedUp(plain, peer), speedUp(open, peer)]);
  printTable(`${lang}, beside ${LANGUAGES[lang].peer}: CPU nanoseconds a round trip, the median of ${ROUNDS} rounds`, [
    ["frame", ...Object.keys(ENCODERS), "protobuf / plain", "protobuf / open"],
    ...rows.map((row, index) => [
      samples[index].name,
      ...row.map((times) => median(times).toFixed(0)),
      ...ratios[index].map(printed),
    ]),
    ["geometric mean", "", "", "", ...[0, 1].map((at) => printed(geometricMean(ratios.map((row) => row[at]))))],
  ]);
}

printTable("Bytes in a frame, on average", [
  ["frame", ...Object.keys(ENCODERS)],
  ...samples.map(({ name, codecs }) => [
    name,
    ...codecs.map(({ size, messages }) => Math.round(size / messages.length)),
  ]),
]);
