import type { MessageTable } from "../diagnostic";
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
    message: `in JSON, \`${d.name}\` stands for the unknown variants of an \`@open\` union`,
    hint: "give this variant another `json_name`",
  }),
} satisfies MessageTable;
