import type { Decl, Enum, EnumMember, Field, Generic, Package, Project, Struct, Type, Union, Variant } from "../model";
import { enumLayout } from "./enums";
import { jsonName } from "./json-names";
import { compareScalars, declsNamedBy, fieldEncoding, wireOrder } from "./parts";

// Programs built at different times compare hashes of this text, so it can never change. docs/wire.md describes it.
const HEADING = "next-schema 1\n";

const words = (...parts: unknown[]): string => parts.filter((part) => part !== false && part !== undefined).join(" ");

function typeText({ kind, decl, param, keyType, elemType, n, args }: Type): string {
  if (param) return `$${param.index}`;
  const name = decl?.fullName ?? (kind === "int" ? "int32" : kind === "byte" ? "uint8" : kind);
  const inner = [keyType, elemType, ...args].flatMap((type) => (type ? typeText(type) : []));
  if (n !== null) inner.push(String(n));
  return inner.length > 0 ? `${name}<${inner.join(",")}>` : name;
}

function memberLine(key: unknown, member: Field | Variant | EnumMember, ...rest: unknown[]): string {
  const json = jsonName(member);
  return `  ${words(key, member.name, ...rest, json !== member.name && `json=${JSON.stringify(json)}`)}`;
}

function enumLines(decl: Enum): string[] {
  const { memberType, members } = decl;
  const { bits, signed } = enumLayout(decl);
  const head = words("enum", decl.fullName, `${signed ? "int" : "uint"}${bits}`, decl.flags && "flags");
  const lines = memberType.isInteger
    ? members
        .toSorted((a, b) => compareScalars(a.value.scalar, b.value.scalar))
        .map((member) => memberLine(member.value.scalar, member))
    : members.map((member, position) => memberLine(position, member, JSON.stringify(member.value.scalar)));
  return [words(head, decl.open && "open"), ...lines];
}

function genericName({ fullName, typeParams }: Generic): string {
  return typeParams.length > 0 ? `${fullName}<${typeParams.length}>` : fullName;
}

function structLines(decl: Struct): string[] {
  return [
    words("struct", genericName(decl), decl.shape === "tuple" && decl.shape, decl.open && "open"),
    ...wireOrder(decl.fields).map((field) =>
      memberLine(field.number, field, typeText(field.type), fieldEncoding(field), field.delta && "delta"),
    ),
  ];
}

function unionLines(decl: Union): string[] {
  return [
    words("union", genericName(decl), decl.open && "open"),
    ...wireOrder(decl.variants).map((one) => memberLine(one.number, one, one.type !== null && typeText(one.type))),
  ];
}

/** One type's part of the canonical form. */
function schemaLines(decl: Decl): string[] {
  if (decl.block === "enum") return enumLines(decl);
  if (decl.block === "struct") return structLines(decl);
  if (decl.block === "union") return unionLines(decl);
  return [words(decl.block, decl.fullName, decl.block === "alias" && typeText(decl.target))];
}

interface Entry {
  name: Buffer;
  text: string;
  named: Decl[];
}

/** Takes all that it needs from the model at once, so the model may change afterwards. */
export class SchemaHashes {
  readonly #entries = new Map<Decl, Entry>();
  readonly #roots = new Map<Package, Decl[]>();
  readonly #hashes = new Map<Package, Uint8Array>();

  constructor(project: Project) {
    for (const owner of project.packages) {
      const { enums, aliases, structs, unions, interfaces } = owner.decls;
      const roots = [...enums, ...aliases, ...structs, ...unions];
      this.#roots.set(owner, roots);
      for (const decl of [...roots, ...interfaces]) {
        const text = `${schemaLines(decl).join("\n")}\n`;
        this.#entries.set(decl, { name: Buffer.from(decl.fullName), text, named: declsNamedBy(decl) });
      }
    }
  }

  canonicalForm(owner: Package): string {
    const reached = new Set(this.#roots.get(owner));
    for (const decl of reached) for (const named of this.#entries.get(decl)!.named) reached.add(named);
    const entries = Array.from(reached, (decl) => this.#entries.get(decl)!);
    entries.sort((a, b) => Buffer.compare(a.name, b.name));
    return HEADING + entries.map(({ text }) => text).join("");
  }

  of(owner: Package): Uint8Array {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- few runs need it, and a template cannot await
    const { blake3 } = require("@noble/hashes/blake3.js") as typeof import("@noble/hashes/blake3.js");
    if (!this.#hashes.has(owner)) this.#hashes.set(owner, blake3(Buffer.from(this.canonicalForm(owner))));
    return this.#hashes.get(owner)!;
  }
}
