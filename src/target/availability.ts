import type { Report } from "../diagnostics";
import {
  forEachTypeIn,
  isAvailable,
  type Annotations,
  type Decl,
  type Decls,
  type Package,
  type Project,
} from "../model";
import type { Edits } from "./edits";
import { setting, type Nameable } from "./members";
import { hasSettings, ownTypes, ownValues, visitItems } from "./uses";

/** Takes what `available` rules out for a target out of the model's lists. */
export class Availability {
  readonly hidden = new Set<Nameable | Package>();
  /** Declarations that have lost a member. */
  readonly trimmed = new Set<Decl>();

  constructor(
    readonly lang: string,
    readonly edits: Edits,
  ) {}

  hide(project: Project): void {
    this.#filter(project.packages);
    for (const owner of project.packages.filter(hasSettings)) {
      removeDecls(owner, (decl) => this.#hides(decl), this.edits);
      for (const decl of owner.decls.list) this.#hideMembers(decl);
    }
  }

  /** Reports what is left but leans on something hidden. */
  checkUses(project: Project, report: Report): void {
    if (this.hidden.size === 0) return;
    const { lang } = this;
    const check = (item: Nameable): void => {
      const used: Nameable[] = ownValues(item).flatMap((value) => value.member ?? []);
      for (const type of ownTypes(item)) forEachTypeIn(type, ({ decl }) => decl && used.unshift(decl));
      const missing = used.find((target) => this.hidden.has(target) || this.hidden.has(target.package));
      if (missing) report("unavailable-type", item, { lang, name: item.name, missing });
    };
    for (const owner of project.packages) for (const decl of owner.decls.list) visitItems(decl, check);
    for (const decl of this.trimmed) {
      const left = decl.block === "enum" ? decl.members : decl.block === "union" ? decl.variants : undefined;
      if (left?.length === 0) report("nothing-available", decl, { lang, name: decl.name });
    }
  }

  #hides(item: (Nameable | Package) & { annotations: Annotations }): boolean {
    const expression = setting(item, "available");
    if (expression === undefined || isAvailable(expression, this.lang)) return false;
    this.hidden.add(item);
    return true;
  }

  #filter(list: (Nameable | Package)[]): boolean {
    if (!list.some((item) => this.#hides(item))) return false;
    this.edits.setItems(
      list,
      list.filter((item) => !this.#hides(item)),
    );
    this.edits.renumber(list);
    return true;
  }

  #hideMembers(decl: Decl): void {
    if (decl.block === "const" || decl.block === "alias") return;
    const members =
      decl.block === "enum"
        ? decl.members
        : decl.block === "struct"
          ? decl.fields
          : decl.block === "union"
            ? decl.variants
            : decl.methods;
    if (this.#filter(members)) this.trimmed.add(decl);
    if (decl.block === "interface") for (const method of decl.methods) this.#filter(method.params);
    if (decl.block === "enum" && this.trimmed.has(decl)) {
      for (const member of decl.members) {
        const first = decl.members.find((other) => other.value.scalar === member.value.scalar)!;
        this.edits.set(member, "aliasOf", first === member ? null : first);
      }
    }
  }
}

function listsOf({ consts, enums, aliases, structs, unions, interfaces }: Decls): Decl[][] {
  return [consts, enums, aliases, structs, unions, interfaces];
}

export function removeDecls(owner: Package, isRemoved: (decl: Decl) => boolean, edits: Edits): void {
  if (!owner.decls.list.some(isRemoved)) return;
  for (const { decls } of [owner, ...owner.files]) {
    for (const list of [...listsOf(decls), decls.list])
      edits.setItems(
        list,
        list.filter((decl) => !isRemoved(decl)),
      );
  }
  for (const list of listsOf(owner.decls)) edits.renumber(list);
}
