import { DiagnosticError, type Code, type Details, type Span } from "../../diagnostics";
import type { Decl, File, Member, Package, SourceImport, Type } from "../../model";
import type { Range } from "../../syntax";
import type { Part } from "./parts";
import type { EnumSymbol, NameSymbol, ParamSymbol, Pending } from "./symbols";
import type { Unit } from "./unit";

/** Where an expression or type stands. A scope is the plainest one. */
export interface Context {
  readonly scope: Scope;
  readonly typeParams?: ReadonlyMap<string, ParamSymbol> | undefined;
  /** The enum whose members may be named bare. */
  readonly members?: EnumSymbol | undefined;
  /** The name of the member being defined. */
  readonly self?: string;
  readonly iota?: bigint;
}

export type Target = Decl | Member | Package;

/** A name in the source. After `as` it is spelt unlike its target's name; the string of an `import` is one too. */
export interface Reference {
  readonly span: Span;
  readonly target: Target;
  /** Whether this is where the target is declared. A package's whole dotted name is one declaration. */
  readonly isDeclaration: boolean;
}

export interface Binding {
  readonly symbol: NameSymbol;
  readonly at: Range;
}

/** The inside of a file or `mod`. */
export class Scope implements Context {
  readonly scope: Scope = this;
  parent: Scope | undefined;
  /** What its `import` and `use` lines bind. */
  readonly bindings = new Map<string, Binding>();
  /** Whether an import failed, so that a package may be missing. */
  lacksImport = false;
  readonly typesByName = new Map<string, Type>();
  /** By start, and only if the run records them. */
  readonly references: Map<number, Reference> | undefined;

  constructor(
    readonly unit: Unit,
    readonly part: Part,
    readonly file: File,
    /** Shared by the scopes of one `file`. */
    readonly imports: Map<File, SourceImport>,
  ) {
    this.references = unit.world.recordsReferences ? new Map() : undefined;
  }

  /** This scope and those around it, innermost first. */
  get chain(): Scope[] {
    const chain: Scope[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) chain.push(outer);
    return chain;
  }

  span({ start, end }: Range): Span {
    return this.part.loaded.source.span(start, end);
  }

  /** It gives undefined, which is how the checker's functions say that they have reported. */
  report<C extends Code>(code: C, at: Range, details: Details<C>): undefined {
    this.unit.report(code, this.span(at), details);
    return undefined;
  }

  /** Runs a step of `constant`, whose faults have no place of their own. */
  attempt<Result>(at: Range, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      this.unit.diagnostics.push({ ...error.diagnostic, span: this.span(at) });
      return undefined;
    }
  }

  get<Result>(pending: Pending<Result>): Result | undefined {
    return this.unit.world.agenda.get(pending);
  }

  dependOn(target: File, at: Range, path: string = target.package.name): void {
    if (target.package === this.file.package || this.imports.has(target)) return;
    this.imports.set(target, { block: "import", target, path, pos: this.span(at) });
  }

  record(start: number, end: number, target: Target, isDeclaration = false): void {
    this.references?.set(start, { span: this.span({ start, end }), target, isDeclaration });
  }
}

export function nameRange({ name, nameStart }: { name: string; nameStart: number }): Range {
  return { start: nameStart, end: nameStart + name.length };
}
