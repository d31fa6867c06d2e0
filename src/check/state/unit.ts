import { createDiagnostic, type Diagnostic, type Report, type Span } from "../../diagnostics";
import { Package } from "../../model";
import type { FileNode, ModNode } from "../../syntax";
import { isUnread, type Part } from "./parts";
import type { Scope } from "./scope";
import type { DeclSymbol, NameSymbol } from "./symbols";
import { TypeTable } from "./type-table";
import type { World } from "./world";

/** All that the checker knows of one package. A cache keeps it for as long as nothing that it saw changes. */
export class Unit {
  readonly package: Package;
  readonly scopes = new Map<FileNode | ModNode, Scope>();
  readonly symbols = new Map<string, NameSymbol>();
  /** In source order, with those whose name was refused. */
  readonly declared: DeclSymbol[] = [];
  readonly types = new TypeTable();
  /** Whether a file of it could not be read, so that it may have any name. */
  readonly hasUnreadFile: boolean;
  isBound = false;
  isFinished = false;

  /** One whose hint depends on the whole run is a function, so that it stays true without a new check. */
  readonly diagnostics: (Diagnostic | (() => Diagnostic))[] = [];
  readonly printed: [text: string, at: Span][] = [];

  /** The answers of `World.find` and `World.siblingsWith` that went into it. */
  readonly seenPackages = new Map<string, Unit | boolean>();
  readonly seenSiblings = new Map<string, { folder: string; name: string; owners: string }>();

  constructor(
    readonly world: World,
    readonly name: string,
    readonly parts: readonly Part[],
  ) {
    this.package = new Package(name, placeOfPart(parts[0]!));
    this.package.imported = parts.every((part) => part.loaded.imported);
    this.hasUnreadFile = parts.some((part) => isUnread(part.node));
  }

  readonly report: Report = (code, at, details) => void this.diagnostics.push(createDiagnostic(code, at, details));

  find(packageName: string): Unit | boolean {
    const found = this.world.find(packageName);
    this.seenPackages.set(packageName, found);
    return found;
  }

  siblingsWith(folder: string, name: string): Unit[] {
    const owners = this.world.siblingsWith(folder, name);
    this.seenSiblings.set(`${folder}/${name}`, { folder, name, owners: owners.join() });
    return owners.map((owner) => this.find(owner) as Unit);
  }
}

export function placeOfPart({ loaded, node }: Part): Span {
  const named = node.kind === "mod" ? node : node.package;
  return named ? loaded.source.span(named.nameStart, named.nameStart + named.name.length) : loaded.source.span(0);
}
