import { Dice } from "../../../src/prove/random/dice";
import { decode } from "../reference/decode";
import { encode } from "../reference/encode";
import { jsonText, shortest } from "../reference/json";
import type { Json } from "../reference/shapes";
import { Stream } from "../reference/streams";
import { randomJson } from "../reference/values";
import { theProbe } from "./probe";
import type { Reply } from "./program";
import { STREAM_TYPES } from "./streams";

/** In bytes. The work on prefixes grows with the square of it. */
const LONGEST_BROKEN = 120;

export function once<T>(make: () => T) {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Valid values of every type: JSON in any form that is read, its bytes, and its JSON as it is written. */
export const samples = once(() =>
  theProbe()
    .types.filter(({ binary }) => binary)
    .flatMap(({ name, type }, seed) => {
      const dice = new Dice(seed);
      const values = Array.from({ length: 12 }, () => randomJson(dice, type));
      return [...new Map(values.map((value) => [jsonText(value), encode(type, value)]))].flatMap(([text, bytes]) => {
        const { json, isExotic, isFar } = decode(type, bytes);
        return isExotic ? [] : { name, type, text, bytes, isFar, json: json! };
      });
    }),
);

function damage(dice: Dice, hex: string) {
  const bytes = [...Buffer.from(hex, "hex")];
  const at = dice.int(0, bytes.length - 1);
  const changes = [
    () => (bytes[at] ^= 1 << dice.int(0, 7)),
    () => (bytes[at] = dice.pick([0, 1, 0x7f, 0x80, 0xff])),
    () => bytes.splice(at, 1),
    () => bytes.splice(at, 0, ...dice.many(1, 4, () => dice.pick([0x80, 0xff, dice.int(0, 255)]))),
  ];
  dice.pick(changes)();
  return Buffer.from(bytes).toString("hex");
}

/** Every prefix of the shorter samples and some damage to each, with what the reference makes of them. */
export const brokenSamples = once(() => {
  const dice = new Dice(0);
  const seen = new Set<string>();
  return samples()
    .filter(({ bytes }) => bytes.length <= 2 * LONGEST_BROKEN)
    .flatMap(({ name, type, bytes }) => {
      const prefixes = Array.from({ length: bytes.length / 2 }, (_, length) => bytes.slice(0, 2 * length));
      const inputs = [...prefixes, ...dice.many(6, 6, () => damage(dice, bytes))];
      const fresh = inputs.filter((input) => !seen.has(`${name} ${input}`) && seen.add(`${name} ${input}`));
      return fresh.map((input) => ({ name, type, input, isPrefix: prefixes.includes(input), ...decode(type, input) }));
    })
    .filter(({ hollow, error }) => hollow <= 1000 || (error === "limit" && hollow > 2 ** 24))
    .map((one) => {
      const reply: Reply = one.error ? { kind: one.error, path: one.path } : { ok: encode(one.type, one.json!) };
      return { ...one, reply };
    });
});

/** Steps for `stream`, with their results: random messages both ways, with failures and resets among them. */
export const streamSamples = once(() =>
  STREAM_TYPES.flatMap((name) =>
    Array.from({ length: 20 }, (_, seed): [string, [string, string][]] => {
      const [dice, type] = [new Dice(seed), theProbe().typeOf(name)];
      let [encoder, decoder] = [new Stream(type), new Stream(type)];
      const received = (bytes: string): [string, string] => {
        const { json, error, path } = decoder.decode(bytes);
        return [`d${bytes}`, error ? `${error}:${path}` : encode(type, json!)];
      };
      const steps = dice.many(12, 12, (): [string, string][] => {
        const json = randomJson(dice, type);
        if (dice.chance(0.15)) return [[`x${encode(type, json)}`, "range:small"]];
        if (dice.chance(0.1)) {
          [encoder, decoder] = [new Stream(type), new Stream(type)];
          return [["reset", "-"]];
        }
        const sent = encoder.encode(json);
        const broken = dice.chance(0.3) ? [received(damage(dice, sent))] : [];
        return [[`e${encode(type, json)}`, sent], ...broken, received(sent)];
      });
      return [name, steps.flat()];
    }),
  ),
);

const STRAYS = [
  ...[null, true, 0, -1, 7, 256, 1.5, 2 ** 31, 2 ** 53 - 1, 1e39, [], [null], [0, 0], {}, { "": 0 }, { "0": {} }],
  ...["", "0", "-1", "1.5", "NaN", "nan", "true", "AA==", "AA", "1s", "1.s", "+1s", "9223372036854775808", "1\n"],
  ...["2024-01-01T00:00:00Z", "2024-01-01 00:00:00Z", "2024-01-01t00:00:00z", "2016-12-31T23:59:60Z"],
  ...["2024-01-01T00:00:00,5Z", "2024-01-01T00:00:00+24:00", "2024-1-1T00:00:00Z", "9999-12-31T23:59:59-01:00"],
  ...[
    "0000-12-31T23:59:59-01:00",
    "0000-02-29T00:00:00Z",
    "0000-02-30T00:00:00Z",
    "-0",
    "01",
    "--1",
    "9".repeat(400),
    2 ** 60,
  ],
];

function withStray(dice: Dice, json: unknown): unknown {
  const entries = typeof json === "object" && json !== null ? Object.entries(json) : [];
  if (entries.length === 0 || dice.chance(0.05)) return dice.pick(STRAYS);
  const at = dice.int(0, entries.length - 1);
  const [key, item] = entries[at];
  if (dice.chance(0.05)) entries.splice(at, 1);
  else if (dice.chance(0.08)) entries[at] = [String(dice.pick(STRAYS)), item];
  else entries[at] = [key, withStray(dice, item)];
  return Array.isArray(json) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** The samples' JSON, with a part or two dropped, renamed or replaced. */
export const brokenJson = once(() => {
  const dice = new Dice(1);
  return samples()
    .filter(({ text }) => text.length < 1000)
    .flatMap(({ name, text }) =>
      dice.many(12, 12, () => {
        const once = withStray(dice, JSON.parse(text));
        return { name, text: jsonText((dice.chance(0.4) ? withStray(dice, once) : once) as Json) };
      }),
    );
});

/** Bytes, and the number that JSON has for them: each power of two, its neighbours, and others. */
export const float32Samples = once(() => {
  const dice = new Dice(2);
  const powers = Array.from({ length: 254 }, (_, exponent) => (exponent + 1) << 23);
  const tied = dice.many(200, 200, () => 0x49800002 + 4 * dice.int(0, 2 ** 20));
  const any = dice.many(1000, 1000, () => dice.int(1, 0x7f7fffff));
  return [1, 0x15ae43fd, 0x15ae43fe, ...powers.flatMap((bits) => [bits - 1, bits]), ...tied, ...any].map((bits) => {
    const { buffer } = Uint32Array.of(bits + (dice.chance(0.5) ? 2 ** 31 : 0));
    return [Buffer.from(buffer).toString("hex"), shortest(new Float32Array(buffer)[0])] as const;
  });
});
