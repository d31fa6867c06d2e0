// Random changes to random schemas. Old and new generated code exchange real data, and `compat` must have foretold the
// outcome: what it calls safe arrives whole in both directions, and what it calls breaking goes wrong in one.
import { join } from "node:path";
import { compareProjects } from "../../src/compat";
import { layOut } from "../../src/prove/random";
import { Dice } from "../../src/prove/random/dice";
import { run, writeFiles } from "../support/workspace";
import { generate, randomSchema } from "../targets/support";
import { jsonText } from "../wire/reference/json";
import { randomJson } from "../wire/reference/values";
import { modelOf } from "../wire/support/model";
import { RANDOM_CHANGES } from "./random-changes";

const ROUNDS = Number(process.env.NEXT_COMPAT_ROUNDS ?? 6);
const FORMATS = ["json", "binary"] as const;

/** Gives the JSON of each value as it was sent, as it arrived and as it came back. A `Streamed` goes as a stream. */
const PROGRAM = `
import { readFileSync } from "node:fs";

function codecOf(side, format, isStream) {
  const [toJson, fromJson] = isStream ? [side.streamedToJson, side.streamedFromJson] : [side.mToJson, side.mFromJson];
  if (format === "json") return { toJson, fromJson, write: toJson, read: fromJson };
  if (!isStream) return { toJson, fromJson, write: side.encodeM, read: side.decodeM };
  const [encoder, decoder] = [new side.StreamedEncoder(), new side.StreamedDecoder()];
  return { toJson, fromJson, write: (value) => encoder.encode(value), read: (bytes) => decoder.decode(bytes) };
}

const results = [];
for (const { from, to, format, isStream, values } of JSON.parse(readFileSync(0, "utf8"))) {
  const [home, away] = [codecOf(await import(from), format, isStream), codecOf(await import(to), format, isStream)];
  results.push(values.map((text) => {
    const sent = home.fromJson(text);
    try {
      const arrived = away.read(home.write(sent));
      return [home.toJson(sent), away.toJson(arrived), home.toJson(home.read(away.write(arrived)))];
    } catch (error) {
      if (error.name !== "CodecError") throw error;
      return error.message;
    }
  }));
}
console.log(JSON.stringify(results));
`;

function changedSchema(name: string, firstSeed: number) {
  for (let seed = firstSeed; ; seed++) {
    const dice = new Dice(seed);
    const { root, packages } = randomSchema(seed, { codecs: true, words: [] });
    const sides = [packages, structuredClone(packages)];
    const places = packages.flatMap(({ decls }, at) => decls.map((_, index) => [at, index]));
    for (const [at, index] of dice.shuffled(places)) {
      const decls = sides.map((side) => side[at].decls[index]);
      if (!/^(struct|union|enum)$/.test(decls[0].kind) || decls[0].params?.length) continue;
      // Most structs are plain, and the rules for open ones are the many.
      const isOpen = decls[0].shape === "named" && (decls[0].open || seed % 2 === 0);
      const copies = decls.map((decl) => ({ ...structuredClone(decl), ...(isOpen && { open: true }) }));
      if (!RANDOM_CHANGES[name](dice, copies)) continue;
      sides.forEach((side, which) => (side[at].decls[index] = copies[which]));
      return { root, sides, decl: copies[0], dice };
    }
  }
}

function prepare(name: string, index: number) {
  const { root, sides, decl, dice } = changedSchema(name, 1000 * index + 1);
  const isStream = name.includes("difference");
  const fullName = `${decl.package}.${decl.name}`;
  const made = sides.map((packages, which) => {
    const own = packages.flatMap(({ decls }) => decls).find((one) => `${one.package}.${one.name}` === fullName);
    // Only a struct's own codec has a stream, so that of the changed struct is copied to where the program finds it.
    const streamed = isStream ? [{ ...own, name: "Streamed", package: `${root}.sent` }] : [];
    const held = { kind: "vector", element: { kind: "named", name: fullName, args: [] } };
    const tail = { kind: "primitive", name: "uint64" };
    const fields = [held, tail].map((type, at) => ({ name: `f${at}`, type, number: at + 1 }));
    const message = { kind: "struct", name: "M", package: `${root}.sent`, shape: "named", params: [], fields };
    const files = layOut(new Dice(index), [...packages, { name: `${root}.sent`, decls: [message, ...streamed] }]);
    const model = modelOf(files);
    const { type } = model.packages
      .find((owner) => owner.name === `${root}.sent`)
      .decls.structs.find((one) => one.name === (isStream ? "Streamed" : "M"));
    const moved = (text) => text.replaceAll(root, `${which ? "new" : "old"}${index}`);
    return {
      model,
      module: `./gen/${moved(root)}/sent.js`,
      files: Object.fromEntries(Object.entries(files).map(([path, text]) => [moved(path), moved(text)])),
      values: dice.many(60, 60, () => jsonText(randomJson(dice, type))),
    };
  });
  return { name, index, isStream, sides: made, changes: compareProjects(made[0].model, made[1].model) };
}

