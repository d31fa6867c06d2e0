import { fullName, innermost, resolve } from "./description";
import type {
  BoundsInfo,
  Declared,
  DeclInfo,
  Evolving,
  FieldInfo,
  MethodInfo,
  Notes,
  TypeInfo,
  ValueInfo,
} from "./description";
import type { Dice } from "./dice";

const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\x7f\ufeff]/g, (character) => escapeUnit(character));
const escapeUnit = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const indented = (lines: string[]): string[] => lines.map((line) => `    ${line}`);

type Parameters = Record<string, string | boolean | undefined>;

/** Writes the declarations of one package, with a choice among the spellings that the language has. */
export class Printer {
  /** The `import` and `use` lines that the declarations so far need. */
  readonly imports: string[] = [];

  constructor(
    readonly dice: Dice,
    readonly declared: Declared,
    readonly home: string,
  ) {}

  declaration(decl: DeclInfo): string[] {
    const block = (head: string, members: string[][], parameters: Parameters = {}): string[] => [
      ...this.noted({ ...decl, comment: undefined }, `${head} {`, parameters),
      ...indented(members.flat()),
      decl.comment ? `} // ${decl.comment}` : "}",
    ];
    switch (decl.kind) {
      case "const": {
        const type = decl.typed ? `${this.#type(decl.type)} ` : "";
        return this.noted(decl, `const ${type}${decl.name} = ${this.#value(decl.value, decl.type)};`);
      }
      case "alias":
        return this.noted(decl, `type ${decl.name} = ${this.#type(decl.type)};`, {
          inline: decl.inline,
          ...this.#bounds(decl.bounds, decl.type),
        });
      case "enum": {
        const isCounted = decl.members.every(({ value }, index) => value === BigInt(index));
        const members = decl.members.map((member) => {
          const value = isCounted || member.value === member.name ? "" : ` = ${scalar(member.value)}`;
          return this.noted(member, `${member.name}${value};`);
        });
        const head = `enum ${decl.name}${decl.backing ? ` : ${decl.backing}` : ""}`;
        return block(head, members, { flags: decl.flags, ...evolving(decl) });
      }
      case "struct": {
        const head = `struct ${decl.name}${inAngles(decl.params)}`;
        const numbers = numberTexts(decl.fields, decl.open);
        if (decl.shape === "unit") return this.noted(decl, `${head};`, evolving(decl));
        if (decl.shape === "named") {
          const fields = decl.fields.map((field, index) => this.#field(field, numbers[index]!));
          return block(head, fields, evolving(decl));
        }
        const types = decl.fields.map(({ type }, index) => this.#type(type) + numbers[index]);
        return this.noted(decl, `${head}(${types.join(", ")});`, evolving(decl));
      }
      case "union": {
        const numbers = numberTexts(decl.variants);
        const variants = decl.variants.map((variant, index) =>
          this.noted(variant, `${variant.type ? `${this.#type(variant.type)} ` : ""}${variant.name}${numbers[index]};`),
        );
        return block(`union ${decl.name}${inAngles(decl.params)}`, variants, evolving(decl));
      }
      case "interface": {
        const methods = decl.methods.map((method) => this.#method(method));
        return block(`interface ${decl.name}`, methods);
      }
    }
  }

  /** A line with its doc and annotations above it, and its comment after it. */
  noted({ doc = [], comment, deprecated, available }: Notes, line: string, parameters: Parameters = {}): string[] {
    const all = {
      ...parameters,
      available: available && quote(available),
      deprecated: deprecated === "" || (deprecated && quote(deprecated)),
    };
    const given = Object.entries(all).flatMap(([name, value]) =>
      value ? [value === true ? name : `${name}=${value}`] : [],
    );
    const isOwnAnnotation = given.length === 1 && !/=|^delta$/.test(given[0]!) && this.dice.chance(0.5);
    const annotations = given.length === 0 ? [] : [isOwnAnnotation ? `@${given[0]}` : `@next(${given.join(", ")})`];
    const marker = this.dice.pick(["//", "///"]);
    return [...doc.map((text) => `${marker} ${text}`), ...annotations, comment ? `${line} // ${comment}` : line];
  }

  #field(field: FieldInfo, number: string): string[] {
    const target = resolve(field.type, this.declared);
    const inner = target.kind === "optional" ? target.element : field.type;
    const optional = field.type.kind === "optional" && this.dice.chance(0.5);
    return this.noted(field, `${this.#type(optional ? inner : field.type)} ${field.name}${number};`, {
      optional,
      default: field.default !== undefined && this.#value(field.default, inner),
      varint: field.encoding === "varint",
      zigzag: field.encoding === "zigzag",
      delta: field.delta,
      ...this.#bounds(field.bounds, field.type),
    });
  }

  #bounds(bounds: BoundsInfo | undefined, type: TypeInfo): Parameters {
    const text = (name: string, bound: bigint | number): string =>
      name.endsWith("_len") ? String(bound) : this.#value(bound, innermost(type, this.declared));
    return Object.fromEntries(Object.entries(bounds ?? {}).map(([name, bound]) => [name, text(name, bound)]));
  }

  #method(method: MethodInfo): string[] {
    const params = method.params.map(({ name, type, mut }) => `${mut ? "@next(mut) " : ""}${this.#type(type)} ${name}`);
    const line = `${method.name}(${params.join(", ")})${method.result ? ` ${this.#type(method.result)}` : ""};`;
    return this.noted(method, line, { error: method.error, mut: method.mut });
  }

  #type(type: TypeInfo): string {
    if (type.kind === "primitive" || type.kind === "param") return type.name;
    if (type.kind === "array") return `array<${this.#type(type.element)}, ${type.length}>`;
    if (type.kind === "map") return `map<${this.#type(type.key)}, ${this.#type(type.element)}>`;
    if ("element" in type) return `${type.kind}<${this.#type(type.element)}>`;
    const args = type.args.map((arg) => this.#type(arg));
    return (type.kind === "named" ? this.#reference(type.name) : type.kind) + inAngles(args);
  }

  #reference(name: string): string {
    const decl = this.declared.get(name)!;
    if (decl.package === this.home) return decl.name;
    if (this.dice.chance(0.7)) return fullName(decl);
    const alias = `used${this.home.split(".").length}x${this.imports.length}`;
    const bindsPackage = this.dice.chance(0.5);
    this.imports.push(`use ${bindsPackage ? decl.package : name} as ${alias};`);
    return bindsPackage ? `${alias}.${decl.name}` : alias;
  }

  #value(value: ValueInfo, declaredType: TypeInfo): string {
    const type = resolve(declaredType, this.declared);
    if (type.kind === "named") return `${this.#reference(type.name)}.${value}`;
    if (type.kind === "primitive" && type.name === "duration") return `${value}ns`;
    if (!Array.isArray(value) || !("element" in type)) return scalar(value);
    if (type.kind !== "map") return `[${value.map((item) => this.#value(item, type.element)).join(", ")}]`;
    const pairs = value as [ValueInfo, ValueInfo][];
    return `{${pairs.map(([key, item]) => `${this.#value(key, type.key)}: ${this.#value(item, type.element)}`).join(", ")}}`;
  }
}

function scalar(value: ValueInfo): string {
  if (typeof value === "string") return quote(value);
  return typeof value === "number" && /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value);
}

const inAngles = (items: string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");

function evolving({ open, reserved, reservedNames, zeroDefaults }: Evolving): Parameters {
  return {
    open,
    zero_defaults: zeroDefaults,
    reserved: reserved && JSON.stringify(reserved),
    reserved_names: reservedNames && JSON.stringify(reservedNames),
  };
}

function numberTexts(members: { number: number }[], areNeeded = false): string[] {
  const isCounted = !areNeeded && members.every(({ number }, index) => number === index + 1);
  return members.map(({ number }) => (isCounted ? "" : ` @${number}`));
}
