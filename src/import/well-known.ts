/** The types of protobuf's own that have one of ours. */
export const OWN_TYPES: Record<string, string | undefined> = { Timestamp: "time", Duration: "duration" };

/** The scalar in each wrapper. */
export const WRAPPERS: Record<string, string | undefined> = Object.fromEntries(
  "Double Float Int64 UInt64 Int32 UInt32 Bool String Bytes"
    .split(" ")
    .map((name) => [`${name}Value`, name.toLowerCase()]),
);

const BODIES: Record<string, string> = {
  any: "message Any { string type_url = 1; bytes value = 2; }",
  duration: "message Duration { int64 seconds = 1; int32 nanos = 2; }",
  empty: "message Empty {}",
  field_mask: "message FieldMask { repeated string paths = 1; }",
  struct: `message Struct { map<string, Value> fields = 1; }
    message Value { oneof kind { NullValue null_value = 1; double number_value = 2; string string_value = 3;
      bool bool_value = 4; Struct struct_value = 5; ListValue list_value = 6; } }
    enum NullValue { NULL_VALUE = 0; }
    message ListValue { repeated Value values = 1; }`,
  timestamp: "message Timestamp { int64 seconds = 1; int32 nanos = 2; }",
  wrappers: Object.entries(WRAPPERS)
    .map(([name, scalar]) => `message ${name} { ${scalar} value = 1; }`)
    .join("\n"),
};

const stemOf = (name: string): string => /^google\/protobuf\/(\w+)\.proto$/.exec(name)?.[1] ?? "";

/** Whether every protobuf library has the file's types already, so that the way back must not declare them again. */
export const isWellKnown = (name: string): boolean => Object.hasOwn(BODIES, stemOf(name));

/** `protoc` finds these files by itself. `descriptor.proto` is mostly imported to be extended, which needs no types. */
export function builtInFile(name: string): string | undefined {
  if (!isWellKnown(name) && stemOf(name) !== "descriptor") return undefined;
  return `syntax = "proto3";\npackage google.protobuf;\n${BODIES[stemOf(name)] ?? ""}\n`;
}
