import { Named, primitiveType, Type, Value, type Decl, type Folder, type Package } from "../model";
import type { Nameable } from "../target";
import {
  badArgument,
  countArgument,
  fixed,
  indentLines,
  listArgument,
  onContext,
  toText,
  variadic,
  type Hash,
  type Helpers,
} from "../template";
import type { Renderer } from "./renderer";

function named(helper: string, value: unknown): Nameable | Package | Folder {
  const block = (value as { block?: unknown } | null | undefined)?.block;
  if (value instanceof Named || block === "package" || block === "folder") return value as Nameable;
  return badArgument(helper, "something that has a name", value);
}

function member(helper: string, value: unknown): Nameable {
  return value instanceof Named ? (value as Nameable) : badArgument(helper, "a declaration or a member", value);
}

function declaration(helper: string, value: unknown): Decl {
  const decl = value instanceof Type ? value.decl : value;
  return decl instanceof Named && !("decl" in decl) ? (decl as Decl) : badArgument(helper, "a declaration", value);
}

function typeOf(helper: string, value: unknown): Type {
  return value instanceof Type ? value : badArgument(helper, "a type", value);
}

/** The helpers that spell things as the map says. */
export function targetHelpers(renderer: Renderer): Helpers {
  const { target } = renderer.run.setup;
  const { map, names, types, formats } = target;

  function safeName(value: unknown): string {
    const item = named("safeName", value);
    return item.block === "package"
      ? names.ofPackage(item)
      : item.block === "folder"
        ? names.ofFolder(item)
        : names.of(item);
  }

  function derived(label: unknown, value: unknown): string {
    const item = member("derived", value);
    const format = names.rulesFor(item).derived.get(toText(label));
    if (format === undefined)
      return badArgument("derived", `a label from the map's derived.${names.rulesFor(item).kind}.* keys`, label);
    return names.derive(format, item, (other) => renderer.ident(other));
  }

  function mapped(this: Hash, family: unknown, value: unknown): string {
    const type = typeOf("mapped", value);
    const format = types.familyFormat(toText(family), type.resolved);
    const given = this.value === undefined ? undefined : toText(this.value);
    return format === undefined
      ? ""
      : types.fill(format, type, renderer, (letter) => (letter === "X" ? given : undefined));
  }

  function use(code: unknown): string {
    const text = toText(code);
    for (const need of formats.needsOf(text)) renderer.need(need);
    return text;
  }

  function mapType(this: Hash, value: unknown): string {
    return types.text(typeOf("mapType", value), renderer, this.key === undefined ? undefined : toText(this.key));
  }

  function literal(this: Hash, value: unknown): string {
    const options = { items: this.items === undefined ? undefined : toText(this.items), bare: this.bare === true };
    const given = typeof value === "string" ? new Value(primitiveType("string"), value) : value;
    const checked = given instanceof Value ? given : badArgument("literal", "a value or a text", value);
    return target.literals.text(checked, renderer, options);
  }

  function byType(family: unknown, value: unknown): string {
    return formats.describe(toText(family), renderer.type(typeOf("byType", value))) ?? "";
  }

  function docComment(this: Hash, text: unknown): string {
    return target.doc.format(toText(text), toText(this.paragraph ?? ""));
  }

  const knownIdents = new WeakMap<readonly unknown[], string[]>();

  function idents(value: unknown): string[] {
    const list = listArgument("idents", value);
    if (!knownIdents.has(list))
      knownIdents.set(
        list,
        list.map((item) => renderer.ident(named("idents", item))),
      );
    return knownIdents.get(list)!;
  }

  function holds(kinds: unknown, value: unknown): boolean {
    if (value === null || value === undefined) return false;
    if (Array.isArray(value)) return value.some((item) => holds(kinds, item));
    return renderer.run.view.holdings.holds(toText(kinds), value instanceof Type ? value : declaration("holds", value));
  }

  return {
    ident: onContext((value: unknown) => renderer.ident(named("ident", value))),
    idents: onContext(idents),
    safeName: onContext(safeName),
    derived: onContext(derived),
    ref: onContext((value: unknown) => renderer.reference(declaration("ref", value))),
    qualifier: onContext((value: unknown) => renderer.qualifier(declaration("qualifier", value))),
    mapType: onContext(mapType, ["key"]),
    literal: onContext(literal, ["items", "bare"]),
    byType: onContext(byType),
    mapped: onContext(mapped, ["value"]),
    mapText: fixed((family: unknown, text: unknown) => formats.apply(toText(family), toText(text))),
    use: fixed(use),
    standard: fixed((code: unknown) => types.standard(toText(code), renderer)),
    declares: fixed((ident: unknown) => renderer.declares(toText(ident))),
    holds: onContext(holds),
    docComment: fixed(docComment, ["paragraph"]),
    docInside: fixed((comment: unknown) => target.doc.inside(toText(comment))),
    lineComment: fixed((text: unknown) => target.comment.format(toText(text))),
    indent: variadic(
      1,
      (...args: unknown[]) =>
        indentLines(toText(args.at(-1)), map.indent.repeat(args.length > 1 ? countArgument("indent", args[0]) : 1)),
      2,
    ),
  };
}
