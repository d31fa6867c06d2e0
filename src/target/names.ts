import { NO_ANNOTATIONS, partsOf, type Folder, type Package } from "../model";
import type { Formats } from "./format";
import { membersOf, setting, type Nameable } from "./members";
import { NAME_KINDS, NameRules, type Avoidable, type NameKind } from "./name-rules";
import { WordList } from "./word-list";

/** The names that share one name space in the target. */
export interface Scope {
  items: Nameable[];
  /** Names that the target makes up from the items' names, each with its label; the schema's names give way to them. */
  derived?: Map<string, string>;
  /** Names that must go, since a name derived from each is derived from an earlier one too: `packA` and `AToJson`. */
  crowded?: Set<string>;
  /** Names of copies, and of members that the target declares beside their owners; declarations give way to them. */
  hoisted?: Set<string>;
  /** Members of other scopes whose derived names are in this one. */
  guests?: Nameable[];
}

/** Gives everything in a schema its identifier in one target. */
export class Names {
  readonly #rules = new Map<string, NameRules>();
  readonly #keywords: WordList;
  readonly #generics: WordList;
  readonly #nameKey: string;
  readonly #scopes = new WeakMap<Package | Nameable, Map<string, Scope>>();
  readonly #avoided = new WeakMap<Package, Partial<Record<Avoidable, Set<string>>>>();
  readonly #plainNames = new WeakMap<Package | Nameable, Set<string>>();
  readonly #demanded = new WeakMap<Package, Set<string | undefined>>();
  readonly #byName = new Map<string, Package[]>();
  readonly #hasGeneratedNames: boolean;
  #below: Map<string, Map<string, Package>> | undefined;

  constructor(readonly formats: Formats) {
    const { map } = formats;
    this.#keywords = new WordList(map.get("reserved") ?? "", map.isOn("ignoreCase"));
    this.#generics = new WordList(map.get("reserved.generic") ?? "", false);
    this.#nameKey = `${map.lang}_name`;
    this.#hasGeneratedNames = map.keys().some((key) => /^(copy|derived|scope)\.(?!byName)/.test(key));
  }

  rules(kind: NameKind): NameRules {
    let rules = this.#rules.get(kind);
    if (!rules) this.#rules.set(kind, (rules = new NameRules(kind, this.formats, this.#keywords)));
    return rules;
  }

  rulesFor(item: Nameable): NameRules {
    return this.rules(NAME_KINDS[item.block]);
  }

