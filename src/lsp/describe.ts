import type { Target } from "../check";
import { NANOSECONDS } from "../constant";
import { boundedValue, type Alias, type Field, type Value } from "../model";

const SHOWN_CHARACTERS = 400;
const DURATION_UNITS = ["h", "m", "s", "ms", "us", "ns"] as const;

/** As a schema would write it. */
export function valueText(value: Value): string {
  const { items, entries, member, scalar } = value;
  if (items) return `[${items.map(valueText).join(", ")}]`;
  if (entries) return `{${entries.map((entry) => `${valueText(entry.key)}: ${valueText(entry.value)}`).join(", ")}}`;
  if (member) return `${member.decl.name}.${member.name}`;
  if (typeof scalar === "bigint" && value.type.resolved.kind === "duration") {
    const unit = DURATION_UNITS.find((each) => scalar % NANOSECONDS[each] === 0n)!;
    return `${scalar / NANOSECONDS[unit]}${unit}`;
  }
  return typeof scalar === "string" ? JSON.stringify(scalar) : String(value);
}

/** After an error, the checker leaves a value unset. */
function assigned(value: Value | null | undefined): string {
  if (!value) return "";
  const text = valueText(value);
  return ` = ${text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text}`;
}

/** All the bounds that hold, those of aliases too. */
function limits(target: Field | Alias): string {
  const { bounds } = boundedValue(target.type, target.bounds);
  const named = { min: bounds?.min, max: bounds?.max, min_len: bounds?.minLen, max_len: bounds?.maxLen };
  const texts = Object.entries(named).flatMap(([name, bound]) =>
    bound === null || bound === undefined ? [] : `${name}=${typeof bound === "number" ? bound : valueText(bound)}`,
  );
  return texts.length > 0 ? `@next(${texts.join(", ")}) ` : "";
}

/** One line that declares something, with its value worked out. */
export function signatureOf(target: Target): string {
  const { name } = target;
  switch (target.block) {
    case "const":
      return `const ${target.value ? `${target.type} ` : ""}${name}${assigned(target.value)}`;
    case "enum":
      return `enum ${name}${target.memberType ? ` : ${target.memberType}` : ""}`;
    case "enum.member":
      return `${target.decl.name}.${name}${assigned(target.value)}`;
    case "alias":
      return `${limits(target)}type ${name}${target.target ? ` = ${target.target}` : ""}`;
    case "struct":
    case "union": {
      const params = target.typeParams.length > 0 ? `<${target.typeParams.join(", ")}>` : "";
      return `${target.open ? "@open " : ""}${target.block} ${name}${params}`;
    }
    case "struct.field":
      return `${limits(target)}${target.type} ${name} @${target.number}${assigned(target.default)}`;
    case "union.variant":
      return `${target.type ? `${target.type} ` : ""}${name} @${target.number}`;
    case "interface.method":
      return `${name}(${target.params.map(signatureOf).join(", ")})${target.result.type ? ` ${target.result.type}` : ""}`;
    case "interface.method.parameter":
      return `${target.type} ${name}`;
    case "struct.typeParam":
      return name;
    default:
      return `${target.block} ${name}`;
  }
}
