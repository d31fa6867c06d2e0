// What the programs of all languages share: the schemas, and the messages that they start from.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import protobuf from "protobufjs";
import { inRepository, mustRun, NEXT, scratch } from "../measure.mjs";

const ARTICLE = `
struct Article {
    @varint uint32 id; string title; string author; string url; string summary;
    vector<string> paragraphs; vector<string> tags;
}`;

const monitor = readFileSync(inRepository("examples/monitor/telemetry.next"), "utf8")
  .replace(/\/\/.*/g, "")
  .replace(/(union Frame \{[^}]*)\}/, "$1 Article article; }")
  .concat(ARTICLE);

function opened(struct) {
  let number = 0;
  return `@open ${struct.replaceAll(";", () => ` @${++number};`)}`;
}

mkdirSync(join(scratch, "schema"));
writeFileSync(join(scratch, "schema/plain.next"), monitor.replace("telemetry", "plain"));
writeFileSync(
  join(scratch, "schema/opened.next"),
  monitor.replace("telemetry", "opened").replace(/struct \w+ \{[^}]*\}/g, opened),
);

/** A new folder with a language's files from here, `frames.proto`, and the packages `plain` and `opened` in `gen`. */
export function prepare(lang, ...settings) {
  const folder = join(scratch, lang);
  cpSync(inRepository(`bench/codecs/${lang}`), folder, { recursive: true });
  cpSync(inRepository("bench/codecs/frames.proto"), join(folder, "frames.proto"));
  const flags = ["codec=binary", ...settings].flatMap((setting) => ["-M", `${lang}.${setting}`]);
  mustRun([...NEXT, "-O", `${lang}=${join(folder, "gen")}`, ...flags, "schema"]);
  return folder;
}

writeFileSync(join(scratch, "package.json"), '{"type": "module"}');
mustRun([
  ...NEXT,
  "-O",
  "js=writers",
  ...["codec=binary", "uint64=number"].flatMap((key) => ["-M", `js.${key}`]),
  "schema",
]);
const load = (name) => import(pathToFileURL(join(scratch, `writers/${name}.js`)));
const [plain, open] = [await load("plain"), await load("opened")];
const peer = protobuf.loadSync(inRepository("bench/codecs/frames.proto")).lookupType("Frame");

const withMilliseconds = (value) => (value.bootTime ? { ...value, bootTime: value.bootTime.getTime() } : value);

/** A sample's value as a message of each codec. */
export const ENCODERS = {
  plain: (kind, value) => plain.encodeFrame({ kind, value }),
  open: (kind, value) => open.encodeFrame({ kind, value }),
  protobuf(kind, value) {
    const items = Array.isArray(value) && value.map(withoutZeros);
    return peer.encode(peer.fromObject({ [kind]: items ? { items } : withoutZeros(withMilliseconds(value)) })).finish();
  },
};

/** As every other library does, though protobufjs would write them. */
const withoutZeros = (value) => Object.fromEntries(Object.entries(value).filter(([, field]) => field !== 0));
