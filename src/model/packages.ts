import type { Span } from "../diagnostics";
import type { Alias, Const, Decl, Enum, Interface, Struct, Union } from "./declarations";
import { createList, NO_ANNOTATIONS, type Annotations, type Comment, type Deprecation, type List } from "./named";
import type { Type } from "./type";

export class Project {
  constructor(
    /** Dependencies first, and otherwise by name. */
    public packages: Package[],
  ) {}

  get block(): "project" {
    return "project";
  }

  get files(): File[] {
    return this.packages.flatMap((owner) => owner.files);
  }
}

/** The declarations of a package or file. Each list of one kind is in source order; `@inline` aliases are in none. */
export class Decls {
  consts: List<Const, Decls> = createList("consts", this);
  enums: List<Enum, Decls> = createList("enums", this);
  aliases: List<Alias, Decls> = createList("aliases", this);
  structs: List<Struct, Decls> = createList("structs", this);
  unions: List<Union, Decls> = createList("unions", this);
  interfaces: List<Interface, Decls> = createList("interfaces", this);
  /** All of them, in the order of `definitionOrder`. */
  list: Decl[] = [];

  get block(): "decls" {
    return "decls";
  }

  /** `list`, cut into runs of one kind. Each run renders with that kind's list block. */
  get groups(): List<Decl, Decls>[] {
    const groups: List<Decl, Decls>[] = [];
    for (const decl of this.list) {
      if (groups.at(-1)?.[0]?.block !== decl.block)
        groups.push(createList(decl.block === "alias" ? "aliases" : `${decl.block}s`, this));
      groups.at(-1)!.push(decl);
    }
    return groups;
  }
}

/** A file of another package that the schema imports or refers to. */
export interface SourceImport {
  readonly block: "import";
  readonly target: File;
  /** As the schema spells it, or the package's name. */
  readonly path: string;
  readonly pos: Span;
}

abstract class Container {
  annotations: Annotations = NO_ANNOTATIONS;
  doc: Comment | null = null;
  comment: Comment | null = null;
  deprecated: Deprecation | null = null;
  decls: Decls = new Decls();
  imports: List<SourceImport, Container> = createList("imports", this);
  index = 0;
  isLast = true;

  constructor(
    readonly name: string,
    readonly pos: Span,
  ) {}

  get isFirst(): boolean {
    return this.index === 0;
  }

  toString(): string {
    return this.name;
  }
}

/** `name` is dotted, and the annotations are those of all its files. */
export class Package extends Container {
  /** Sorted by name. */
  files: File[] = [];
  /** Each distinct use of a generic struct, with no parameter left in it, that the package needs at any depth. */
  instances: Type[] = [];
  /** Whether it is in the run only because a source imports it. */
  imported = false;
  /** In a template, its place in the tree of packages. */
  folder: Folder | null = null;

  get block(): "package" {
    return "package";
  }

  get package(): Package {
    return this;
  }

  get file(): File {
    return this.files[0]!;
  }
}

/**
 * One package's part of a source file, named as the file without its ending.
 * Each `mod` is a file of its own, named as the mod.
 */
export class File extends Container {
  readonly package: Package;

  constructor(name: string, pos: Span, owner: Package) {
    super(name, pos);
    this.package = owner;
  }

  get block(): "file" {
    return "file";
  }

  get file(): File {
    return this;
  }

  get path(): string {
    return this.pos.path;
  }
}

/** A prefix of a package's name. The root has an empty name. */
export class Folder {
  /** Sorted by name. */
  readonly children: Folder[] = [];
  package: Package | null = null;

  constructor(
    /** The last part of the prefix. */
    readonly name: string,
    readonly parent: Folder | null,
  ) {}

  get block(): "folder" {
    return "folder";
  }

  /** The folders from below the root down to this one. */
  get trail(): Folder[] {
    return this.parent ? [...this.parent.trail, this] : [];
  }

  get fullName(): string {
    return this.trail.map((folder) => folder.name).join(".");
  }

  toString(): string {
    return this.name;
  }
}
