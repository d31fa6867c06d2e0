import { substitute, type Field, type Struct, type Type } from "../model";
import { Forms, type Wire } from "./forms";
import { fieldEncoding } from "./parts";

/** A stretch of a plain struct's bits, within one row of a picture. */
export interface Piece {
  column: number;
  /** Null for padding. */
  field: Field | null;
  /** How many bits it covers in its row. Null where that depends on the value, and then it takes the rest of the row. */
  span: number | null;
  /** Of the whole stretch, where that is fixed. */
  bits: number | null;
}

/** A longer stretch is one row, and a longer array is not measured. */
const [MOST_ROWS, MOST_ELEMENTS] = [2, 4096];

/** Where something ends: so many bits on, or else at least this far into a byte. */
type End = { bits: number } | { isAligned: boolean };

/** A plain struct's fields as they lie, in rows of `width` bits. */
export function bitLayout(struct: Struct, width: number): Piece[] {
  const measure = new Measure();
  const pieces: Piece[] = [];
  let [column, isKnown] = [0, true];
  const add = (field: Field | null, bits: number): void => {
    if (bits > MOST_ROWS * width) {
      pieces.push({ column, field, span: null, bits });
      column = (column + bits) % 8;
      if (column > 0) pieces.push({ column: 0, field, span: column, bits });
      return;
    }
    for (let left = bits; left > 0;) {
      const span = Math.min(left, width - column);
      pieces.push({ column, field, span, bits });
      [left, column] = [left - span, (column + span) % width];
    }
  };
  const align = (): void => {
    if (isKnown) add(null, -column & 7);
    else if (column > 0) pieces.push({ column, field: null, span: null, bits: null });
    [column, isKnown] = [isKnown ? column : 0, true];
  };

  for (const field of measure.forms.ofType(struct.type).fields) {
    const wire = measure.forms.ofField(field).unbounded;
    if (wire.aligned) align();
    const end = measure.of(wire, column % 8);
    if ("bits" in end && (isKnown || wire.bits !== null)) {
      add(field, end.bits);
    } else {
      if (wire.form === "optional" || wire.form === "result") add(field, 1);
      pieces.push({ column, field, span: null, bits: null });
      [column, isKnown] = [0, "bits" in end ? wire.form === "struct" : end.isAligned];
    }
  }
  align();
  return pieces;
}

class Measure {
  readonly forms = new Forms();
  #left = MOST_ELEMENTS;

  of(given: Wire, start: number): End {
    const wire = given.unbounded;
    const padding = wire.aligned ? -start & 7 : 0;
    if (wire.bits !== null && wire.form !== "varint" && wire.form !== "zigzag") return { bits: padding + wire.bits };
    if (wire.form === "struct" && !wire.aligned) {
      const { decl, args } = wire.type.resolved;
      const own = (type: Type): Type => substitute(type, decl as Struct, args);
      const end = this.#inTurn(
        wire.fields.map((field) => this.forms.ofType(own(field.type), fieldEncoding(field))),
        start,
      );
      return "bits" in end ? { bits: end.bits + (-(start + end.bits) & 7) } : { isAligned: true };
    }
    if (wire.form === "array" && wire.element!.bits !== null && wire.element!.bits % 8 === 0 && wire.element!.aligned)
      return { bits: (-start & 7) + wire.n! * wire.element!.bits };
    if (wire.form === "array" && wire.n! <= this.#left)
      return this.#inTurn(Array<Wire>(wire.n!).fill(wire.element!), start);
    return { isAligned: this.#endsAligned(wire) };
  }

  #inTurn(wires: Wire[], start: number): End {
    let bits = 0;
    for (const wire of wires) {
      const end = this.#left-- > 0 ? this.of(wire, (start + bits) % 8) : { isAligned: false };
      if (!("bits" in end)) return { isAligned: this.#endsAligned(wires.at(-1)!) };
      bits += end.bits;
    }
    return { bits };
  }

  #endsAligned(given: Wire): boolean {
    const { form, aligned, bits, element } = given.unbounded;
    if (form === "struct") return true;
    if (form === "optional") return false;
    return element ? this.#endsAligned(element) : aligned && (bits ?? 0) % 8 === 0;
  }
}
