import {
  CompletionItemKind,
  SymbolKind,
  type ClientCapabilities,
  type CodeAction,
  type CompletionItem,
  type Diagnostic,
  type DocumentSymbol,
  type Hover,
  type Range,
  type SymbolInformation,
} from "vscode-languageserver";

/** A client that lists no kinds of symbol or of completion knows those up to this one. */
const LAST_BASIC_KIND = 18;

export interface Explanation {
  markdown: string;
  range: Range;
}

function known<Kind extends number>(kind: Kind, listed: Kind[] | undefined, fallback: Kind): Kind {
  // One that lists any must cope with all.
  return listed || kind <= LAST_BASIC_KIND ? kind : fallback;
}

function basicSymbol(kind: SymbolKind, listed: SymbolKind[] | undefined): SymbolKind {
  return known(kind, listed, kind === SymbolKind.EnumMember ? SymbolKind.Constant : SymbolKind.Class);
}

function plainText(markdown: string): string {
  return markdown
    .replace(/^(```.*|\|---.*)\n?/gm, "")
    .replace(/^\| (.*) \|$/gm, (_, cells: string) => cells.replaceAll(" | ", "  ").replaceAll("\\|", "|"))
    .replace(/`|\*\*/g, "")
    .trimEnd();
}

/** Puts answers in the forms that the editor has said it takes. */
export class Client {
  capabilities: ClientCapabilities = {};

  get takesCodeActions(): boolean {
    return this.capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  }

  get movesFiles(): boolean {
    const { documentChanges = false, resourceOperations = [] } = this.capabilities.workspace?.workspaceEdit ?? {};
    return documentChanges && resourceOperations.includes("rename");
  }

  hover(found: Explanation | null): Hover | null {
    if (!found) return null;
    const [kind = "plaintext"] = this.capabilities.textDocument?.hover?.contentFormat ?? [];
    const value = kind === "markdown" ? found.markdown : plainText(found.markdown);
    return { contents: { kind, value }, range: found.range };
  }

  completions(items: CompletionItem[] | null): CompletionItem[] | null {
    const listed = this.capabilities.textDocument?.completion?.completionItemKind?.valueSet;
    const fallbackFor = (kind: CompletionItemKind): CompletionItemKind =>
      kind === CompletionItemKind.Constant || kind === CompletionItemKind.EnumMember
        ? CompletionItemKind.Value
        : CompletionItemKind.Class;
    return items && items.map((item) => ({ ...item, kind: known(item.kind!, listed, fallbackFor(item.kind!)) }));
  }

  documentSymbols(uri: string, symbols: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    const { hierarchicalDocumentSymbolSupport, symbolKind } = this.capabilities.textDocument?.documentSymbol ?? {};
    const nested = ({ kind, children = [], ...rest }: DocumentSymbol): DocumentSymbol => ({
      ...rest,
      kind: basicSymbol(kind, symbolKind?.valueSet),
      children: children.map(nested),
    });
    const flat = (list: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
      list.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind, location: { uri, range }, ...(containerName && { containerName }) },
        ...flat(children, name),
      ]);
    return hierarchicalDocumentSymbolSupport ? symbols.map(nested) : flat(symbols.map(nested));
  }

  workspaceSymbols(symbols: SymbolInformation[]): SymbolInformation[] {
    const listed = this.capabilities.workspace?.symbol?.symbolKind?.valueSet;
    return symbols.map((symbol) => ({ ...symbol, kind: basicSymbol(symbol.kind, listed) }));
  }

  codeActions(actions: CodeAction[], only: string[] | undefined): CodeAction[] {
    const isWanted = ({ kind }: CodeAction): boolean =>
      only?.some((wanted) => wanted === "" || `${kind}.`.startsWith(`${wanted}.`)) ?? true;
    return this.takesCodeActions ? actions.filter(isWanted) : [];
  }

  diagnostics(list: Diagnostic[]): Diagnostic[] {
    if (this.capabilities.textDocument?.publishDiagnostics?.relatedInformation) return list;
    return list.map((diagnostic) => {
      const { range, severity, source, code, message } = diagnostic as Required<Diagnostic>;
      return { range, severity, source, code, message };
    });
  }
}
