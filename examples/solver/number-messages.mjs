// A solver that sets `type` on each @message. It keeps the numbers in a file that belongs in version control, also
// those of messages that are gone, so that no number ever gets a second meaning.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { json } from "node:stream/consumers";

const store = process.argv[2];
const saved = existsSync(store) ? JSON.parse(readFileSync(store, "utf8")) : {};
const numbers = { ...saved };

const { objects, annotations } = await json(process.stdin);
const messages = Object.values(annotations).map((annotation) => {
  const { pkg, name } = objects[annotation.object];
  return { name: `${pkg}.${name}`, params: annotation.params };
});

for (const { name, params } of messages.filter((message) => message.params.type)) {
  const holder = Object.keys(numbers).find((other) => other !== name && numbers[other] === params.type.value);
  if (holder) {
    console.error(`${name} asks for the number ${params.type.value}, which belongs to ${holder}`);
    process.exit(1);
  }
  numbers[name] = params.type.value;
}

const taken = new Set(Object.values(numbers));
let free = 1;
for (const { name, params } of messages) {
  while (taken.has(free)) free++;
  taken.add((numbers[name] ??= free));
  params.type = { name: "type", value: numbers[name] };
}

const changed = JSON.stringify(numbers) !== JSON.stringify(saved);
if (changed && !process.env.NEXT_DRY_RUN) writeFileSync(store, `${JSON.stringify(numbers, null, 2)}\n`);
console.log(JSON.stringify({ annotations }));
