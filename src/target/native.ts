import { forEachTypeIn, Type, type Decl, type Project } from "../model";
import { removeDecls } from "./availability";
import type { Edits } from "./edits";
import { setting, type Nameable } from "./members";
import { hasSettings, ownTypes, ownValues, visitItems } from "./uses";

const TYPE_PARTS = ["kind", "elemType", "keyType", "n", "args", "decl", "param", "text", "bits"] as const;

/** Applies `L_alias` and `L_default`, and for a target without aliases puts what they name in their place. */
export function applyNativeTypes(project: Project, lang: string, inlinesAliases: boolean, edits: Edits): void {
  const [aliasKey, defaultKey] = [`${lang}_alias`, `${lang}_default`];
  const replaced = new Map<Decl, Type>();

  const applyToItem = (item: Nameable): void => {
    if (!item.annotations.next) return;
    if (item.block === "struct.field") edits.set(item, "nativeDefault", setting(item, defaultKey) ?? null);
    const text = setting(item, aliasKey);
    if (text === undefined) return;
    const native = new Type("native", { text });
    if (!("decl" in item)) replaced.set(item, native);
    else if (item.block === "interface.method") edits.set(item.result, "type", native);
    else if (item.block === "union.variant") edits.set(item, "type", native);
    else if (item.block === "struct.field" || item.block === "interface.method.parameter") {
      const optional = (elemType: Type): Type => new Type("optional", { elemType });
      const inner = "nullable" in item && item.nullable ? optional(native) : native;
      edits.set(item, "type", item.optional ? optional(inner) : native);
    }
  };
  for (const owner of project.packages) {
    for (const alias of inlinesAliases ? owner.decls.aliases : []) replaced.set(alias, alias.target);
    for (const decl of hasSettings(owner) ? owner.decls.list : []) visitItems(decl, applyToItem);
  }
  if (replaced.size === 0) return;

  const replace = (type: Type): void => {
    for (let next = type.decl && replaced.get(type.decl); next; next = type.decl && replaced.get(type.decl)) {
      for (const part of TYPE_PARTS) edits.set(type, part, next[part]);
    }
  };
  const replaceInItem = (item: Nameable): void => {
    for (const type of [...ownTypes(item), ...ownValues(item).map((value) => value.type)]) forEachTypeIn(type, replace);
  };
  for (const owner of project.packages) {
    removeDecls(owner, (decl) => replaced.has(decl), edits);
    for (const decl of owner.decls.list) visitItems(decl, replaceInItem);
  }
}
