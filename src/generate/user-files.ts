import { basename, dirname, relative, resolve } from "node:path";
import { DiagnosticError, type Diagnostics, type Place, type Source } from "../diagnostics";
import { decodeSource, endingOf, readSource, showPath } from "../load";
import { filesInFolder } from "../load/templates";
import { parseMap, type MapEntry } from "../target";
import { readTemplate, TEMPLATE_ENDINGS, wordAt, type TemplateFile } from "../template";
import { BUILTIN, type TargetOptions } from "./options";

/** What `-T` and `-M` give a target. A fault in one file does not keep the others from being read. */
export class UserFiles {
  readonly map: MapEntry[] = [];
  /** Each template followed by what it loads, in the order given. */
  readonly templates: TemplateFile[][] = [];
  readonly inputs = new Set<string>();
  readonly sources: Source[] = [];
  readonly #read = new Map<string, TemplateFile | undefined>();

  constructor(
    readonly options: TargetOptions,
    readonly diagnostics: Diagnostics,
  ) {
    const given = options.templates.filter((path) => path !== BUILTIN);
    for (const path of new Set(given.flatMap((path) => this.#expand(path)))) {
      if (endingOf(path) === ".map") this.map.push(...(this.#parse(path, undefined, parseMap) ?? []));
      else this.templates.push(this.#withLoads(path, undefined, new Set()));
    }
    for (const [key, value] of Object.entries(options.mapping)) {
      this.map.push({ key: key.replace(/\+$/, ""), value, appends: key.endsWith("+") });
    }
  }

  #expand(path: string): string[] {
    this.inputs.add(path);
    const { lang, cwd } = this.options;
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

  #withLoads(path: string, at: Place, seen: Set<string>): TemplateFile[] {
    if (seen.has(path)) return [];
    seen.add(path);
    if (!this.#read.has(path))
      this.#read.set(
        path,
        this.#parse(path, at, (source) => ({ source, template: readTemplate(source) })),
      );
    const file = this.#read.get(path);
    if (!file) return [];
    const loaded = file.template.loads.toReversed().flatMap((load) => {
      const target = resolve(dirname(path), load.path.replaceAll("\\", "/"));
      return this.#withLoads(target, wordAt(file.source, load.at), seen);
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
