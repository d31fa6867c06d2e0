import { fail } from "../diagnostics";
import { toText, type Hash } from "../template";
import type { Wire } from "../wire";
import type { Renderer } from "./renderer";

const INTEGER_FORMS = ["fixed", "bits", "varint", "zigzag"];

/** The keys that may hold a form's entry, the most exact first. */
function keysOf(family: string, wire: Wire): string[] {
  const { form, signed, bits, unbounded } = wire;
  // A row for all forms would drop the bounds without a word.
  if (unbounded !== wire) return keysOf(`${family}.${form}`, unbounded);
  const sign = signed ? ".signed" : ".unsigned";
  const widths = bits === null ? [""] : [`.${bits}`, ...(bits > 32 ? [".wide"] : []), ""];
  const forms = INTEGER_FORMS.includes(form) ? [form, "integer"] : [form];
  return [
    ...forms
      .flatMap((name) => widths.flatMap((width) => [name + sign + width, name + width]))
      .map((key) => `${family}.${key}`),
    family,
  ];
}

function mapAt<K, V>(maps: Map<string, Map<K, V>>, key: string): Map<K, V> {
  return maps.get(key) ?? maps.set(key, new Map()).get(key)!;
}

/** The map as a table from a wire form to the code that handles it. */
export class FormTable {
  readonly #formats = new Map<string, Map<string, Map<number | null, string>>>();

  constructor(readonly renderer: Renderer) {}

  /** `given` fills placeholders by their letter, and its `inner` names the block for the wires inside this one. */
  text(family: string, wire: Wire, given: Hash, data: Hash | undefined): string {
    const { renderer } = this;
    const format = this.#formatOf(family, wire);
    if (format === "") return format;
    const inner = (part: Wire | null): string | undefined => {
      if (!part) return undefined;
      if (given.inner === undefined) return this.text(family, part, given, data);
      return renderer.engine.render(toText(given.inner), part, data);
    };
    return renderer.run.setup.target.types.fill(format, wire.type, renderer, (letter) => {
      if (letter in given) return toText(given[letter]);
      if (letter === "T" || letter === "V") return inner(wire.element);
      if (letter === "K") return inner(wire.key);
      if (letter === "A") return wire.args.map(inner).join(", ");
      if (letter === "B") return wire.bits?.toString();
      if (letter === "M" || letter === "X") return (letter === "M" ? wire.min : wire.max)?.toString();
      return letter === "L" ? String(wire.leastBits) : undefined;
    });
  }

  #formatOf(family: string, wire: Wire): string {
    const { form, bits, signed } = wire;
    const known = mapAt(
      mapAt(this.#formats, family),
      wire.unbounded === wire ? form : `${form}.${wire.unbounded.form}`,
    );
    const width = signed ? -bits! : bits;
    let format = known.get(width);
    if (format !== undefined) return format;
    const { map } = this.renderer.run.setup.target;
    format = map.first(...keysOf(family, wire)) ?? fail("unmapped-form", undefined, { lang: map.lang, family, form });
    known.set(width, format);
    return format;
  }
}
