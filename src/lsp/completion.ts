import { CompletionItemKind, type CompletionItem, type Position } from "vscode-languageserver";
import {
  BUILTIN_TYPE_NAMES,
  nextParameterNames,
  SHORTHANDS,
  STATEMENT_NAMES,
  type Site,
  type Target,
  type VisibleName,
} from "../check";
import { FUNCTION_NAMES, UNITS } from "../constant";
import { builtinTargets } from "../generate";
import type { Annotations } from "../model";
import { everythingIn } from "../target";
import { signatureOf } from "./describe";
import { placeAt } from "./place";
import { offsetAt, rangeOf } from "./positions";
import type { Schema } from "./workspace";

const ITEM_KEYWORDS = ["package", "import", "use", "const", "enum", "struct", "union", "interface", "type", "mod"];
const KINDS: Partial<Record<Target["block"], CompletionItemKind>> = {
  const: CompletionItemKind.Constant,
  enum: CompletionItemKind.Enum,
  "enum.member": CompletionItemKind.EnumMember,
  interface: CompletionItemKind.Interface,
  "struct.typeParam": CompletionItemKind.TypeParameter,
  package: CompletionItemKind.Module,
};
const NOT_IN_TYPES = ["const", "enum.member"];
const IN_VALUES = [...NOT_IN_TYPES, "enum", "package"];

function words(labels: Iterable<string>, kind: CompletionItemKind): CompletionItem[] {
  return [...new Set(labels)].map((label) => ({ label, kind }));
}

function named(names: VisibleName[], wanted: "type" | "value" | "package"): CompletionItem[] {
  const suits = (block: string): boolean =>
    wanted === "value" ? IN_VALUES.includes(block) : wanted === "package" || !NOT_IN_TYPES.includes(block);
  return names.flatMap(({ name: label, target }): CompletionItem[] => {
    if (!target) return [{ label, kind: CompletionItemKind.Module }];
    const details = { kind: KINDS[target.block] ?? CompletionItemKind.Struct, detail: signatureOf(target) };
    return suits(target.block) ? [{ label, ...details, documentation: target.doc?.text }] : [];
  });
}

/** The annotations that the file's package already uses. */
function annotationsNear({ analysis, file }: Schema): Annotations[] {
  const owner = analysis.project.packages.find(({ name }) => name === file.packageName);
  return owner ? [owner, ...everythingIn(owner)].map(({ annotations }) => annotations) : [];
}

/** By the package's full name alone, since a half-typed `use` hides the names in it. */
function inPackage({ analysis }: Schema, path: string): VisibleName[] {
  const names = analysis.project.packages.flatMap((owner): VisibleName[] => {
    if (owner.name === path) return owner.decls.list.map((target) => ({ name: target.name, target }));
    return owner.name.startsWith(`${path}.`)
      ? [{ name: owner.name.slice(path.length + 1).split(".")[0]!, target: undefined }]
      : [];
  });
  return [...new Map(names.map((found) => [found.name, found])).values()];
}

function parameters(schema: Schema, annotation: string, site: Site): string[] {
  const langs = Object.keys(schema.analysis.options.output);
  if (annotation === "next") return nextParameterNames(site, langs.length > 0 ? langs : builtinTargets());
  if (annotation === "deprecated") return ["message", "since"];
  return annotationsNear(schema).flatMap((annotations) => Object.keys(annotations[annotation] ?? {}));
}

export function complete(schema: Schema, position: Position): CompletionItem[] {
  const { analysis, file } = schema;
  const { source, realPath } = file;
  const offset = offsetAt(source, position);
  const place = placeAt(source.text, offset);
  const visible = (): VisibleName[] => analysis.references.visibleAt(realPath, offset);
  switch (place.kind) {
    case "nothing":
      return [];
    case "unit": {
      const start = offset - /[a-zA-Zµ]*$/.exec(source.text.slice(Math.max(0, offset - 8), offset))![0].length;
      const range = rangeOf(source.span(start, offset));
      return UNITS.map((label) => ({ label, kind: CompletionItemKind.Unit, textEdit: { range, newText: label } }));
    }
    case "annotation":
      return words(
        ["next", ...SHORTHANDS, ...annotationsNear(schema).flatMap(Object.keys)],
        CompletionItemKind.Property,
      );
    case "parameter":
      return words(parameters(schema, place.annotation, place.site), CompletionItemKind.Property);
    case "package":
      return words(
        analysis.project.packages.map(({ name }) => name).filter((name) => name !== file.packageName),
        CompletionItemKind.Module,
      );
    case "member":
      return named(
        place.of === "package"
          ? inPackage(schema, place.path)
          : analysis.references.membersOf(realPath, offset, place.path),
        place.of,
      );
    case "item":
      return [
        ...words(ITEM_KEYWORDS, CompletionItemKind.Keyword),
        ...words(STATEMENT_NAMES, CompletionItemKind.Function),
      ];
    case "type":
      return [...named(visible(), "type"), ...words([...BUILTIN_TYPE_NAMES, "void"], CompletionItemKind.Keyword)];
    case "value":
      return [
        ...named(visible(), "value"),
        ...words(FUNCTION_NAMES, CompletionItemKind.Function),
        ...words(["true", "false", "iota"], CompletionItemKind.Keyword),
      ];
  }
}
