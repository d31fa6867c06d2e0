import type { MessageTable } from "../diagnostic";
import { didYouMean, nearest } from "../nearest";
import type { Span } from "../source";

export interface Declared {
  name: string;
  pos: Span;
}

const PLACEHOLDERS: Record<string, string> = {
  map: "<%K%, %V%>",
  array: "<%T%, %N%>",
  vector: "<%T%>",
  set: "<%T%>",
  optional: "<%T%>",
  result: "<%A%>",
};

/** By the key that a construct needs: what it is, and what to do. */
const CONSTRUCTS: Record<string, [string, string]> = {
  "generic.union": ["a generic union", "`generic.union=true`, once its `union` block writes `typeParams`"],
  "optional.wrapper": [
    "an optional inside an optional",
    "`optional.wrapper=Nullable` for a struct around the inner one, or `optional(optional)=…` if the language nests them",
  ],
  "open.field": ["an open struct", "`open.field=unknown_fields`, once its codec writes open structs"],
  "codec.bounds": ["bounds", "`codec.bounds=true`, once its codec knows the forms `bounded` and `sized`"],
};

/** What the base makes of a key that is not set, and an example of it. */
const GUESSES: Record<string, [string, string]> = {
  "literal.duration": ["a duration is a bare count of nanoseconds", "literal.duration.ms=millis(%T%)"],
  "literal.map": ["a map is written as {key: value}", "literal.map={%T%}"],
  "literal.set": ["a set is written as a list", "literal.set=setOf(%T%)"],
  generic: ["a use of a generic is written as Name<A, B>", "generic=%T%<%A%>"],
};

export const targetMessages = {
  "map-syntax": () => ({
    message: "this line of the map is not `key=value`",
    hint: "write `key=value`, or start a comment with `#`",
  }),
  "bad-pattern": ({ reason }: { reason: string }) => ({
    message: reason,
    hint: "a pattern is a JavaScript regular expression",
  }),
  "bad-map-value": (d: {
    lang: string;
    key: string;
    value: string;
    allowed: string[];
    suggestion: string | undefined;
  }) => ({
    message: `\`${d.lang}.${d.key}\` cannot be \`${d.value}\`; it takes ${d.allowed.join(", ")}`,
    hint: didYouMean(d.suggestion),
  }),
  "unknown-map-key": (d: { lang: string; key: string; suggestion: string | undefined }) => ({
    severity: "warning",
    message: `no map of ${d.lang} has the key \`${d.key}\`, and no template reads it`,
    hint: didYouMean(d.suggestion),
  }),
  "unknown-placeholder": (d: { lang: string; key: string; name: string; filled: string[] }) => {
    const plain = d.filled.filter((name) => name.length === 1).map((name) => `%${name}%`);
    const suggestion =
      d.name.length > 1 ? nearest(d.name, d.filled) : d.filled.find((name) => name === d.name.toUpperCase());
    return {
      severity: "warning",
      message: `\`${d.lang}.${d.key}\` has no placeholder \`%${d.name}%\``,
      hint: didYouMean(suggestion && `%${suggestion}%`) ?? `it has ${plain.join(", ") || "none"}`,
    };
  },
  "unmapped-type": ({ lang, kind }: { lang: string; kind: string }) => ({
    message: `${lang} has no mapping for \`${kind}\``,
    hint: `add -M '${lang}.${kind}=TYPE${PLACEHOLDERS[kind] ?? ""}', or the same key to ${lang}.map${kind === "result" ? "; `result.union=Result` makes it a generic union" : ""}`,
  }),
  "unmapped-construct": ({ lang, key }: { lang: string; key: string }) => ({
    message: `${lang} has no \`${key}\`, and so cannot write ${CONSTRUCTS[key]![0]}`,
    hint: `add to ${lang}.map ${CONSTRUCTS[key]![1]}`,
  }),
  "guessed-key": ({ lang, key }: { lang: string; key: string }) => ({
    severity: "warning",
    message: `${lang} has no \`${key}\`, so ${GUESSES[key]![0]}`,
    hint: `add a line such as \`${GUESSES[key]![1]}\` to ${lang}.map`,
  }),
  "too-deep-for-target": ({ lang, limit }: { lang: string; limit: string }) => ({
    message: `this type nests more than ${limit} levels deep, which is too deep for ${lang}`,
    hint: `flatten it, or leave it out with @next(available="!${lang}")`,
  }),
  "inexact-value": (d: { lang: string; value: string; mapped: string; kind: string }) => ({
    message: `\`${d.mapped}\` in ${d.lang} cannot hold ${d.value} exactly`,
    hint: `change the value, map the type to another with -M ${d.lang}.${d.kind}=…, or leave it out with @next(available="!${d.lang}")`,
  }),
  "name-collision": (d: { lang: string; ident: string; name: string; first: Declared }) => ({
    message: `\`${d.name}\` and \`${d.first.name}\` both give the name \`${d.ident}\` in ${d.lang}`,
    related: [{ span: d.first.pos, label: `\`${d.first.name}\` is declared here` }],
    hint: `rename one of them, or give it @next(${d.lang}_name="…")`,
  }),
  "unavailable-type": (d: { lang: string; name: string; missing: Declared }) => ({
    message: `\`${d.name}\` uses \`${d.missing.name}\`, which is not available in ${d.lang}`,
    related: [{ span: d.missing.pos, label: `\`${d.missing.name}\` is declared here` }],
    hint: `leave \`${d.name}\` out too with @next(available="!${d.lang}"), or give it a type with @next(${d.lang}_alias="…")`,
  }),
  "nothing-available": ({ lang, name }: { lang: string; name: string }) => ({
    message: `no member of \`${name}\` is available in ${lang}`,
    hint: `leave all of \`${name}\` out with @next(available="!${lang}")`,
  }),
} satisfies MessageTable;
