import type { Type } from "../../../src/model";
import { decode } from "./decode";
import { encode } from "./encode";
import { fieldsOf, wrap, type Json } from "./shapes";

/** One end of a stream. */
export class Stream {
  /** By JSON name, the fields of the message before. */
  #previous: Record<string, Json> = {};

  constructor(readonly type: Type) {}

  encode(json: Json) {
    const differences = { ...(json as Record<string, Json>) };
    for (const { name, type } of fieldsOf(this.type).filter(({ isDelta }) => isDelta)) {
      const [now, before] = [differences[name], this.#previous[name] ?? 0] as string[];
      differences[name] = String(wrap(type, BigInt(now) - BigInt(before)));
    }
    this.#previous = json as Record<string, Json>;
    return encode(this.type, differences);
  }

  decode(hex: string) {
    const decoded = decode(this.type, hex, this.#previous);
    if (!decoded.error) this.#previous = decoded.json as Record<string, Json>;
    return decoded;
  }
}
