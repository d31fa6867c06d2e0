import { fail } from "../diagnostics";
import { toText, type Hash } from "../template";
import type { Wire } from "../wire";
import type { Renderer } from "./renderer";

const INTEGER_FORMS = ["fixed", "bits", "varint", "zigzag"];

/** The keys that may hold a form's entry, the most exact first. */
function keysOf(family: string, { form, signed, bits }: Wire): string[] {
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

/** The map as a table from a wire form to the code that handles it. */
export class FormTable {
  readonly #formats = new Map<string, string>();

  constructor(readonly renderer: Renderer) {}

  /** `given` fills placeholders by their letter, and its `inner` names the block for the wires inside this one. */
  text(family: string, wire: Wire, given: Hash, data: Hash | undefined): string {
    const { renderer } = this;
    const { types } = renderer.run.setup.target;
    const inner = (part: Wire | null): string | undefined => {
      if (!part) return undefined;
      if (given.inner === undefined) return this.text(family, part, given, data);
      return renderer.engine.render(toText(given.inner), part, data);
    };
    const parts: Record<string, () => string | undefined> = {
      T: () => inner(wire.element),
      V: () => inner(wire.element),
      K: () => inner(wire.key),
      A: () => wire.args.map(inner).join(", "),
      B: () => wire.bits?.toString(),
      L: () => String(wire.leastBits),
    };
    return types.fill(this.#formatOf(family, wire), wire.type, renderer, (letter) =>
      letter in given ? toText(given[letter]) : parts[letter]?.(),
    );
  }

  #formatOf(family: string, wire: Wire): string {
    const id = `${family} ${wire.form} ${wire.signed} ${wire.bits}`;
    let format = this.#formats.get(id);
    if (format !== undefined) return format;
    const { map } = this.renderer.run.setup.target;
    format =
      map.first(...keysOf(family, wire)) ??
      fail("unmapped-form", undefined, { lang: map.lang, family, form: wire.form });
    this.#formats.set(id, format);
    return format;
  }
}
