import type { Bounds } from "./bounds";
import { createList, Named, type List } from "./named";
import { Type } from "./type";
import { Value } from "./value";

// A property marked `!` is set by the checker once every name is known.

export type Decl = Const | Enum | Alias | Struct | Union | Interface;
export type Member = EnumMember | Field | Variant | Method | Parameter | TypeParam;
/** What can have type parameters. */
export type Generic = Struct | Union;

const NONE: readonly never[] = Object.freeze([]);

abstract class Declaration extends Named {
  get fullName(): string {
    return `${this.package.name}.${this.name}`;
  }
}

/** A declaration whose members have names and numbers that stored data relies on. */
abstract class Numbered extends Declaration {
  /** Whether it keeps what it does not know when decoding. */
  open = false;
  reserved: readonly bigint[] = NONE;
  /** Each is its first and its last number. */
  reservedRanges: readonly (readonly [bigint, bigint])[] = NONE;
  reservedNames: readonly string[] = NONE;

  reserves(number: bigint): boolean {
    return (
      this.reserved.includes(number) || this.reservedRanges.some(([first, last]) => first <= number && number <= last)
    );
  }
}

export class Const extends Declaration {
  value!: Value;
  /** Whether it is a plain value whose type was chosen for it, as in `const Size = 32`. */
  untyped = false;

  get block(): "const" {
    return "const";
  }

  get type(): Type {
    return this.value.type;
  }
}

export class Enum extends Numbered {
  readonly type: Type = new Type("enum", { decl: this });
  /** The backing type: an integer, a float or `string`. */
  memberType!: Type;
  /** Whether the schema names the backing type, which then fixes the width on the wire. */
  backed = false;
  members: List<EnumMember, Enum> = createList("enum.members", this);
  flags = false;

  get block(): "enum" {
    return "enum";
  }

  /** What a field of this type starts as: the first member, or no flags. */
  get initial(): Value {
    const member = this.members[0]!;
    return this.flags ? new Value(this.type, 0n) : new Value(this.type, member.value.scalar, { member });
  }
}

export class EnumMember extends Named {
  decl!: Enum;
  /** A plain value of the enum's `memberType`. */
  value!: Value;
  /** The first member with the same value, unless this is it. */
  aliasOf: EnumMember | null = null;

  get block(): "enum.member" {
    return "enum.member";
  }
}

export class Alias extends Declaration {
  readonly type: Type = new Type("alias", { decl: this, writtenAs: this });
  target!: Type;
  /** Its own, without those of an alias that it names. */
  bounds: Bounds | null = null;

  get block(): "alias" {
    return "alias";
  }
}

export class Struct extends Numbered {
  /** For a generic struct, its `args` are its own parameters. */
  readonly type: Type = new Type("struct", { decl: this });
  shape: "named" | "tuple" | "unit" = "named";
  typeParams: List<TypeParam, Generic> = createList("struct.typeParams", this);
  fields: List<Field, Struct> = createList("struct.fields", this);
  /** In a template, for a struct that the target adds: the use of a generic, or the collection, that it stands for. */
  copyOf: Type | null = null;
  /** In a template, whether the target added it to hold the inner one of two optionals. */
  isNullable = false;

  get block(): "struct" {
    return "struct";
  }
}

export class TypeParam extends Named {
  decl!: Generic;
  readonly type: Type = new Type("param", { param: this });

  get block(): "struct.typeParam" {
    return "struct.typeParam";
  }
}

export class Field extends Named {
  decl!: Struct;
  /** `@optional T` and `optional<T>` both give a type of kind `optional`. */
  type!: Type;
  number = 0n;
  /** For an optional field, a value of the type inside the optional. */
  default: Value | null = null;
  /**
   * Whether holding the value in place would make the struct infinitely large, so that it belongs behind a pointer.
   * Only a field that can end the recursion (by an optional, a result or a generic union in its type) is marked.
   */
  recursive = false;
  /** Its own, without those of its type's aliases. */
  bounds: Bounds | null = null;
  /** Whether a stream writes it as a difference. */
  delta = false;
  /** In a template, whether the target added it to an open struct to keep the unknown fields. */
  isUnknown = false;

  get block(): "struct.field" {
    return "struct.field";
  }

  get optional(): boolean {
    return this.type.resolved.kind === "optional";
  }

  /** Whether it has two levels, and so is absent, null or a value. */
  get nullable(): boolean {
    const inner = this.type.kind === "optional" ? this.type.elemType!.resolved : undefined;
    return inner?.kind === "optional" || (inner?.decl?.block === "struct" && inner.decl.isNullable);
  }

  /** Neither optional nor defaulted, so a constructor takes it. */
  get required(): boolean {
    return !this.optional && !this.default && !this.nativeDefault;
  }

  /** In a template, the source text of the target's `L_default`. */
  nativeDefault: string | null = null;
}

export class Union extends Numbered {
  readonly type: Type = new Type("union", { decl: this });
  variants: List<Variant, Union> = createList("union.variants", this);
  typeParams: List<TypeParam, Generic> = createList("struct.typeParams", this);
  /** In a template, for a union that the target adds: the use of a generic that it stands for. */
  copyOf: Type | null = null;
  /** In a template, whether the target added it to stand for `result`. */
  isResult = false;

  get block(): "union" {
    return "union";
  }
}

export class Variant extends Named {
  decl!: Union;
  /** Null for a variant that carries nothing. */
  type: Type | null = null;
  number = 0n;
  /** Whether the payload holds the union in place, at any depth, so that it belongs behind a pointer. */
  recursive = false;

  get block(): "union.variant" {
    return "union.variant";
  }
}

export class Interface extends Declaration {
  readonly type: Type = new Type("interface", { decl: this });
  methods: List<Method, Interface> = createList("interface.methods", this);

  get block(): "interface" {
    return "interface";
  }
}

export class Method extends Named {
  decl!: Interface;
  params: List<Parameter, Method> = createList("interface.method.parameters", this);
  readonly result: MethodResult = new MethodResult(this);
  error = false;
  mut = false;

  get block(): "interface.method" {
    return "interface.method";
  }
}

export class MethodResult {
  /** Null for a method that returns nothing. */
  type: Type | null = null;

  constructor(readonly method: Method) {}

  get block(): "interface.method.result" {
    return "interface.method.result";
  }
}

export class Parameter extends Named {
  /** The method. */
  decl!: Method;
  type!: Type;
  mut = false;

  get block(): "interface.method.parameter" {
    return "interface.method.parameter";
  }

  get optional(): boolean {
    return this.type.resolved.kind === "optional";
  }
}
