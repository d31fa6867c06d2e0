import { checkProject, type CheckOptions } from "../../src/check";
import { Diagnostics } from "../../src/diagnostics";
import { loadSources, type LoadCache } from "../../src/load";
import type { Decl, Project } from "../../src/model";
import { workspace } from "../support/workspace";

export type Files = Record<string, string>;

let empty: string | undefined;

export function checkFolder(cwd: string, sources = ["."], options: CheckOptions & { loadCache?: LoadCache } = {}) {
  return checkLoaded({ cwd, sources, cache: options.loadCache }, options);
}

function checkLoaded(load: Parameters<typeof loadSources>[0], options: CheckOptions) {
  const diagnostics = new Diagnostics();
  const project = checkProject(loadSources(load, diagnostics.report), options, diagnostics.report);
  const errors = diagnostics.list.map(({ span, related, ...rest }) => ({
    ...rest,
    path: span?.path,
    line: span?.line,
    column: span?.column,
    text: span?.source.text.slice(span.start, span.end),
    related: related?.map((place) => String(place.span)),
  }));
  return { project, errors };
}

/** A lone source is the file `p.next`, and so the package `p`. */
export function check(source: string | Files, options: CheckOptions = {}) {
  if (typeof source !== "string") return checkFolder(workspace(source), ["."], options);
  return checkLoaded({ cwd: (empty ??= workspace()), sources: [{ path: "p.next", text: source }] }, options);
}

export const errorsOf = (source: string | Files) => check(source).errors;
export const codesOf = (source: string | Files) => errorsOf(source).map((error) => error.code);

export function modelOf(source: string | Files, options?: CheckOptions) {
  const { project, errors } = check(source, options);
  expect(errors).toEqual([]);
  return project;
}

export const packageOf = (source: string, options?: CheckOptions) => modelOf(source, options).packages[0];

export function declOf(project: Project, name: string) {
  const all: Decl[] = project.packages.flatMap((owner) => owner.decls.list);
  return all.find((decl) => decl.fullName === name || decl.name === name);
}

/** Each constant as `type value`. */
export function constantsOf(source: string | Files, options?: CheckOptions) {
  const consts = modelOf(source, options).packages.flatMap((owner) => owner.decls.consts);
  return Object.fromEntries(consts.map(({ name, type, value }) => [name, `${type} ${value}`]));
}

export const repeat = (count: number, line: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => line(index)).join(separator);
