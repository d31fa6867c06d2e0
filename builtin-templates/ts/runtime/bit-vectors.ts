// next:omit
import { badInteger, isUint, OBJECT_SIZE, SLOT_SIZE, spend, type Step } from "./common.js";
import { readCount, Reader } from "./reader.js";
import { claim, putCount, Writer } from "./writer.js";
// next:end

/** A vector of small numbers is packed in one loop, since a call for each would cost more than its bits. */
export function writeBitVector(w: Writer, value: readonly number[], at: Step, bits: number): void {
  putCount(w, value, at);
  const { length } = value;
  let pos = claim(w, (length * bits + 7) >> 3);
  const { bytes } = w;
  let waiting = 0;
  let count = 0;
  for (let index = 0; index < length; index++) {
    const item = value[index];
    if (item === undefined || !isUint(item, bits)) {
      w.steps[w.top++] = at;
      throw badInteger(w, item, index, `uint${bits}`);
    }
    waiting |= item << count;
    for (count += bits; count >= 8; count -= 8, waiting >>>= 8) bytes[pos++] = waiting;
  }
  if (count > 0) bytes[pos] = waiting;
  w.bit = count;
}

export function readBitVector(r: Reader, at: Step, bits: number): number[] {
  const length = readCount(r, at, bits);
  spend(r, at, OBJECT_SIZE + SLOT_SIZE * length);
  const { bytes } = r;
  let { pos } = r;
  const items: number[] = new Array(length);
  const mask = (1 << bits) - 1;
  let waiting = 0;
  let count = 0;
  for (let index = 0; index < length; index++) {
    for (; count < bits; count += 8) waiting |= (bytes[pos++] ?? 0) << count;
    items[index] = waiting & mask;
    waiting >>>= bits;
    count -= bits;
  }
  r.pos = pos;
  r.bit = -count & 7;
  return items;
}
