import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";
import type { Span } from "../source";

export interface NoCodec {
  name: string;
  lang: string;
  reason: "interface" | "native" | "any" | "unavailable";
  cause: string;
  place: Span;
  onlyBinary: boolean;
}

function obstacle({ reason, cause, lang }: NoCodec): { what: string; hint: string } {
  switch (reason) {
    case "interface":
      return { what: `\`${cause}\` holds an interface`, hint: "send data in place of the interface" };
    case "native":
      return { what: `\`${cause}\` holds a type from \`${lang}_alias\``, hint: "use a type of the schema there" };
    case "any":
      return { what: `\`${cause}\` holds \`any\``, hint: "use a union or `bytes` there, or the JSON codec" };
    case "unavailable":
      return { what: `a member of \`${cause}\` is unavailable`, hint: `make the member available in ${lang}` };
  }
}

export const wireMessages = {
  "no-codec": (d: NoCodec) => ({
    severity: "warning",
    message: `\`${d.name}\` has no ${d.onlyBinary ? "binary " : ""}codec in ${d.lang}, since ${obstacle(d).what}`,
    related: d.cause === d.name ? undefined : [{ span: d.place, label: "this is the cause" }],
    hint: `if it needs one, ${obstacle(d).hint}`,
  }),
  "reserved-json-name": (d: { name: string }) => ({
    message: `in JSON, \`${d.name}\` stands for what an \`@open\` struct or union does not know`,
    hint: "give this member another `json_name`",
  }),
  "no-such-type": (d: { name: string; suggestion: string | undefined }) => ({
    message: `the schemas have no type \`${d.name}\``,
    hint: didYouMean(d.suggestion),
  }),
  "several-types": (d: { name: string; names: string[] }) => ({
    message: `\`${d.name}\` could be any of ${d.names.join(", ")}`,
    hint: "give its full name",
  }),
  "not-a-message": (d: { name: string; isGeneric: boolean }) => ({
    message: `\`${d.name}\` is ${d.isGeneric ? "generic" : "not a struct or union"}, and so is no whole message`,
    hint: d.isGeneric ? `name a use of it: \`type Mine = ${d.name}<…>;\`` : "name a struct that holds it",
  }),
  "no-binary-form": (d: { name: string; cause: string }) => ({
    message: `\`${d.name}\` has no binary form, since \`${d.cause}\` holds \`any\` or an interface`,
    hint: "use a union or `bytes` there",
  }),
  "bad-data": (d: { place: string; format: string; type: string; reason: string }) => ({
    message: `${d.place} is no \`${d.type}\` in ${d.format}: ${d.reason}`,
  }),
  "bad-frame": (d: { place: string; reason: string }) => ({
    message: `${d.place} is broken: ${d.reason}`,
    hint: "with --stream, each message has its length before it; leave --stream out for one message alone",
  }),
  "bad-hex": (d: { place: string }) => ({
    message: `${d.place} is not pairs of hexadecimal digits`,
    hint: "leave --hex out for raw bytes",
  }),
  "bad-revision": (d: { revision: string; reason: string }) => ({
    message: `cannot read git:${d.revision}: ${d.reason}`,
  }),
} satisfies MessageTable;
