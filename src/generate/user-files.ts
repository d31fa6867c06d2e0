import { basename, dirname, extname, relative, resolve } from "node:path";
import { DiagnosticError, type Diagnostics, type Place, type Source } from "../diagnostics";
import { decodeSource, endingOf, readSource, showPath } from "../load";
import { findPackage, isPackage, packageNameOf } from "../load/npm";
import { filesInFolder } from "../load/templates";
import { parseMap, type MapEntry } from "../target";
import { readTemplate, TEMPLATE_ENDINGS, wordAt, type Template, type TemplateFile } from "../template";
import { BUILTIN, type TargetOptions } from "./options";

/** Of templates that come from a package. */
export interface Origin {
  /** Whether a map extends the package, so that it stands as a built-in target would. */
  isInherited: boolean;
  /** The name of the target that it was written for. */
  lang?: string;
}

function renamed(template: Template, from: string, to: string): Template {
  const rename = (name: string): string => (name.startsWith(`${from}/`) ? to + name.slice(from.length) : name);
  if (from === to) return template;
  return { ...template, definitions: template.definitions.map((one) => ({ ...one, name: rename(one.name) })) };
}

/** What `-T` and `-M` give a target. A fault in one file does not keep the others from being read. */
export class UserFiles {
  readonly map: MapEntry[] = [];
  /** Each template followed by what it loads, in the order given. */
  readonly templates: TemplateFile[][] = [];
  readonly origins = new Map<TemplateFile[], Origin>();
  readonly inputs = new Set<string>();
  readonly sources: Source[] = [];
  readonly #added = new Set<string>();
  readonly #read = new Map<string, TemplateFile | undefined>();

  constructor(
    readonly options: TargetOptions,
    readonly diagnostics: Diagnostics,
  ) {
    for (const path of options.templates.filter((given) => given !== BUILTIN)) {
      if (isPackage(path)) this.#addPackage(path, options.cwd, { isInherited: false }, undefined);
      else this.#addFiles(this.#expand(path, options.lang), undefined);
    }
    for (const [key, value] of Object.entries(options.mapping))
      this.#addToMap([{ key: key.replace(/\+$/, ""), value, appends: key.endsWith("+") }], options.cwd);
  }

  #addPackage(specifier: string, from: string, { isInherited }: Origin, at: Place): void {
    // Which folder a package is depends on all the `node_modules` on the way.
    if (this.options.probes) this.options.probes.isChanging = true;
    const path = findPackage(specifier, from);
    if (!path) return this.diagnostics.report("package-not-found", at, { name: packageNameOf(specifier) });
    // A package may go by another name than its own here.
    const maps = filesInFolder(path)?.filter((file) => endingOf(file) === ".map") ?? [];
    const lang = maps.length === 1 ? basename(maps[0]!, extname(maps[0]!)) : this.options.lang;
    this.#addFiles(this.#expand(path, lang), { isInherited, lang });
  }

  #addFiles(paths: string[], origin: Origin | undefined): void {
    for (const path of paths.filter((one) => !this.#added.has(one) && this.#added.add(one))) {
      if (endingOf(path) === ".map") {
        this.#addToMap(this.#parse(path, undefined, parseMap) ?? [], dirname(path), origin);
        continue;
      }
      const files = this.#withLoads(path, undefined, new Set(), origin?.lang);
      if (origin) this.origins.set(files, origin);
      this.templates.push(files);
    }
  }

  /** What a map extends is weaker than all that stands before it too. */
  #addToMap(entries: MapEntry[], from: string, origin?: Origin): void {
    for (const entry of entries) {
      if (entry.key !== "extends" || !isPackage(entry.value)) {
        this.map.push(entry);
        continue;
      }
      const [map, templates] = [this.map.splice(0), this.templates.splice(0)];
      this.#addPackage(entry.value, from, { isInherited: origin?.isInherited ?? true }, entry.pos);
      this.map.push(...map);
      this.templates.push(...templates);
    }
  }

  #expand(path: string, lang: string): string[] {
    this.inputs.add(path);
    const { cwd } = this.options;
    const isTemplate = (file: string): boolean => TEMPLATE_ENDINGS.includes(endingOf(file));
    const inFolder = filesInFolder(path)?.filter(
      (file) => isTemplate(file) || basename(file).toLowerCase() === `${lang}.map`.toLowerCase(),
    );
    if (inFolder?.length) return inFolder;
    if (!inFolder && (isTemplate(path) || endingOf(path) === ".map")) return [path];
    this.diagnostics.report("no-templates", undefined, {
      lang,
      path: relative(cwd, path) || ".",
      endings: TEMPLATE_ENDINGS,
      isFolder: Boolean(inFolder),
    });
    return [];
  }

  #withLoads(path: string, at: Place, seen: Set<string>, lang = this.options.lang): TemplateFile[] {
    if (seen.has(path)) return [];
    seen.add(path);
    if (!this.#read.has(path))
      this.#read.set(
        path,
        this.#parse(path, at, (source) => ({
          source,
          template: renamed(readTemplate(source), lang, this.options.lang),
        })),
      );
    const file = this.#read.get(path);
    if (!file) return [];
    const loaded = file.template.loads.toReversed().flatMap((load) => {
      const target = resolve(dirname(path), load.path.replaceAll("\\", "/"));
      return this.#withLoads(target, wordAt(file.source, load.at), seen, lang);
    });
    return [file, ...loaded];
  }

  /** Reads a file as an input of the build. */
  read(path: string, at: Place): Source | undefined {
    this.inputs.add(path);
    const { cwd, overlay } = this.options;
    const { report } = this.diagnostics;
    const unsaved = overlay?.get(path);
    const source =
      unsaved === undefined ? readSource(path, cwd, report, at) : decodeSource(showPath(cwd, path), unsaved, report);
    if (source) this.sources.push(source);
    return source;
  }

  #parse<T>(path: string, at: Place, parse: (source: Source) => T): T | undefined {
    const source = this.read(path, at);
    if (!source) return undefined;
    try {
      return parse(source);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      this.diagnostics.add(error.diagnostic);
      return undefined;
    }
  }
}
