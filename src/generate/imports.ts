import { posix } from "node:path";
import { createList, type Decl, type File, type List, type Package } from "../model";
import { everythingIn, setting, type Nameable, type Target } from "../target";
import { indentLines, relativePath } from "../template";
import type { Output } from "./output";

/** What one output needs of another. */
export class Import {
  /** The declarations that were referred to. */
  readonly decls: Decl[] = [];
  /** From the `-O` folder. */
  readonly outputPath: string | null;
  readonly sameOutput: boolean;
  readonly #section: Section;
  #alias: string | undefined;

  constructor(
    readonly target: File,
    home: Output | undefined,
    section: Section,
  ) {
    this.#section = section;
    this.outputPath = home?.path ?? null;
    this.sameOutput = !home || home.path === section.output.path;
  }

  get block(): "import" {
    return "import";
  }

  /** From the folder of the output being written; null where no output holds the declarations. */
  get path(): string | null {
    return this.outputPath && relativePath(posix.dirname(this.#section.output.path), this.outputPath);
  }

  get package(): Package {
    return this.target.package;
  }

  /** The package that imports. */
  get from(): Package | null {
    return this.#section.owner;
  }

  get samePackage(): boolean {
    return this.package === this.from;
  }

  /** A name to import it by, which nothing else in the importing package has. */
  get alias(): string {
    return (this.#alias ??= this.#section.claimAlias(this.package));
  }
}

export type ImportList = List<Import, Package | null> & { needs: string[]; extra: string[] };

export interface Naming {
  ident(item: Nameable | Package): string;
}

const knownNames = new WeakMap<Naming, Map<Package, Set<string>>>();

/** Kept, since a package may have an output for each of its types. */
function namesIn(owner: Package, naming: Naming): Set<string> {
  const known = knownNames.get(naming) ?? new Map<Package, Set<string>>();
  knownNames.set(naming, known);
  if (!known.has(owner)) known.set(owner, new Set(everythingIn(owner).map((item) => naming.ident(item))));
  return known.get(owner)!;
}

/** One package's part of an output, and all that rendering it has turned out to need. */
export class Section {
  readonly needs = new Set<string>();
  /** Stands for the imports until the body is known. */
  marker: string | undefined;
  readonly #imports = new Map<Output | Package, Import>();
  readonly #aliases = new Map<string, string>();
  readonly #claimed = new Set<string>();

  constructor(
    readonly output: Output,
    readonly owner: Package | null,
    readonly target: Target,
    readonly naming: Naming,
  ) {}

  /** Records the import of something; gives nothing for what is at hand. */
  importOf(subject: Decl | File, home: Output | undefined): Import | undefined {
    const isLocal = subject.package === this.owner;
    if (isLocal && (!home || home.path === this.output.path)) return undefined;
    const key = !home || this.target.map.get("import.per") === "package" ? subject.package : home;
    let found = this.#imports.get(key);
    if (!found) this.#imports.set(key, (found = new Import(subject.file, home, this)));
    if (subject.block !== "file" && !found.decls.includes(subject)) found.decls.push(subject);
    return found;
  }

  claimAlias(imported: Package): string {
    const rules = this.target.names.rules("import");
    const parts = this.naming.ident(imported).match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
    const choices = [parts.at(-1) ?? "", imported.name.replaceAll(".", "_")];
    return this.#claim(choices.map((name) => (rules.style === "keep" ? name : rules.convert(name))));
  }

  /** A name for an import from outside the schema: the same one whenever that path is asked for. */
  importAlias(wanted: string, path: string): string {
    let alias = this.#aliases.get(path);
    if (alias === undefined) this.#aliases.set(path, (alias = this.#claim([wanted])));
    return alias;
  }

  /** The first choice that is free, or else the last one, escaped. */
  #claim(choices: string[]): string {
    const rules = this.target.names.rules("import");
    const own = this.owner && namesIn(this.owner, this.naming);
    const isTaken = (name: string): boolean => this.#claimed.has(name) || Boolean(own?.has(name));
    const isFree = (name: string): boolean => !isTaken(name) && !rules.isReserved(name) && !/^\d/.test(name);
    let alias =
      choices.find((name) => name && isFree(name)) ?? rules.escapeTaken(choices.at(-1)!.replace(/^\d/, "x$&"));
    while (isTaken(alias)) alias = rules.escapeTaken(alias);
    this.#claimed.add(alias);
    return alias;
  }

  list(): ImportList {
    const imports = [...this.#imports.values()].filter(({ sameOutput }) => !sameOutput);
    imports.sort((a, b) => (a.outputPath! < b.outputPath! ? -1 : 1));
    const extra = (this.owner && setting(this.owner, `${this.target.map.lang}_imports`)) ?? "";
    const parts = {
      needs: [...this.needs].sort(),
      extra: extra
        .split(",")
        .map((part) => part.trim())
        .filter(Boolean),
    };
    return Object.assign(createList("imports", this.owner, imports), parts);
  }
}

/** Puts text where a marker stands, as if the tag there had printed it. */
export function fillMarker(content: string, marker: string, text: string): string {
  return content.split(marker).reduce((before, after) => {
    const indent = before.slice(before.lastIndexOf("\n") + 1);
    if (/[^ \t]/.test(indent) || !/^(\n|$)/.test(after)) return before + text + after;
    const above = before.slice(0, before.length - indent.length);
    if (text !== "") return above + indentLines(text, indent) + after;
    // Of the blank lines on both sides of an empty list, one side's are enough.
    if (above === "") return after.replace(/^\n+/, "");
    return (after.startsWith("\n\n") ? above.replace(/\n+$/, "\n") : above) + after.slice(1);
  });
}
