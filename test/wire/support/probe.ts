import { randomSchema } from "../../targets/support";
import { DECLARATIONS, FIELD_TYPES } from "./cases";
import * as evolving from "./evolving-cases";
import { modelOf } from "./model";
import { FENCED, STRICT } from "./refusals";
import { EVOLVED, SHOWN } from "./shown";
import { STREAM_TYPES, STREAMS } from "./streams";

const SCHEMAS = Number(process.env.NEXT_WIRE_SCHEMAS ?? 8);

/** The struct whose one field, `v`, has a type that the cases use. A type that starts with `=` stands for itself. */
export const holderOf = (type: string) => (type[0] === "=" ? type.slice(1) : `Holder${FIELD_TYPES.indexOf(type)}`);

/** Every language with a codec has all kinds of enum. */
const available = { floatEnums: "!protobuf", wideEnums: "!protobuf" };

function createProbe() {
  const random = Array.from({ length: SCHEMAS }, (_, index) => randomSchema(7001 + index, { codecs: true, available }));
  const randomTypes = random
    .flatMap(({ packages }) => packages.flatMap(({ decls }) => decls))
    .filter((decl) => /^(struct|union|enum|alias)$/.test(decl.kind) && !("params" in decl && decl.params.length > 0));
  const schema = [
    "package probe;",
    DECLARATIONS,
    STRICT,
    SHOWN,
    evolving.DECLARATIONS,
    EVOLVED,
    FENCED,
    STREAMS,
    ...FIELD_TYPES.map((type) => `struct ${holderOf(type)} { ${type} v; }`),
    ...randomTypes.map((decl, index) => `struct Random${index} { ${decl.package}.${decl.name} v; }`),
  ];
  const files: Record<string, string> = Object.assign({}, ...random.map((one) => one.files));
  files["probe.next"] = schema.join("\n");

  const project = modelOf(files);
  const owner = project.packages.find(({ name }) => name === "probe")!;
  const types = [...owner.decls.structs, ...owner.decls.unions]
    .filter(({ typeParams }) => typeParams.length === 0)
    .map(({ name, type }) => ({ name, type, binary: name !== "Loose", stream: STREAM_TYPES.includes(name) }));
  return { files, project, owner, types, typeOf: (name: string) => types.find((one) => one.name === name)!.type };
}

let probe: ReturnType<typeof createProbe> | undefined;
export const theProbe = () => (probe ??= createProbe());
