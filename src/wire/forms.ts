import { primitiveType, type Enum, type Field, type Type, type TypeDecl, type TypeParam } from "../model";
import { enumLayout, enumValues, type EnumValue } from "./enums";
import { LeastBits, type Least } from "./least-bits";
import { fieldEncoding, wireOrder, type Encoding } from "./parts";

const WHOLE_WIDTHS: (number | null)[] = [8, 16, 32, 64];
const UNALIGNED_FORMS = ["bool", "bits", "enum", "optional", "array", "struct", "param"];

/** How the values of a type are written. Templates read it; docs/wire.md lists the properties. */
export class Wire {
  /** `bits`, `fixed`, `varint` or `zigzag` for an integer, `float`, `flags`, or else the kind behind any aliases. */
  readonly form: string;
  /** The width of a number, an enum or a bool. */
  readonly bits: number | null;
  readonly signed: boolean;
  readonly #resolved: Type;
  readonly #encoding: Encoding | undefined;
  readonly #forms: Forms;
  #values: EnumValue[] | undefined;
  #least: Least | undefined;
  #number: Wire | undefined;

  constructor(
    /** As the schema spells it, aliases included. */
    readonly type: Type,
    encoding: Encoding | "fixed" | "bits" | undefined,
    forms: Forms,
  ) {
    const resolved = (this.#resolved = type.resolved);
    const { kind, bits, decl } = resolved;
    [this.#encoding, this.#forms] = [encoding === "fixed" || encoding === "bits" ? undefined : encoding, forms];
    if (decl?.block === "enum") {
      this.form = decl.flags ? "flags" : "enum";
      ({ bits: this.bits, signed: this.signed } = enumLayout(decl));
    } else if (resolved.isInteger) {
      this.form = encoding ?? (WHOLE_WIDTHS.includes(bits) ? "fixed" : "bits");
      [this.bits, this.signed] = [bits, !resolved.isUnsigned];
    } else {
      this.form = resolved.isFloat ? "float" : kind;
      this.signed = kind === "time" || kind === "duration";
      this.bits = this.signed ? 64 : kind === "bool" ? 1 : bits;
    }
  }

  get block(): "wire" {
    return "wire";
  }

  get decl(): TypeDecl | null {
    return this.#resolved.decl;
  }

  get param(): TypeParam | null {
    return this.#resolved.param;
  }

  get n(): number | null {
    return this.#resolved.n;
  }

  get key(): Wire | null {
    return this.#resolved.keyType && this.#forms.ofType(this.#resolved.keyType);
  }

  /** An optional passes its field's `@varint` or `@zigzag` on. */
  get element(): Wire | null {
    return this.#resolved.elemType && this.#forms.ofType(this.#resolved.elemType, this.#encoding);
  }

  get args(): Wire[] {
    return this.#resolved.args.map((arg) => this.#forms.ofType(arg));
  }

  /** A struct's fields in the order in which they are written. */
  get fields(): Field[] {
    return this.decl?.block === "struct" ? wireOrder(this.decl.fields) : [];
  }

  get values(): EnumValue[] {
    return (this.#values ??= this.#resolved.kind === "enum" ? enumValues(this.decl as Enum) : []);
  }

  /** The integer that stands for an enum's value. Aligning before flags of an odd width is left to the enum. */
  get number(): Wire | null {
    if (this.#resolved.kind !== "enum") return null;
    const form = this.form === "flags" && WHOLE_WIDTHS.includes(this.bits) ? "fixed" : "bits";
    const type = primitiveType(`${this.signed ? "int" : "uint"}${this.bits!}`);
    return (this.#number ??= new Wire(type, form, this.#forms));
  }

  get min(): bigint | null {
    if (this.bits === null || this.form === "float") return null;
    return this.signed ? -(1n << BigInt(this.bits - 1)) : 0n;
  }

  get max(): bigint | null {
    return this.min === null ? null : this.min + (1n << BigInt(this.bits!)) - 1n;
  }

  /** Whether it aligns by itself, so that it always starts a byte. */
  get aligned(): boolean {
    return !UNALIGNED_FORMS.includes(this.form);
  }

  /** Whether it follows the bit of an optional with no alignment. For a type parameter, its argument decides. */
  get packed(): boolean {
    return this.form === "bool" || this.form === "bits" || (this.form === "enum" && this.bits! < 8);
  }

  get leastBits(): number {
    return (this.#least ??= this.#forms.leastBits.of(this.type, this.#encoding)).bits;
  }

  /** What a generic's arguments add to `leastBits`. */
  get leastParams(): { param: TypeParam; times: number }[] {
    const { params } = (this.#least ??= this.#forms.leastBits.of(this.type, this.#encoding));
    return Array.from(params, ([param, times]) => ({ param, times }));
  }

  toString(): string {
    return this.form;
  }
}

/** Keeps what it works out, so it serves one model for as long as that stays the same. */
export class Forms {
  readonly leastBits = new LeastBits();
  readonly #plain = new Map<Type, Wire>();

  ofType(type: Type, encoding?: Encoding): Wire {
    if (encoding) return new Wire(type, encoding, this);
    let wire = this.#plain.get(type);
    if (!wire) this.#plain.set(type, (wire = new Wire(type, undefined, this)));
    return wire;
  }

  ofField(field: Field): Wire {
    return this.ofType(field.type, fieldEncoding(field));
  }
}
