import {
  SymbolKind,
  type DocumentSymbol,
  type InlayHint,
  type Range,
  type SymbolInformation,
} from "vscode-languageserver";
import {
  childrenOf,
  type DeclNode,
  type EnumMemberNode,
  type ItemNode,
  type MemberNode,
  type ModNode,
} from "../syntax";
import { valueText } from "./describe";
import { offsetAt, positionAt, rangeOf } from "./positions";
import type { Schema, Workspace } from "./workspace";

type Node = DeclNode | ModNode | MemberNode;

const SYMBOLS_LISTED = 500;
const KINDS: Record<Node["kind"], SymbolKind> = {
  mod: SymbolKind.Module,
  const: SymbolKind.Constant,
  enum: SymbolKind.Enum,
  member: SymbolKind.EnumMember,
  alias: SymbolKind.Class,
  struct: SymbolKind.Struct,
  field: SymbolKind.Field,
  union: SymbolKind.Enum,
  variant: SymbolKind.EnumMember,
  interface: SymbolKind.Interface,
  method: SymbolKind.Method,
  parameter: SymbolKind.Variable,
};

function declarationsIn(items: readonly (ItemNode | MemberNode)[]): Node[] {
  return items.filter((item) => "nameStart" in item);
}

export function documentSymbols({ file: { source, tree } }: Schema): DocumentSymbol[] {
  const symbolOf = (node: Node): DocumentSymbol => ({
    name: node.name,
    kind: KINDS[node.kind],
    range: rangeOf(source.span(node.start, node.end)),
    selectionRange: rangeOf(source.span(node.nameStart, node.nameStart + node.name.length)),
    children: declarationsIn(childrenOf(node)).map(symbolOf),
  });
  return declarationsIn(tree.items).map(symbolOf);
}

/** The declarations in the projects of the open schemas. */
export async function workspaceSymbols(workspace: Workspace, query: string): Promise<SymbolInformation[]> {
  const schemas = await Promise.all(
    [...workspace.overlay.keys()].map((path) => workspace.schemaAt(workspace.uriOf(path))),
  );
  return [...new Set(schemas.flatMap((schema) => schema?.analysis ?? []))].flatMap((analysis) =>
    analysis.project.packages
      .flatMap(({ decls }) => decls.list.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())))
      .slice(0, SYMBOLS_LISTED)
      .map(({ name, block, pos, package: owner }) => ({
        name,
        kind: KINDS[block],
        containerName: owner.name,
        location: workspace.locationOf(analysis, pos),
      })),
  );
}

/** The value of each enum member that does not spell it out. */
export function inlayHints({ analysis, file }: Schema, range: Range): InlayHint[] {
  const { source, tree, realPath } = file;
  const [from, to] = [offsetAt(source, range.start), offsetAt(source, range.end)];
  const targets = new Map(analysis.references.inFile(realPath).map(({ span, target }) => [span.start, target]));
  const membersIn = (node: Node): EnumMemberNode[] =>
    node.kind === "member" ? [node] : declarationsIn(childrenOf(node)).flatMap(membersIn);
  return declarationsIn(tree.items)
    .flatMap(membersIn)
    .flatMap(({ name, nameStart, value }) => {
      const member = targets.get(nameStart);
      const end = value?.end ?? nameStart + name.length;
      if (member?.block !== "enum.member" || !member.value || end < from || end > to) return [];
      const text = valueText(member.value);
      const isSpelt =
        value && (value.kind === "number" || value.kind === "string" || source.text.slice(value.start, end) === text);
      return isSpelt ? [] : [{ position: positionAt(source, end), label: `= ${text}`, paddingLeft: true }];
    });
}
