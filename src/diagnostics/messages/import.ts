import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";

/** What a `.proto` file can say and a schema cannot: its name, and what has become of it. */
const UNSAID = {
  stream: ["streaming method", "each is a plain method here, and a stream again in protobuf, through `protobuf_hint`"],
  extension: [
    "extension",
    "each `extend` and `extensions` is a comment; an open struct keeps their data as unknown fields",
  ],
  group: [
    "group",
    "each is a struct here. proto3 has none, so the protobuf target leaves the field out, and its data is unknown fields there",
  ],
  custom: [
    "custom option",
    "each is in an annotation `@proto`, or for a file in a comment; the protobuf target does not write them",
  ],
  option: [
    "option without a meaning here",
    "each is in an annotation `@proto`, or for a file in a comment; the protobuf target does not write them",
  ],
  default: ["default that a schema cannot spell", "each is in an annotation `@proto`, and its field starts as absent"],
};

export type Unsaid = keyof typeof UNSAID;

export const importMessages = {
  "no-protos": ({ path }: { path: string }) => ({ message: `${path} is no file, and no folder with \`.proto\` files` }),
  "bad-proto": ({ reason }: { reason: string }) => ({ message: reason }),
  "proto-not-found": ({ name }: { name: string }) => ({
    message: `there is no \`${name}\` to import`,
    hint: "give the folder that this path starts from with -I",
  }),
  "proto-twins": ({ name, paths }: { name: string; paths: string[] }) => ({
    message: `${paths.join(" and ")} would both be \`${name}\``,
    hint: "give a folder that holds both with -I",
  }),
  "unknown-proto-type": ({ name, suggestion }: { name: string; suggestion: string | undefined }) => ({
    message: `there is no message or enum \`${name}\``,
    hint: didYouMean(suggestion) ?? "import its file, and give that file's folder with -I",
  }),
  "kept-as-text": ({ kind, count }: { kind: Unsaid; count: number }) => ({
    severity: "warning",
    message: `this ${UNSAID[kind][0]} is kept only as text${count > 1 ? `, and so are ${count - 1} more` : ""}`,
    hint: UNSAID[kind][1],
  }),
  "import-exists": ({ path, others }: { path: string; others: number }) => ({
    message: `${path} is there already${others > 0 ? `, and so are ${others} more` : ""}`,
    hint: "choose another --out, or pass --force to replace what is there",
  }),
  "import-invalid": () => ({
    message: "the schemas that these files give have the errors above, so nothing was written",
    hint: "if `protoc` takes the files, this is a fault of Next's: please report it",
  }),
} satisfies MessageTable;
