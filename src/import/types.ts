import protobuf, { type Enum, type NamespaceBase, type Service, type Type } from "protobufjs";
import { nearest, type Report } from "../diagnostics";
import type { Block, Statement } from "./outline";
import type { ProtoFile } from "./parse";

/** A message, enum or service. */
export interface Declared {
  object: Type | Enum | Service;
  statement: Statement;
  file: ProtoFile;
  /** Its name, after those of the messages around it. */
  path: string[];
  fullName: string;
}

export const SCALARS: Record<string, string | undefined> = {
  ...Object.fromEntries("bool string bytes int32 int64 uint32 uint64".split(" ").map((name) => [name, name])),
  ...{ double: "float64", float: "float32", sint32: "int32", sint64: "int64" },
  ...{ fixed32: "uint32", fixed64: "uint64", sfixed32: "int32", sfixed64: "int64" },
};

export const isGroup = ({ tokens, name }: Statement): boolean => tokens[tokens.indexOf(name) - 1]?.text === "group";

/** A field's object. That of a group has its name in lower case. */
export const fieldOf = (owner: Type, statement: Statement): protobuf.Field | undefined =>
  owner.fields[isGroup(statement) ? protobuf.util.lcFirst(statement.name.text) : statement.name.text];

/** What the files declare, found as `protoc` finds it. */
export class Types {
  readonly byFile = new Map<ProtoFile, Declared[]>();
  readonly #byName = new Map<string, Declared>();
  readonly #scopes = new Set<string>();

  constructor(
    files: ProtoFile[],
    readonly report: Report,
  ) {
    for (const file of files) {
      this.byFile.set(file, []);
      file.package.split(".").forEach((_, last, parts) => this.#scopes.add(parts.slice(0, last + 1).join(".")));
      this.#declare(file, file.outline, file.namespace, []);
    }
  }

  /** The scopes are tried from the innermost out, by the name's first part alone. */
  find(name: string, { fullName }: Declared): Declared | undefined {
    const parts = fullName.split(".");
    const within = (depth: number, rest: string): string => [...parts.slice(0, depth), rest].join(".");
    const first = name.split(".")[0]!;
    if (first === "") return this.#byName.get(name.slice(1));
    for (let depth = parts.length; depth >= 0; depth--) {
      const start = within(depth, first);
      if (this.#byName.has(start) || (first !== name && this.#scopes.has(start)))
        return this.#byName.get(within(depth, name));
    }
    return undefined;
  }

  require(name: string, user: Declared, { tokens, name: own }: Statement): Declared | undefined {
    const found = this.find(name, user);
    if (found && !(found.object instanceof protobuf.Service)) return found;
    const { start, end } = tokens.find(({ text }) => text === name) ?? own;
    const known = [...this.#byName.values()].map(({ path, fullName }) =>
      name.includes(".") ? fullName : path.at(-1)!,
    );
    this.report("unknown-proto-type", user.file.source.span(start, end), { name, suggestion: nearest(name, known) });
    return undefined;
  }

  #declare(file: ProtoFile, { statements }: Block, namespace: NamespaceBase, outer: string[]): void {
    for (const statement of statements) {
      if (statement.keyword === "oneof") this.#declare(file, statement.body, namespace, outer);
      if (!/^(message|enum|service)$/.test(statement.keyword) && !isGroup(statement)) continue;
      const { text, start, end } = statement.name;
      const object = namespace.nested![isGroup(statement) ? protobuf.util.ucFirst(text) : text] as Declared["object"];
      const path = [...outer, object.name];
      const declared = { object, statement, file, path, fullName: [file.package, ...path].filter(Boolean).join(".") };
      const first = this.#byName.get(declared.fullName);
      const reason = `\`${declared.fullName}\` is also declared in ${first?.file.source.path}`;
      if (first) this.report("bad-proto", file.source.span(start, end), { reason });
      this.#byName.set(declared.fullName, declared);
      this.byFile.get(file)!.push(declared);
      if (object instanceof protobuf.Type) this.#declare(file, statement.body, object, path);
    }
  }
}
