// Whatever `next compat` calls safe on the wire, the generated code of both sides is made to prove.
import { join } from "node:path";
import { compareProjects } from "../../src/compat";
import { run, writeFiles } from "../support/workspace";
import { generate } from "../targets/support";
import { Dice } from "../../src/prove/random/dice";
import { jsonText } from "../wire/reference/json";
import { randomJson } from "../wire/reference/values";
import { modelOf } from "../wire/support/model";
import { CHANGES, sideOf } from "./changes";

/** Sends each value to the other side and back. */
const PROGRAM = `
import { readFileSync } from "node:fs";

const results = [];
for (const { from, to, format, values } of JSON.parse(readFileSync(0, "utf8"))) {
  const [home, away] = [await import("./gen/" + from + ".js"), await import("./gen/" + to + ".js")];
  const [write, read] = format === "json" ? ["mToJson", "mFromJson"] : ["encodeM", "decodeM"];
  results.push(values.map((text) => {
    const sent = home.mFromJson(text);
    try {
      const returned = home[read](away[write](away[read](home[write](sent))));
      return { sent: JSON.parse(home.mToJson(sent)), returned: JSON.parse(home.mToJson(returned)) };
    } catch (error) {
      if (error.name !== "CodecError") throw error;
      return { error: error.message };
    }
  }));
}
console.log(JSON.stringify(results));
`;

const FORMATS = ["json", "binary"] as const;
const rows = Object.entries(CHANGES).map(([name, [schema, changes]], index) => ({ name, schema, changes, index }));
const isSafe = (changes: string, format: string) =>
  !changes.split(", ").some((one) => one.split(" ")[1]?.includes(format[0]));

interface Trip {
  sent?: Record<string, unknown>;
  returned?: Record<string, unknown>;
  error?: string;
}

function exchangeAll() {
  const files: Record<string, string> = {};
  const journeys = rows.flatMap(({ schema, index }) => {
    const sides = (["old", "new"] as const).map((side) => {
      const text = sideOf(schema, side);
      const model = modelOf({ "p.next": text });
      const message = model.packages.flatMap(({ decls }) => decls.list).find(({ name }) => name === "M")!;
      const dice = new Dice(index);
      files[`${side}${index}.next`] = `package ${side}${index};\n${text}`;
      const values = dice.many(30, 30, () => jsonText(randomJson(dice, message.type)));
      return { name: `${side}${index}${text.includes("mod ") ? "/index" : ""}`, model, values };
    });
    const changes = compareProjects(sides[0].model, sides[1].model);
    return FORMATS.flatMap((format) =>
      [sides, sides.toReversed()].map(([from, to]) => {
        const isCalledSafe = changes.every(({ breaks }) => !breaks.includes(format));
        return { index, isCalledSafe, format, from: from.name, to: to.name, values: from.values };
      }),
    );
  });
  const { home } = generate("js", { name: "both sides", files }, ["-M", "js.codec=binary,json"]);
  writeFiles(home, { "main.js": PROGRAM });
  const { stdout, stderr } = run(process.execPath, [join(home, "main.js")], { input: JSON.stringify(journeys) });
  expect(stderr).toBe("");
  return (JSON.parse(stdout) as Trip[][]).map((trips, at) => ({ ...journeys[at], trips }));
}

let exchanged: ReturnType<typeof exchangeAll> | undefined;
const journeysOf = (index: number, format: string) =>
  (exchanged ??= exchangeAll()).filter((journey) => journey.index === index && journey.format === format);

for (const format of FORMATS) {
  test.each(rows.filter(({ changes }) => isSafe(changes, format)))(
    `old and new code read each other's ${format} after $name`,
    ({ index, schema, changes }) => {
      const journeys = journeysOf(index, format);
      expect(journeys.map(({ isCalledSafe, trips }) => isCalledSafe && trips.length > 0)).toEqual([true, true]);
      // A field that only one side has cannot come back; in such a case `a` is what they share, if anything.
      const isOpen = /@open\]? .*struct M/.test(schema) && /added|removed|open/.test(changes);
      const losesFields = isOpen || /(added|removed) s?b/.test(changes);
      const shared = (value: Trip["sent"]) => (losesFields ? / int a[; ]/.test(schema) && value!.a : value);
      for (const { sent, returned, error } of journeys.flatMap(({ trips }) => trips)) {
        expect(error).toBeUndefined();
        expect(shared(returned)).toEqual(shared(sent));
      }
    },
  );
}

test.each([
  ["a new optional field", "binary"],
  ["a renamed field", "json"],
  ["a union that opens", "binary"],
  ["an enum that opens", "json"],
  ["a new member of an open enum", "json"],
  ["a new variant of an open union", "json"],
  ["a new member that needs a bit", "binary"],
])("the exchange does fail after %s, in %s", (name, format) => {
  const trips = journeysOf(rows.find((row) => row.name === name)!.index, format).flatMap((journey) => journey.trips);
  expect(trips.some(({ error }) => error !== undefined)).toBe(true);
});
