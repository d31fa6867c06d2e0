import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Reference } from "../check";
import type { Span } from "../diagnostics";
import type { LoadedFile } from "../load";
import { sectionsOf } from "../load/packages";
import type { Package } from "../model";
import { withoutComments } from "./place";
import type { Schema } from "./workspace";

interface Edit {
  span: Span;
  text: string;
}

export interface Changes {
  /** By real path. */
  edits: Map<string, Edit[]>;
  moved?: { from: string; to: string } | undefined;
}

const PATH_BEFORE = /(?:[\p{L}\p{M}\p{N}_]+\s*\.\s*)*$/u;
const LINE_WINDOW = 400;

export const textAt = ({ source, start, end }: Span): string => source.text.slice(start, end);

const parentOf = (name: string): string => name.replace(/\.?[^.]*$/, "");

/** A package that is named by its path gets another file name where that will do, and otherwise a `package` line. */
export function packageChanges(
  target: Package,
  name: string,
  { analysis }: Schema,
  users: Schema[],
  movesFiles: boolean,
  refuse: (reason: string) => never,
): Changes {
  const old = target.name;
  if (name === old) return { edits: new Map() };
  if (analysis.project.packages.some((other) => other.name === name)) refuse(`There already is a package \`${name}\`.`);
  const homes = target.files.map(({ pos }) => analysis.files.get(analysis.pathOf(pos))!);
  const staysBeside = parentOf(name) === parentOf(old);
  if (!staysBeside && homes.some(({ packageName }) => packageName !== old))
    refuse(`\`${old}\` is a \`mod\`, so only the last part of its name can change.`);
  for (const { analysis: other, file } of users) {
    const differing = homes.find((home) => (other.files.get(home.realPath) ?? home).packageName !== home.packageName);
    if (differing)
      refuse(`${file.realPath} knows this package by another name. Add a project file that gives the sources.`);
  }

  const [unnamed] = homes.filter(({ tree, packageName }) => !tree.package && packageName === old);
  const to = unnamed && join(dirname(unnamed.realPath), `${name.split(".").at(-1)}.next`);
  const isListed = analysis.options.sources.includes(unnamed?.realPath ?? "");
  const canMove = to && movesFiles && staysBeside && homes.length === 1 && !isListed && !existsSync(to);
  const moved = canMove ? { from: unnamed.realPath, to } : undefined;
  const followers = new Set(homes.flatMap((file) => sectionsOf(file).map(({ packageName }) => packageName)));

  const edits = new Map<string, Edit[]>();
  const own = [...analysis.files.values()].map((file) => ({ analysis, file }));
  for (const user of [...own, ...users]) {
    const { source, realPath, tree, packageName } = user.file;
    const list = editsIn(user, old, name, followers, moved);
    if (!moved && !tree.package && packageName === old)
      list.push({ span: source.span(0), text: `package ${name};\n\n` });
    if (list.length > 0) edits.set(realPath, list);
  }
  return { edits, moved };
}

/** `followers` are the packages whose names change with it: itself and its mods. */
function editsIn(
  { analysis, file }: Schema,
  old: string,
  name: string,
  followers: Set<string>,
  moved: Changes["moved"],
): Edit[] {
  const { source } = file;
  const all = analysis.references.inFile(file.realPath).filter(({ target }) => target.block === "package");
  const mine = all.filter(({ target }) => target.name === old);
  const code = mine.length > 0 ? withoutComments(source.text) : "";
  const [oldLast, newLast] = [old, name].map((whole) => whole.split(".").at(-1)!) as [string, string];
  const leadsElsewhere = ({ span }: Reference): boolean => {
    const next = all.find((other) => other.span.start > span.start);
    return (
      next !== undefined && code.slice(span.end, next.span.start).trim() === "." && !followers.has(next.target.name)
    );
  };
  return mine.flatMap((reference): Edit[] => {
    const { span, isDeclaration } = reference;
    const spelt = textAt(span);
    if (isDeclaration) return [{ span, text: span.start === file.tree.package?.nameStart ? name : newLast }];
    if (/^["'`]/.test(spelt)) {
      const stem = new RegExp(String.raw`[^/\\"'${"`"}]+(?=.$)`);
      return moved && stem.exec(spelt)?.[0] === basename(moved.from)
        ? [{ span, text: spelt.replace(stem, basename(moved.to)) }]
        : [];
    }
    if (spelt !== oldLast || leadsElsewhere(reference)) return [];
    const before = code.slice(Math.max(0, span.start - LINE_WINDOW), span.start);
    const path = PATH_BEFORE.exec(before)![0];
    if (parentOf(name) === parentOf(old)) return [{ span, text: newLast }];
    const isFull = path !== "" || /\b(import|use)\s+$/.test(before) || !binds(file, mine, oldLast);
    return [{ span: source.span(span.start - path.length, span.end), text: isFull ? name : newLast }];
  });
}

/** Whether an `import` or a `use` gives the file the last part of the package's name. */
function binds(file: LoadedFile, references: Reference[], last: string): boolean {
  const items = sectionsOf(file).flatMap((section) => section.items);
  const lines = items.flatMap((item) => (item.kind === "import" || (item.kind === "use" && !item.names) ? [item] : []));
  return lines.some(
    ({ target, as }) => (as?.name ?? last) === last && references.some(({ span }) => span.end === target.end),
  );
}
