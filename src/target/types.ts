import { fail } from "../diagnostics";
import { innerTypes, type Type } from "../model";
import type { Filler, Formats } from "./format";
import type { Printer } from "./printer";

/** The kinds that stand in for a type's own in a map, best first. */
function kindsOf(type: Type): string[] {
  if (!type.isInteger) return [type.kind];
  const width = [8, 16, 32, 64].find((bits) => bits >= type.bits!)!;
  const standard = `${type.isUnsigned ? "uint" : "int"}${width}`;
  const synonym = { int32: "int", uint8: "byte" }[standard];
  return [type.kind, standard, ...(synonym ? [synonym] : [])];
}

/** Spells types as a map says. */
export class Types {
  readonly #formats = new Map<string, string | undefined>();

  readonly #families = new Map<string, Map<string, string | undefined>>();

  constructor(readonly formats: Formats) {}

  /** `key` takes the place of a map's key type. */
  text(type: Type, printer: Printer, key?: string): string {
    const limit = this.formats.map.get("maxDepth");
    if (limit !== undefined && depthOf(type) > Number(limit))
      fail("too-deep-for-target", undefined, { lang: this.formats.map.lang, limit });
    if (type.kind === "native") return printer.nativeType(type);
    if (type.param) return printer.ident(type.param);
    if (type.decl) {
      let name = printer.reference(type.decl);
      if (type.elemType) return name;
      if (type.args.length > 0) {
        printer.relyOn("generic");
        name = this.#fillAround(this.formats.map.get("generic")!, name, type, printer);
      }
      return this.#fillAround(this.formats.map.get(type.kind) ?? "%T%", name, type, printer);
    }
    const { lang } = this.formats.map;
    const format = this.formatOf(type) ?? fail("unmapped-type", undefined, { lang, kind: type.kind });
    if (type.args.length > 0) return this.#fillAround(format, "", type, printer);
    return this.fill(format, type, printer, (letter) => (letter === "K" ? key : undefined));
  }

  /** The map's entry for a built-in type. `optional(any)` wins over `optional` for that kind of element. */
  formatOf(type: Type): string | undefined {
    const { map } = this.formats;
    const special = type.elemType ? map.lookup(type.kind, type.elemType.resolved.kind) : undefined;
    if (special !== undefined) return special;
    if (!this.#formats.has(type.kind)) this.#formats.set(type.kind, map.first(...kindsOf(type)));
    return this.#formats.get(type.kind);
  }

  /** A family's entry for a type: by what the type maps to, by its kind, by its class of number, or for all. */
  familyFormat(family: string, type: Type): string | undefined {
    const mapped = type.text ?? (type.decl ? undefined : this.formatOf(type));
    const own = mapped === undefined ? undefined : this.formats.map.lookup(family, mapped);
    if (own !== undefined) return own;
    let byKind = this.#families.get(family);
    if (!byKind) this.#families.set(family, (byKind = new Map()));
    if (!byKind.has(type.kind)) byKind.set(type.kind, this.#formatOfKind(family, type));
    return byKind.get(type.kind);
  }

  #formatOfKind(family: string, type: Type): string | undefined {
    const numberClass = type.isFloat
      ? ["float"]
      : type.isInteger
        ? [type.isUnsigned ? "unsigned" : "signed", "integer"]
        : [];
    const keys = [...kindsOf(type), ...numberClass].map((kind) => `${family}.${kind}`);
    return this.formats.map.first(...keys, family);
  }

  /** Fills a format with a type's parts, and records what the format needs. `own` is asked first. */
  fill(format: string, type: Type, printer: Printer, own?: Filler): string {
    return this.formats.fill(
      this.standard(format, printer),
      (letter, modifier) => own?.(letter, modifier) ?? partOf(type, letter, modifier, printer),
      (box) => this.standard(box, printer),
    );
  }

  /** Code that names the language's own types, as the package being written must spell it. Records its needs. */
  standard(code: string, printer: Printer): string {
    const spelt = this.formats.unhide(code, (word) => printer.declares(word));
    for (const need of this.formats.needsOf(spelt)) printer.need(need);
    return spelt;
  }

  #fillAround(format: string, name: string, type: Type, printer: Printer): string {
    if (format === "%T%") return name;
    return this.fill(format, type, printer, (letter) => {
      if (letter !== "A") return letter === "T" ? name : undefined;
      return type.args
        .map((arg) => this.formats.wrap(this.formats.map.get("generic.argument") ?? "%T%", printer.type(arg)))
        .join(", ");
    });
  }
}

function partOf(type: Type, letter: string, modifier: string | undefined, printer: Printer): string | undefined {
  const { elemType, keyType, n } = type.resolved;
  switch (letter) {
    case "S":
      return printer.type(type);
    case "N":
      return n?.toString();
    case "K":
      return keyType ? printer.type(keyType) : undefined;
    case "T":
    case "V":
    case "E":
      return elemType ? printer.type(modifier === "E" ? innermost(elemType) : elemType) : undefined;
    default:
      return undefined;
  }
}

function depthOf(type: Type): number {
  return innerTypes(type).reduce((deepest, inner) => Math.max(deepest, depthOf(inner) + 1), 0);
}

function innermost(type: Type): Type {
  return type.kind === "array" || type.kind === "vector" ? innermost(type.elemType!) : type;
}
