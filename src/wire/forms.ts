import { aliasBounds, bothBounds, primitiveType } from "../model";
import type { Bounds, Enum, Field, Struct, Type, TypeDecl, TypeParam } from "../model";
import { enumLayout, enumValues, type EnumValue } from "./enums";
import { LeastBits, type Least } from "./least-bits";
import { fieldEncoding, kindOnWire, wireOrder, type Encoding } from "./parts";

const WHOLE_WIDTHS: (number | null)[] = [8, 16, 32, 64];
const UNALIGNED_FORMS = ["bool", "bits", "enum", "optional", "nullable", "result", "void", "array", "struct", "param"];
const PACKED_FORMS = ["bool", "bits", "optional", "nullable", "void"];
const MAX_LENGTH = 2n ** 32n - 1n;

/** How the values of a type are written. Templates read it; docs/wire.md lists the properties. */
export class Wire {
  /** `bits`, `fixed`, `varint` or `zigzag` for an integer, `float`, `flags`, `bounded`, `sized`, or else the kind. */
  readonly form: string;
  /** Itself, unless it is `bounded` or `sized`. */
  readonly unbounded: Wire = this;
  /** The width of a number, an enum or a bool. */
  readonly bits: number | null;
  readonly signed: boolean;
  readonly #resolved: Type;
  readonly #encoding: Encoding | undefined;
  readonly #forms: Forms;
  readonly #bounds: Bounds | null;
  #values: EnumValue[] | undefined;
  #least: Least | undefined;
  #number: Wire | undefined;

  constructor(
    /** As the schema spells it, aliases included. */
    readonly type: Type,
    encoding: Encoding | "fixed" | "bits" | undefined,
    forms: Forms,
    bounds: Bounds | null = null,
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
      this.form = resolved.isFloat ? "float" : kindOnWire(resolved);
      this.signed = kind === "time" || kind === "duration";
      this.bits = this.signed ? 64 : kind === "bool" ? 1 : bits;
    }
    this.#bounds = bounds;
    if (this.#struct?.open) forms.rely("open.field");
    if (!bounds || this.form === "optional" || this.form === "nullable" || this.form === "native") return;
    forms.rely("codec.bounds");
    this.unbounded = new Wire(type, encoding, forms);
    this.form = this.bits === null ? "sized" : "bounded";
  }

  /** Those of the field and of its aliases together. */
  get bounds(): Bounds | null {
    return this.#bounds;
  }

  get #struct(): Struct | undefined {
    return this.#resolved.kind === "struct" ? (this.decl as Struct) : undefined;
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

  /** An optional passes its bounds on, and its field's `@varint` or `@zigzag`. */
  get element(): Wire | null {
    if (this.unbounded !== this) return this.unbounded;
    const { elemType, args } = this.#resolved;
    const inner = this.form === "nullable" ? (args[0] ?? this.#struct!.fields[0]!.type.elemType) : elemType;
    return inner && this.#forms.ofType(inner, this.#encoding, this.#bounds);
  }

  get args(): Wire[] {
    if (this.form === "nullable") return [this.element!];
    return this.#resolved.args.map((arg) => this.#forms.ofType(arg));
  }

  /** A struct's fields in the order in which they are written. */
  get fields(): Field[] {
    return this.decl?.block === "struct" ? wireOrder(this.decl.fields.filter((field) => !field.isUnknown)) : [];
  }

  get unknown(): Field | null {
    return this.#struct?.fields.find((field) => field.isUnknown) ?? null;
  }

  get deltas(): Field[] {
    return this.fields.filter((field) => field.delta);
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

  get min(): bigint | number | null {
    if (this.form === "sized") return BigInt(this.#bounds!.minLen ?? 0);
    if (this.form === "bounded")
      return (this.#bounds!.min?.scalar as bigint | number) ?? this.unbounded.min ?? -Infinity;
    if (this.bits === null || this.form === "float") return null;
    return this.signed ? -(1n << BigInt(this.bits - 1)) : 0n;
  }

  get max(): bigint | number | null {
    if (this.form === "sized") return BigInt(this.#bounds!.maxLen ?? MAX_LENGTH);
    if (this.form === "bounded")
      return (this.#bounds!.max?.scalar as bigint | number) ?? this.unbounded.max ?? Infinity;
    return this.min === null ? null : BigInt(this.min) + (1n << BigInt(this.bits!)) - 1n;
  }

  /** Whether it aligns by itself, so that it always starts a byte. */
  get aligned(): boolean {
    return !UNALIGNED_FORMS.includes(this.unbounded.form) || this.#struct?.open === true;
  }

  /** Whether it follows the bit of an optional with no alignment. For a type parameter, its argument decides. */
  get packed(): boolean {
    return PACKED_FORMS.includes(this.unbounded.form) || (this.form === "enum" && this.bits! < 8);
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

  /** `rely` hears of each map key by which a codec must say that it knows what it is being given. */
  constructor(readonly rely: (key: string) => void = () => undefined) {}

  ofType(type: Type, encoding?: Encoding, outer: Bounds | null = null): Wire {
    if (encoding || outer) return new Wire(type, encoding, this, bothBounds(outer, aliasBounds(type)));
    let wire = this.#plain.get(type);
    if (!wire) this.#plain.set(type, (wire = new Wire(type, undefined, this, aliasBounds(type))));
    return wire;
  }

  ofField(field: Field): Wire {
    return this.ofType(field.type, fieldEncoding(field), field.bounds);
  }
}
