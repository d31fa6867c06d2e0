import type { Enum } from "protobufjs";
import type { Span } from "../diagnostics";
import type { Unsaid } from "../diagnostics/messages/import";
import { memberNames } from "./names";
import type { Options } from "./options";
import type { Statement } from "./outline";
import type { ProtoFile } from "./parse";
import type { Declared, Types } from "./types";

/** What the files of one run share. */
export interface Conversion {
  types: Types;
  names: Map<Declared, string>;
  callNames: Set<string>;
  /** The well-known files for whose types the way back imports protobuf's own. */
  external: Set<ProtoFile>;
  unsaid: Map<Unsaid, Span[]>;
}

/** One file, while it is being written. */
export class Scope {
  /** The other files whose types it names. */
  readonly uses = new Set<ProtoFile>();

  constructor(
    readonly file: ProtoFile,
    readonly conversion: Conversion,
    /** What stands before the name of a type of another file. */
    readonly qualifier: (file: ProtoFile) => string,
  ) {}

  get types(): Types {
    return this.conversion.types;
  }

  reference(declared: Declared): string {
    if (declared.file !== this.file) this.uses.add(declared.file);
    return this.qualifier(declared.file) + this.conversion.names.get(declared)!;
  }

  /** Notes that something of our own stands for a well-known type. */
  replace({ file }: Declared): void {
    this.conversion.external.add(file);
  }

  memberName({ object }: Declared, name: string): string {
    return memberNames(object.name, Object.keys((object as Enum).values ?? {})).get(name) ?? name;
  }

  /** The options that nothing has taken, as text. */
  keep({ left }: Options, statement: Statement): string[] {
    for (const { name } of left)
      this.warn(name === "default" ? name : name.startsWith("(") ? "custom" : "option", statement);
    return left.map(({ text }) => text);
  }

  warn(kind: Unsaid, statement: Statement): void {
    const { unsaid } = this.conversion;
    if (!unsaid.has(kind)) unsaid.set(kind, []);
    unsaid.get(kind)!.push(this.#placeOf(statement));
  }

  refuse(statement: Statement, reason: string): void {
    this.types.report("bad-proto", this.#placeOf(statement), { reason });
  }

  #placeOf({ name }: Statement): Span {
    return this.file.source.span(name.start, name.end);
  }
}