/** Without what only one side has a name for. A member that arrives as an unknown number has arrived. */
function common(json: string, isAbroad: boolean) {
  return JSON.stringify(
    JSON.parse(json, (key, value) => {
      if (key === "lone" || (key === "$unknown" && Array.isArray(value) && isAbroad)) return undefined;
      if (!value || typeof value !== "object" || Array.isArray(value)) return value;
      const entries = Object.entries(value).map(([name, held]) => [name === "renamed" ? "victim" : name, held]);
      return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
    }),
  );
}

function faultIn(trip: string | string[], format: string, name: string) {
  if (typeof trip === "string") return trip;
  const [sent, arrived, returned] = trip;
  const isKept = /variant|member/.test(name) && format === "binary";
  if (!isKept && common(sent, true) !== common(arrived, true)) return `${sent} arrived as ${arrived}`;
  // Binary must lose nothing, though the other side may add the default of a field of its own.
  const isWhole =
    format === "binary" && JSON.stringify(valuesOf(sent, "lone")) === JSON.stringify(valuesOf(returned, "lone"));
  const isSame = common(sent, /field|open/.test(name)) === common(returned, /field|open/.test(name));
  return isSame && (isWhole || format === "json") ? undefined : `${sent} came back as ${returned}`;
}

function valuesOf(json: string, wanted: string) {
  const found = [];
  JSON.parse(json, (key, value) => (key === wanted && found.push(value), value));
  return found;
}

let trials;
function runAll() {
  const names = Object.keys(RANDOM_CHANGES);
  const prepared = Array.from({ length: ROUNDS * names.length }, (_, at) => prepare(names[at % names.length], at));
  const files = Object.assign({}, ...prepared.flatMap(({ sides }) => sides.map((side) => side.files)));
  const { home } = generate("js", { name: "both sides", files }, ["-M", "js.codec=binary,json"]);
  writeFiles(home, { "main.js": PROGRAM });
  const journeys = prepared.flatMap(({ sides, isStream }) =>
    FORMATS.flatMap((format) =>
      [sides, sides.toReversed()].map(([from, to]) => ({
        from: from.module,
        to: to.module,
        format,
        isStream,
        values: from.values,
      })),
    ),
  );
  const { stdout, stderr } = run(process.execPath, [join(home, "main.js")], { input: JSON.stringify(journeys) });
  expect(stderr).toBe("");
  const results = JSON.parse(stdout);
  return prepared.flatMap((trial) =>
    FORMATS.map((format) => {
      const [toNew, toOld] = results
        .splice(0, 2)
        .map((trips) => trips.map((trip) => faultIn(trip, format, trial.name)).find(Boolean));
      return { ...trial, format, toNew, toOld };
    }),
  );
}

test.each(Object.keys(RANDOM_CHANGES))("compat foretells what happens to data when we %s", (name) => {
  const own = (trials ??= runAll()).filter((trial) => trial.name === name);
  const wrong = own.flatMap(({ index, format, changes, toNew, toOld }) => {
    const breaking = changes.filter(({ breaks }) => breaks.includes(format));
    const refusedBy = toNew && toOld ? "both" : toNew ? "new" : "old";
    const isRight =
      breaking.length > 0 === Boolean(toNew ?? toOld) &&
      breaking.every((one) => (one.refusedBy ?? refusedBy) === refusedBy);
    const said = changes.map(({ message, breaks }) => `${message} [${breaks}]`);
    return isRight ? [] : [{ index, format, said, toNew: toNew?.slice(0, 700), toOld: toOld?.slice(0, 700) }];
  });
  expect(wrong).toEqual([]);
  expect(own).toHaveLength(ROUNDS * FORMATS.length);
});

test("the changes are of both kinds in both formats", () => {
  const outcomes = (trials ??= runAll()).map(({ format, toNew, toOld }) => `${format} ${Boolean(toNew ?? toOld)}`);
  for (const format of FORMATS)
    for (const hasFailed of [true, false])
      expect(outcomes.filter((one) => one === `${format} ${hasFailed}`).length).toBeGreaterThan(2 * ROUNDS);
});