  of(item: Nameable, rules: NameRules = this.rulesFor(item)): string {
    let name = this.#preferred(item, rules);
    if ("typeParams" in item && item.typeParams.length > 0 && this.#generics.has(name)) name = rules.escapeTaken(name);
    if (name !== item.name && this.#escapesOntoAnother(name, item, rules)) name = rules.escapeTaken(name);
    if (rules.avoids.length === 0 && !this.#hasGeneratedNames) return name;
    while (this.#isTaken(name, item, rules) && setting(item, this.#nameKey) === undefined) {
      name = rules.escapeTaken(name);
    }
    return name;
  }

  /** A name that the target generates beside an item, made from the item's identifier. */
  derive(format: string, item: Nameable, identOf: (item: Nameable) => string): string {
    const rules = this.rulesFor(item);
    const names = {
      T: () => identOf(item),
      D: () => ("decl" in item ? identOf(item.decl) : ""),
      N: () => this.#converted(item, rules),
      P: () => this.ofPackage(item.package),
    };
    const name = rules.compose(format, names);
    return this.#keywords.has(name) || this.#isDemanded(name, item) ? rules.escapeTaken(name) : name;
  }

  /** Most methods never need what is derived from them, so it gives way to a declaration's `L_name`. */
  #isDemanded(name: string, { block, package: owner }: Nameable): boolean {
    if (block !== "interface.method") return false;
    if (!this.#demanded.has(owner))
      this.#demanded.set(owner, new Set(owner.decls.list.map((decl) => setting(decl, this.#nameKey))));
    return this.#demanded.get(owner)!.has(name);
  }

  ofPackage(owner: Package): string {
    const { map } = this.formats;
    const given = setting(owner, `${map.lang}_package`) ?? setting(owner, this.#nameKey);
    if (given !== undefined) return given;
    const parts = owner.name
      .split(".")
      .map((part, index) => this.rules(index === 0 ? "root" : "package").safeName(part));
    return this.formats.wrap(map.get("package") ?? "%T%", parts.join(map.get("package.separator") ?? "."));
  }

  ofFolder(folder: Folder): string {
    return folder.parent ? this.rules(folder.parent.parent ? "package" : "root").safeName(folder.name) : "";
  }

  /** The packages that are one name space with a package, itself included. */
  sharingWith(owner: Package, packages: Package[]): Package[] {
    const { map } = this.formats;
    if (map.isOn("scope.global")) return packages;
    if (!map.isOn("scope.byName")) return [owner];
    if (this.#byName.size === 0) {
      for (const one of packages) {
        const name = this.ofPackage(one);
        this.#byName.set(name, [...(this.#byName.get(name) ?? []), one]);
      }
    }
    return this.#byName.get(this.ofPackage(owner))!;
  }

  /** The packages directly below one, by the last part of their names in the target. */
  subpackagesOf(owner: Package, packages: Package[]): Map<string, Package> {
    const { map } = this.formats;
    if (!map.isOn("scope.byName")) {
      const children = owner.folder?.children ?? [];
      return new Map(children.map((child) => [this.ofFolder(child), firstPackageIn(child)]));
    }
    this.sharingWith(owner, packages);
    this.#below ??= packagesBelow(this.#byName, map.get("package.separator") ?? ".");
    return this.#below.get(this.ofPackage(owner)) ?? new Map();
  }

  /** All that a package's own name space holds in the target, and the type parameters that can hide a name there. */
  declaredIn(owner: Package, identOf: (item: Nameable) => string): string[] {
    const { items = [], derived } = this.scopesIn(owner).get("package") ?? {};
    return [
      ...[...items, ...[...owner.decls.structs, ...owner.decls.unions].flatMap((decl) => decl.typeParams)].map(identOf),
      ...(derived?.keys() ?? []),
    ];
  }

  /** The name spaces directly inside a package, declaration or method. */
  scopesIn(owner: Package | Nameable): Map<string, Scope> {
    let scopes = this.#scopes.get(owner);
    if (scopes) return scopes;
    scopes = new Map();
    const items =
      owner.block === "package"
        ? this.#inPackage(owner)
        : membersOf(owner).filter((member) => !this.#isHoisted(member));
    for (const item of items) {
      const label = this.#labelOf(item);
      const scope = scopes.get(label) ?? { items: [] };
      scopes.set(label, scope);
      scope.items.push(item);
      if (this.#hasGeneratedNames) this.#addGenerated(scope, item);
      if (this.#hasGeneratedNames && owner.block === "package") this.#addGuests(scope, item);
    }
    if (this.#hasGeneratedNames) this.#scopes.set(owner, scopes);
    return scopes;
  }

  #inPackage(owner: Package): Nameable[] {
    if (!this.#hasGeneratedNames) return owner.decls.list;
    return owner.decls.list.flatMap((decl) => [decl, ...membersOf(decl).filter((member) => this.#isHoisted(member))]);
  }

  #isHoisted(item: Nameable): boolean {
    return this.#hasGeneratedNames && "decl" in item && this.rulesFor(item).scope === "package";
  }

  #labelOf(item: Nameable): string {
    return item.block === "struct.typeParam" ? "typeParam" : (this.rulesFor(item).scope ?? "package");
  }

  #addGenerated(scope: Scope, item: Nameable): void {
    const rules = this.rulesFor(item);
    const preferred = (named: Nameable): string => this.#preferred(named, this.rulesFor(named));
    if (this.#isHoisted(item) || isCopy(item)) (scope.hoisted ??= new Set()).add(preferred(item));
    if (rules.derived.size === 0) return;
    const known = (scope.derived ??= new Map());
    const derive = (identOf: typeof preferred): [string, string][] =>
      [...rules.derived].map(([label, format]) => [label, this.derive(format, item, identOf)]);
    const meetsAnother = ([label, name]: [string, string]): boolean => (known.get(name) ?? label) !== label;

    let derived = derive(preferred);
    if (!("decl" in item) && derived.some(meetsAnother)) {
      (scope.crowded ??= new Set()).add(preferred(item));
      derived = derive((named) => rules.escapeTaken(preferred(named)));
    }
    for (const [label, name] of derived) known.set(name, label);
  }

  #addGuests(scope: Scope, owner: Nameable): void {
    const members = "typeParams" in owner ? partsOf(owner) : membersOf(owner);
    const [first] = members;
    if (!first || !this.rulesFor(first).derivesInPackage) return;
    for (const member of members) {
      (scope.guests ??= []).push(member);
      this.#addGenerated(scope, member);
    }
  }

  #converted(item: Nameable, rules: NameRules): string {
    if (isCopy(item)) return item.name;
    return setting(item, this.#nameKey) ?? rules.convert(item.name, setting(item, "tokens"));
  }

  /** The name that an item has unless another is in its way. */
  #preferred(item: Nameable, rules: NameRules): string {
    if (!rules.format && !isCopy(item) && (item.annotations === NO_ANNOTATIONS || !item.annotations.next))
      return rules.safeName(item.name);
    const converted = this.#converted(item, rules);
    if (setting(item, this.#nameKey) !== undefined && !isCopy(item)) return converted;
    const names = {
      T: () => converted,
      D: () => ("decl" in item ? this.#converted(item.decl, this.rulesFor(item.decl)) : ""),
      P: () => this.ofPackage(item.package),
    };
    return rules.escapeReserved(rules.format ? rules.compose(rules.format, names) : converted);
  }

  /** Whether an escape has put something before a name, and so spelt a neighbour's: `色` is `X色` in Go. */
  #escapesOntoAnother(name: string, item: Nameable, rules: NameRules): boolean {
    if (rules.format || name.startsWith(rules.convert(item.name)) || setting(item, this.#nameKey)) return false;
    const owner = "decl" in item ? item.decl : item.package;
    let plain = this.#plainNames.get(owner);
    if (!plain) {
      const neighbours =
        owner.block === "package" ? owner.decls.list : "typeParams" in owner ? partsOf(owner) : membersOf(owner);
      plain = new Set(neighbours.map((one) => this.#converted(one, this.rulesFor(one))));
      this.#plainNames.set(owner, plain);
    }
    return name !== this.#converted(item, rules) && plain.has(name);
  }

  #isTaken(name: string, item: Nameable, rules: NameRules): boolean {
    const owner = "decl" in item ? item.decl : undefined;
    for (const what of rules.avoids) {
      if (what === "decl" ? owner && this.of(owner) === name : this.#namesOf(what, item, !owner).has(name)) return true;
    }
    if (owner && "typeParams" in owner && item.block !== "struct.typeParam" && rules.avoids.length > 0) {
      if (owner.typeParams.some((param) => this.of(param) === name)) return true;
    }
    if (!this.#hasGeneratedNames) return false;
    const scope = this.scopesIn(owner && !this.#isHoisted(item) ? owner : item.package).get(this.#labelOf(item));
    if (scope?.derived?.has(name)) return true;
    return !owner && !isCopy(item) && Boolean(scope?.hoisted?.has(name) || scope?.crowded?.has(name));
  }

  #namesOf(what: Exclude<Avoidable, "decl">, item: Nameable, isDecl: boolean): ReadonlySet<string> {
    // Declarations that meet each other are an error, not a reason to move.
    if (isDecl && (what === "types" || what === "consts")) return NO_NAMES;
    const known = this.#avoided.get(item.package) ?? {};
    if (known[what]) return known[what];
    this.#avoided.set(item.package, known);
    return (known[what] = new Set(this.#listNames(what, item.package)));
  }

  #listNames(what: Exclude<Avoidable, "decl">, owner: Package): string[] {
    switch (what) {
      case "types":
        return owner.decls.list.filter((decl) => decl.block !== "const").map((decl) => this.of(decl));
      case "consts":
        return owner.decls.consts.map((decl) => this.of(decl));
      case "packages":
        return [owner, ...owner.imports.map(({ target }) => target.package)].map(
          (used) => /[\p{L}\p{N}_]*/u.exec(this.ofPackage(used))![0],
        );
      case "subpackages":
        return owner.folder?.children.map((child) => this.ofFolder(child)) ?? [];
    }
  }
}

/** For each start of a package's name, the parts that come next. */
function packagesBelow(byName: Map<string, Package[]>, separator: string): Map<string, Map<string, Package>> {
  const below = new Map<string, Map<string, Package>>();
  for (const [name, [first]] of byName) {
    name.split(separator).forEach((part, index, parts) => {
      const start = parts.slice(0, index).join(separator);
      if (index > 0) below.set(start, (below.get(start) ?? new Map<string, Package>()).set(part, first!));
    });
  }
  return below;
}

const firstPackageIn = (folder: Folder): Package => folder.package ?? firstPackageIn(folder.children[0]!);

const isCopy = (item: Nameable): boolean => "copyOf" in item && item.copyOf !== null;

const NO_NAMES: ReadonlySet<string> = new Set();
