import { readFileSync } from "node:fs";
import { join } from "node:path";
import protobuf from "protobufjs";
import { next, workspace } from "../support/workspace";
import { filesIn, outputOf } from "../targets/support";

export const PROTOC = "protoc-current";

const DESCRIPTOR = join(require.resolve("protobufjs"), "../google/protobuf/descriptor.json");
const FileSet = protobuf.Root.fromJSON(JSON.parse(readFileSync(DESCRIPTOR, "utf8"))).lookupType("FileDescriptorSet");

/** Every message, enum and service that protoc finds in the files and their imports, by its full name. */
function describe(root: string, names: string[]) {
  const out = join(workspace(), "set.pb");
  outputOf(PROTOC, ["-I", ".", "--include_imports", "-o", out, ...names], { cwd: root });
  const all = new Map();
  const enter = (file, scope, owner) => {
    const messages = owner.messageType ?? owner.nestedType ?? [];
    for (const one of [...messages, ...(owner.enumType ?? []), ...(owner.service ?? [])]) {
      all.set(`${scope}.${one.name}`, { ...one, file, isNested: owner !== file });
      enter(file, `${scope}.${one.name}`, one);
    }
  };
  for (const file of FileSet.toObject(FileSet.decode(readFileSync(out)), { enums: String }).file)
    enter(file, file.package ? `.${file.package}` : "", file);
  return all;
}

function fieldFacts(field, { file, field: fields }) {
  const isRepeated = field.label === "LABEL_REPEATED";
  const features = { ...file.options?.features, ...field.options?.features };
  const packs = file.syntax === "editions" ? features.repeatedFieldEncoding !== "EXPANDED" : file.syntax === "proto3";
  const isInOneof = field.oneofIndex !== undefined && !field.proto3Optional;
  const isExplicit = file.syntax === "editions" ? features.fieldPresence !== "IMPLICIT" : file.syntax !== "proto3";
  return {
    name: field.name,
    type: field.type,
    isRepeated,
    isPacked: isRepeated && !/MESSAGE|STRING|BYTES/.test(field.type) && (field.options?.packed ?? packs),
    hasPresence: !isRepeated && (isExplicit || field.oneofIndex !== undefined || field.type === "TYPE_MESSAGE"),
    rivals: isInOneof
      ? fields.filter((other) => other.oneofIndex === field.oneofIndex).map(({ number }) => number)
      : [],
    isDeprecated: field.options?.deprecated ?? false,
  };
}

/** What differs on the wire, with the file that it is in. Nested types are found through the fields that use them. */
function differences(before, after, names: Set<string>) {
  const found: [string, string][] = [];
  const flat = (name) =>
    name
      .replace(/(?<=\.[A-Z]\w*)\./g, "")
      .replaceAll("_", "")
      .toLowerCase();
  const byFlatName = new Map([...after.keys()].map((name) => [flat(name), name]));
  const pairs = new Map<string, string>();
  const meet = (name: string, other: string | undefined) => {
    if (pairs.has(name)) return;
    pairs.set(name, other);
    const [old, current] = [before.get(name), after.get(other)];
    const expectSame = (what, a, b) =>
      JSON.stringify(a) === JSON.stringify(b) ||
      found.push([old.file.name, `${name} ${what}: ${JSON.stringify([a, b])}`]);
    if (!current) return expectSame("is there", true, false);
    const isEntry = old.options?.mapEntry;
    expectSame("is a map's entry", isEntry, current.options?.mapEntry);
    const fields = (old.field ?? []).filter(({ type }) => type !== "TYPE_GROUP");
    expectSame("numbers", ...[fields, current.field ?? []].map((list) => list.map(({ number }) => number)));
    for (const field of fields) {
      const partner = current.field?.find(({ number }) => number === field.number);
      if (!partner) continue;
      if (isEntry) expectSame(field.name, field.type, partner.type);
      else expectSame(field.name, fieldFacts(field, old), fieldFacts(partner, current));
      if (field.typeName && partner.typeName) meet(field.typeName, partner.typeName);
    }
    // proto3 needs a 0, which proto2 does not.
    const values = ({ value = [] }) =>
      value
        .map(({ number }) => number)
        .filter(Boolean)
        .sort();
    expectSame("values", values(old), values(current));
    const calls = ({ method = [] }) => method.map((one) => [one.name, !!one.clientStreaming, !!one.serverStreaming]);
    expectSame("methods", calls(old), calls(current));
    old.method?.forEach((one, index) =>
      ["inputType", "outputType"].forEach((side) => meet(one[side], current.method[index][side])),
    );
  };
  const own = [...before].filter(([, { file }]) => names.has(file.name));
  for (const [name] of own.filter(([, { isNested }]) => !isNested)) meet(name, name);
  for (const [name, { options }] of own) if (!options?.mapEntry) meet(name, byFlatName.get(flat(name)));
  return { found, compared: pairs.size };
}

function succeed(args: string[], cwd: string) {
  const { status, stderr } = next(args, { cwd });
  if (status !== 0) throw new Error(`next ${args[0]} exited with ${status}:\n${stderr.slice(0, 6000)}`);
  return stderr;
}

/** Imports files from below `root`, writes them as protobuf again, and has protoc describe both. */
export function roundTrip(root: string, names: string[]) {
  const home = workspace();
  const warnings = succeed(["import", ...names.map((name) => join(root, name)), "-I", root, "--out", "schema"], home);
  succeed(["-O", "protobuf=back", "schema"], home);
  const back = join(home, "back");
  const isStandard = (name: string) =>
    /^google\/protobuf\/(any|duration|empty|field_mask|struct|timestamp|wrappers)\./.test(name);
  const written = filesIn(back, ".proto");
  // The way back refers to a well-known type that it did not declare, which protoc has of its own.
  const declared = readIfThere(join(back, "google/protobuf.proto"));
  const referred = names.filter(
    (name) => isStandard(name) && !declared.includes(`message ${firstMessageOf(root, name)} `),
  );
  const after = describe(back, [...written, ...referred]);
  return { home, warnings, ...differences(describe(root, names), after, new Set(names)) };
}

const firstMessageOf = (root: string, name: string) =>
  /^message (\w+)/m.exec(readFileSync(join(root, name), "utf8"))[1];

function readIfThere(path: string) {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
