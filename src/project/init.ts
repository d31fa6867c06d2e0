import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { dump } from "js-yaml";
import { didYouMean, fail, nearest } from "../diagnostics";
import { builtinTargets, nearestTarget, targetOptions } from "../generate";
import { showPath } from "../load";
import { readShipped } from "../load/installation";
import { lstatIfExists, Transaction } from "../output";
import { PROJECT_ENDING, projectFilesIn } from "./options/find";
import { resolvePortably } from "./options/options";
import type { Settings } from "./options/settings";

export interface InitAnswers extends Required<Pick<Settings, "output" | "plugins">> {
  /** The folder of the schemas. */
  source: string;
  /** A target of the project's own, to be started. */
  language?: string | undefined;
}

const FIRST_SCHEMA = `package hello;

// The longest text that a greeting may have.
const MaxLength = 280;

enum Tone {
    Friendly = 1;
    Formal;
}

// What one program sends to another.
struct Greeting {
    string text;
    Tone tone;
    vector<string> recipients;
}
`;

export function requireNoProject(folder: string): void {
  const [existing] = projectFilesIn(folder);
  if (existing) fail("project-exists", undefined, { path: showPath(folder, existing) });
}

/** Where the schemas go unless the user says: with those that lie in the folder already, or in a folder of their own. */
export function defaultSource(folder: string): string {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.some((entry) => entry.isFile() && /^[^.].*\.next$/.test(entry.name)) ? "." : "schema";
}

/** Writes a project file, and a first schema unless there are some. Gives the paths of what it wrote. */
export function initProject(folder: string, answers: InitAnswers): string[] {
  requireNoProject(folder);
  requireKnownTargets(answers);
  const files = new Map([[join(folder, `project${PROJECT_ENDING}`), projectText(answers)]]);
  const source = resolvePortably(folder, answers.source);
  if (!holdsSchemas(source)) files.set(join(source, "hello.next"), FIRST_SCHEMA);
  const starter = answers.language === undefined ? [] : starterFiles(folder, answers.language);
  writeNew(folder, [...files, ...starter]);
  return [...files.keys(), ...starter.slice(0, 1).map(([path]) => dirname(path))];
}

/** Writes a target to start from beside a project file that exists, and gives its folder. */
export function addLanguage(folder: string, lang: string): string {
  writeNew(folder, starterFiles(folder, lang));
  return join(folder, templatesOf(lang));
}

const templatesOf = (lang: string): string => `templates/${lang}`;

function starterFiles(folder: string, lang: string): [string, string][] {
  if (!/^[a-z][a-z0-9]*$/i.test(lang) || ["base", "meta", "next"].includes(lang))
    fail("bad-flag-value", undefined, {
      flag: "--language",
      expected: "a name of letters and digits, such as `dart`",
      found: lang,
    });
  if (builtinTargets().includes(lang)) {
    const hint = `\`next templates ${lang}\` lists its blocks; for a dialect, take another name and put extends=${lang} in its map`;
    fail("usage", undefined, { message: `${lang} is a built-in target`, hint });
  }
  const named = (text: string): string => text.replaceAll("LANGUAGE", lang);
  return Object.entries(readShipped("builtin-starter")).map(([path, text]) => [
    join(folder, templatesOf(lang), named(path)),
    named(text),
  ]);
}

function writeNew(folder: string, files: [string, string][]): void {
  const transaction = new Transaction(folder);
  try {
    for (const [path, content] of files) {
      if (lstatIfExists(path)) fail("output-unwritable", undefined, { path, reason: "something else has that name" });
      transaction.write(dirname(path), path, content);
    }
    transaction.commit();
  } finally {
    transaction.close();
  }
}

function requireKnownTargets({ output, plugins, language }: InitAnswers): void {
  const known = [...builtinTargets(), ...Object.keys(plugins), ...(language === undefined ? [] : [language])];
  const lang = Object.keys(output).find((name) => !known.includes(name));
  if (lang === undefined) return;
  const hint =
    didYouMean(nearest(lang, Object.keys(plugins)) ?? nearestTarget(lang)) ??
    `the targets are ${known.join(", ")}; -P adds a plugin's, and --language your own`;
  fail("usage", undefined, { message: `unknown target \`${lang}\``, hint });
}

function holdsSchemas(path: string): boolean {
  if (!existsSync(path)) return false;
  if (path.endsWith(".next") && lstatIfExists(path)?.isFile()) return true;
  return readdirSync(path, { withFileTypes: true }).some(({ name }) => {
    if (name.startsWith(".") || name === "node_modules") return false;
    const inner = join(path, name);
    return name.endsWith(".next") || (lstatIfExists(inner)?.isDirectory() && holdsSchemas(inner));
  });
}

function projectText({ source, output, plugins, language }: InitAnswers): string {
  const yaml = (value: object): string => dump(value, { lineWidth: -1 });
  const section = (comment: string, key: string, value: object, example: object): string =>
    `# ${comment}\n${Object.keys(value).length > 0 ? yaml({ [key]: value }) : commented(yaml({ [key]: example }))}`;
  const langs = Object.keys(output);
  const [some = builtinTargets()[0]!] = langs;
  const options = langs
    .filter((lang) => !Object.hasOwn(plugins, lang))
    .flatMap((lang) =>
      targetOptions(lang).map(({ key, value, initial, allowed, description }) => {
        const choices = allowed.length > 0 && !allowed.every((word) => description.includes(word));
        const otherwise = initial !== value && `Without this line it is ${value || "empty"}.`;
        const comment = [description, choices && `(${allowed.join(", ")})`, otherwise].filter(Boolean).join(" ");
        return (comment && commented(`${comment}\n`)) + yaml({ [`${lang}.${key}`]: initial });
      }),
    );
  return [
    "# A Next project. `next build` generates it; paths are relative to this file.\n",
    section("Schema files, and folders of them.", "sources", [source], []),
    section("Where the code of each target goes.", "output", output, { [some]: `gen/${some}` }),
    `# Type mappings, and the options of each target, as they suit a new project.\nmapping:\n${options.join("").replace(/^(?=.)/gm, "  ")}`,
    section(
      "Templates that override blocks or add files.",
      "templates",
      language ? { [language]: [templatesOf(language)] } : {},
      { [some]: [templatesOf(some)] },
    ),
    section("What `next prove` checks a target's output with.", "prove", {}, { [some]: "COMPILER {file}" }),
    section("Programs that generate a target of their own.", "plugins", plugins, { docs: "python3 tools/docs.py" }),
    section("Values for getenv in schemas and @env in templates.", "env", {}, { VERSION: "1.0" }),
  ].join("\n");
}

function commented(lines: string): string {
  return lines.replace(/^(?=.)/gm, "# ");
}
