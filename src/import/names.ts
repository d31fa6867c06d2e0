import { posix } from "node:path";
import { isBuiltinType } from "../check";
import { components } from "../model";
import { RESERVED_WORDS } from "../syntax";
import { convertCase, joinWords, type CaseStyle } from "../target";
import type { ProtoFile } from "./parse";
import type { Declared } from "./types";

const bare = (name: string): string => name.replaceAll("_", "").toLowerCase();
const isKeyword = (name: string): boolean => RESERVED_WORDS.has(name);
const isFree = (name: string): boolean => !isKeyword(name) && !isBuiltinType(name) && name !== "void";

export const schemaPath = ({ name }: ProtoFile): string => `${name.replace(/\.proto$/i, "")}.next`;

/** The name that the way back needs to be told, since a change of case would give another. */
export const keptName = (ours: string, theirs: string, style: CaseStyle): string | undefined =>
  convertCase(ours, style) === theirs ? undefined : theirs;

/** Packages of protobuf may use each other in a circle, and files may not. There each file becomes a package. */
export function packageNames(uses: Map<ProtoFile, Set<ProtoFile>>): Map<ProtoFile, string> {
  const safe = (parts: string[]): string =>
    parts
      .map((part) => part.replace(/\W/g, "_").replace(/^(?=\d)/, "_"))
      .map((part) => (isKeyword(part) ? `${part}_` : part))
      .join(".");
  const pathOf = (file: ProtoFile): string[] =>
    schemaPath(file)
      .replace(/\.next$/, "")
      .split("/");
  const plain = (file: ProtoFile): string => safe(file.package ? file.package.split(".") : pathOf(file));

  const used = new Map<string, string[]>();
  for (const [file, others] of uses)
    used.set(plain(file), [...(used.get(plain(file)) ?? []), ...[...others].map(plain)]);
  const circles = components(used.keys(), (name) => used.get(name) ?? []).filter((group) => group.length > 1);
  const inCircle = new Set(circles.flat());
  const own = (file: ProtoFile): string => safe([posix.basename(schemaPath(file), ".next")]);
  return new Map(
    [...uses.keys()].map((file) => [file, inCircle.has(plain(file)) ? `${plain(file)}.${own(file)}` : plain(file)]),
  );
}

/** A nested type has its owners' names in front, and gives way to those that are not nested. */
export function typeNames(all: Declared[]): Map<Declared, string> {
  const names = new Map<Declared, string>();
  const taken = new Set<string>();
  for (const declared of all.toSorted((a, b) => a.path.length - b.path.length)) {
    const { path, file } = declared;
    const [only] = path;
    const wanted =
      path.length === 1 && isFree(only!) ? only! : path.map((part) => convertCase(part, "pascal")).join("");
    let name = wanted;
    for (let count = 2; taken.has(`${file.package} ${bare(name)}`); count++) name = `${wanted}${count}`;
    taken.add(`${file.package} ${bare(name)}`);
    names.set(declared, name);
  }
  return names;
}

/** The full names of the messages that the protobuf target would make for methods, and so renames a type away from. */
export function callNames(all: Declared[]): Set<string> {
  const calls = all.flatMap(({ object, fullName }) =>
    "methods" in object ? Object.keys(object.methods).map((method) => fullName + method) : [],
  );
  return new Set(calls.flatMap((call) => [`${call}Request`, `${call}Response`]));
}

/** `COLOR_DARK_RED` of `Color` is `DarkRed`, unless that would start with a digit or meet another member. */
export function memberNames(enumName: string, members: string[]): Map<string, string> {
  const prefix = new RegExp(`^${[...bare(enumName)].join("_?")}_(?=[a-z])`, "i");
  const pascal = (name: string): string =>
    (name === name.toUpperCase()
      ? joinWords(name.toLowerCase().split("_").filter(Boolean), "pascal")
      : convertCase(name, "pascal")
    ).replace(/^(?=\d|$)/, "_");
  const short = members.map((name) => pascal(name.replace(prefix, "")));
  const counts = new Map<string, number>();
  for (const name of short) counts.set(bare(name), (counts.get(bare(name)) ?? 0) + 1);
  const taken = new Set<string>();
  return new Map(
    members.map((member, index) => {
      const wanted = counts.get(bare(short[index]!)) === 1 ? short[index]! : pascal(member);
      let name = wanted;
      for (let count = 2; taken.has(bare(name)); count++) name = `${wanted}Alt${count}`;
      taken.add(bare(name));
      return [member, name];
    }),
  );
}
