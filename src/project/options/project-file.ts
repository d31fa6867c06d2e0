import { nearest, type Report, type Source } from "../../diagnostics";
import type { Program } from "../../extern";
import { parseYaml, type YamlEntry, type YamlNode } from "../../load/yaml";
import type { Settings } from "./settings";

/** Reports a node that is not what its key takes. */
type Refuse = (node: Pick<YamlNode, "pos">, expected: string) => undefined;
type Reader<T> = (node: YamlNode, refuse: Refuse) => T | undefined;

const text: Reader<string> = (node, refuse) =>
  node.kind === "text" ? node.text : node.kind === "null" ? "" : refuse(node, "text (put it in quotes)");

function matching<T>(pattern: RegExp, expected: string, convert: (text: string) => T): Reader<T> {
  return (node, refuse) =>
    node.kind === "text" && pattern.test(node.text) ? convert(node.text) : refuse(node, expected);
}

const path = matching(/^[^\0]+$/, "a path", String);

const paths: Reader<string[]> = (node, refuse) => {
  if (node.kind === "map") return refuse(node, "a list of paths");
  const items = node.kind === "list" ? node.items : node.kind === "null" ? [] : [node];
  return items.flatMap((item) => path(item, refuse) ?? []);
};

const program: Reader<Program> = (node, refuse) => {
  if (node.kind === "list" && node.items.length > 0) return node.items.flatMap((item) => text(item, refuse) ?? []);
  return matching(/\S/, "a command, or a list of its words", String)(node, refuse);
};

function entriesOf(node: YamlNode, refuse: Refuse, example: string): YamlEntry[] {
  return node.kind === "map" ? node.entries : (refuse(node, `a map, such as \`${example}\``) ?? []);
}

function readEntries<T>(entries: YamlEntry[], read: Reader<T>, refuse: Refuse): Record<string, T> {
  const pairs = entries.map(({ key, value }) => [key, read(value, refuse)] as const);
  return Object.fromEntries(pairs.filter((pair): pair is [string, T] => pair[1] !== undefined));
}

function mapOf<T>(read: Reader<T>, example: string): Reader<Record<string, T>> {
  return (node, refuse) => readEntries(entriesOf(node, refuse, example), read, refuse);
}

/** Takes both `LANG.KEY: VALUE` and `LANG: {KEY: VALUE}`. */
const mapping: Reader<Record<string, string>> = (node, refuse) => {
  const flat = entriesOf(node, refuse, "LANG.KEY: VALUE").flatMap((entry) => {
    const { key, value } = entry;
    if (/^[^.]+\../.test(key)) return entry;
    if (value.kind === "map") return value.entries.map((inner) => ({ ...inner, key: `${key}.${inner.key}` }));
    return value.kind === "null" ? [] : (refuse(entry, `keyed by target, as in \`LANG.${key}\``) ?? []);
  });
  return readEntries(flat, text, refuse);
};

const READERS: { [Key in keyof Required<Settings>]: Reader<Settings[Key]> } = {
  sources: paths,
  include: paths,
  output: mapOf(path, "LANG: DIR"),
  templates: mapOf(paths, "LANG: [PATH]"),
  mapping,
  env: mapOf(text, "NAME: VALUE"),
  solvers: mapOf(program, "ANNOTATION: PROGRAM"),
  plugins: mapOf(program, "LANG: PROGRAM"),
  formatter: mapOf(program, "LANG: COMMAND"),
  prove: mapOf(program, "LANG: COMMAND"),
  helpers: paths,
  head: text,
  grammar: path,
  strict: matching(/^(true|false)$/i, "`true` or `false`", (word) => word.toLowerCase() === "true"),
  verbose: matching(/^[0-3]$/, "0, 1, 2 or 3", Number),
  perm: matching(/^(0o?)?[4-7][0-7]{2}$/, "an octal mode that lets its owner read, such as 0644", (digits) =>
    parseInt(digits.slice(-3), 8),
  ),
  timeout: matching(/^(?=.*[1-9])\d+(\.\d+)?$/, "a number of seconds above 0", Number),
};

export const PROJECT_KEYS = Object.keys(READERS);

export function parseProjectFile(source: Source, report: Report): Settings {
  const refuseFor =
    (key: string): Refuse =>
    (node, expected) =>
      void report("bad-project-value", node.pos, { key, expected });
  const root = parseYaml(source);
  const entries = root.kind === "null" ? [] : entriesOf(root, refuseFor("a project file"), "sources: [schema]");
  const settings: Record<string, unknown> = {};
  for (const { key, pos, value } of entries) {
    if (PROJECT_KEYS.includes(key)) {
      if (value.kind !== "null")
        settings[key] = READERS[key as keyof Settings](value, refuseFor(`this value of \`${key}\``));
    } else if (key !== "$schema") {
      report("unknown-project-key", pos, { key, nearest: nearest(key, PROJECT_KEYS), keys: PROJECT_KEYS });
    }
  }
  return settings;
}
