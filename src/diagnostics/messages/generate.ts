import type { MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";

const NAMES_SHOWN = 5;

function someOf(names: string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `\`${name}\``);
  return shown.join(", ") + (names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "");
}

export const generateMessages = {
  "unknown-target": (d: { lang: string; known: string[]; suggestion: string | undefined }) => ({
    message: `there is no target \`${d.lang}\``,
    hint:
      didYouMean(d.suggestion) ??
      `the targets are ${d.known.join(", ")}; for a language of your own, add -T ${d.lang}=FOLDER`,
  }),
  "no-templates": (d: { lang: string; path: string; endings: string[]; isFolder: boolean }) => ({
    message: d.isFolder
      ? `the folder ${d.path} has no templates for ${d.lang}`
      : `${d.path} is not a template, a map or a folder`,
    hint: `a template ends in ${d.endings.join(" or ")}, and the map is ${d.lang}.map`,
  }),
  "package-not-found": ({ name }: { name: string }) => ({
    message: `the package \`${name}\` is not installed here`,
    hint: `Next installs nothing; run \`npm install --save-dev ${name}\``,
  }),
  "unprovable-path": ({ path }: { path: string }) => ({
    message: `the output path ${path} is made twice, or leads out of the output's folder`,
    hint: "give each output a path of its own with `meta/path`",
  }),
  "unknown-meta": (d: { key: string; known: string[]; suggestion: string | undefined }) => ({
    message: `there is no \`meta/${d.key}\``,
    hint:
      didYouMean(d.suggestion && `meta/${d.suggestion}`) ??
      `the keys are ${d.known.join(", ")}; start your own with \`_\``,
  }),
  "bad-meta": (d: { key: string; value: string; allowed: string[]; suggestion: string | undefined }) => ({
    message: `\`meta/${d.key}\` cannot be \`${d.value}\`; it takes ${d.allowed.join(", ")}`,
    hint: didYouMean(d.suggestion),
  }),
  "no-builtin-file": ({ path }: { path: string }) => ({
    message: `no built-in target has the file \`${path}\``,
    hint: "write `next/LANG/runtime/FILE`, or `./next/…` for a folder of your own",
  }),
  "unpaired-mark": () => ({
    message: "this mark has no partner",
    hint: "each `next:omit` and `next:if KEY=VALUE` is closed by one `next:end`",
  }),
  "unmapped-form": (d: { lang: string; family: string; form: string }) => ({
    message: `${d.lang} has no entry for the wire form \`${d.form}\``,
    hint: `add the key \`${d.family}.${d.form}\` to ${d.lang}.map`,
  }),
  "undeclared-type": (d: { names: string[]; lang: string }) => ({
    severity: "warning",
    message: `the outputs of ${d.lang} name what none of them declares: ${someOf(d.names)}`,
    hint: `keep the built-in entries with -T ${d.lang}=builtin, or give the entry that declares it a \`meta/holds\``,
  }),
  "unrendered-block": (d: { name: string; lang: string; kind: string; isCovered: boolean }) => ({
    severity: "warning",
    message: `this override of \`${d.name}\` was never rendered for ${d.lang}`,
    hint: d.isCovered
      ? "another definition stands above it, and calls no {{super}}"
      : `no entry or block of this run reaches that ${d.kind}; --explain shows those that write each part`,
  }),
  "private-block": (d: { name: string; lang: string }) => ({
    severity: "warning",
    message: `\`${d.name}\` is a private block of ${d.lang}, which may change or go in any release`,
    hint: `override one that \`next templates ${d.lang}\` lists`,
  }),
  "unused-block": (d: { name: string; suggestion: string | undefined }) => ({
    severity: "warning",
    message: `\`${d.name}\` overrides no block, and nothing renders it`,
    hint: didYouMean(d.suggestion) ?? "`next templates LANG` lists the blocks",
  }),
} satisfies MessageTable;
