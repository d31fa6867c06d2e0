import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";
import type { Span } from "../source";

export interface Misspelt {
  name: string;
  suggestion: string | undefined;
}

function countOf([least, most]: [number, number]): string {
  const count = least === most ? `${least}` : most === Infinity ? `${least} or more` : `${least} to ${most}`;
  return `${count} argument${most === 1 && least === 1 ? "" : "s"}`;
}

export const templateMessages = {
  "template-syntax": ({ reason, advice }: { reason: string; advice: string }) => ({ message: reason, hint: advice }),
  "template-too-deep": ({ limit }: { limit: number }) => ({
    message: `this template nests more than ${limit} levels deep`,
    hint: "move parts of it to definitions of their own; a very long path, pipeline or chain of `else` nests too",
  }),
  "unsafe-integer": ({ helper, value }: { helper: string; value: string }) => ({
    message: `\`${helper}\` asks for numbers, but no number holds ${value} exactly`,
    hint: `drop \`${helper}.numbers\`, and take integers as bigint`,
  }),
  "duplicate-block": ({ name, first }: { name: string; first: Span }) => ({
    message: `this file defines \`${name}\` twice`,
    related: [{ span: first, label: "first defined here" }],
    hint: "merge the two, or move one to another file and call {{super}}",
  }),
  "unknown-property": ({ name, owner, names, suggestion }: Misspelt & { owner: string; names: string[] }) => ({
    message: `${owner} has no \`${name}\``,
    hint: didYouMean(suggestion) ?? `it has ${names.join(", ") || "no properties"}`,
  }),
  "unknown-helper": ({ name, suggestion }: Misspelt) => ({
    message: `there is no helper \`${name}\``,
    hint: didYouMean(suggestion) ?? "add your own with --helpers FILE",
  }),
  "unknown-block": ({ name, lang, suggestion }: Misspelt & { lang: string }) => ({
    message: `${lang} has no block \`${name}\``,
    hint: didYouMean(suggestion) ?? `define it with {{#define "${name}"}}`,
  }),
  "unknown-variable": ({ name }: { name: string }) => ({ message: `the variable \`${name}\` is not declared here` }),
  "unknown-option": ({ helper, name, options }: { helper: string; name: string; options: string[] }) => ({
    message: `\`${helper}\` has no option \`${name}\``,
    hint: options.length > 0 ? `it takes ${options.map((option) => `${option}=`).join(", ")}` : "it takes none",
  }),
  "helper-arguments": ({ helper, arity, found }: { helper: string; arity: [number, number]; found: number }) => ({
    message: `\`${helper}\` takes ${countOf(arity)}, not ${found}`,
    hint: "the value worked on comes last, and a call inside a call needs parentheses",
  }),
  "bad-argument": ({ helper, wanted, found }: { helper: string; wanted: string; found: string }) => ({
    message: `\`${helper}\` needs ${wanted}, not ${found}`,
  }),
  "helper-failed": ({ reason }: { reason: string }) => ({ message: `a helper failed: ${reason}` }),
  "endless-recursion": ({ blocks }: { blocks: string[] }) => ({
    message: `these blocks render each other without end: ${blocks.join(", ")}`,
    hint: "to render the block that you override, call {{super}}",
  }),
  refused: ({ message, hint }: { message: string; hint: string | undefined }) => ({ message, hint }),
  "template-warning": ({ message, hint }: { message: string; hint: string | undefined }) => ({
    severity: "warning",
    message,
    hint,
  }),
} satisfies MessageTable;
