import { posix } from "node:path";
import { quote } from "../constant";
import { Source, type Diagnostics } from "../diagnostics";
import { formatSource } from "../format";
import { convertCase } from "../target";
import { declarationText, otherText } from "./declarations";
import { readProtos } from "./files";
import { callNames, packageNames, schemaPath, typeNames } from "./names";
import { optionsIn } from "./options";
import type { ProtoFile } from "./parse";
import { Scope, type Conversion } from "./scope";
import { annotations, closing, commentedOut, commentsOf, written } from "./text";
import { Types } from "./types";

export interface ImportRequest {
  operands: string[];
  include: string[];
  cwd: string;
}

/** The schemas for the given files and for those whose types they use, by their paths. None after an error. */
export function convertProtos(
  { operands, include, cwd }: ImportRequest,
  diagnostics: Diagnostics,
): Map<string, string> {
  const { report } = diagnostics;
  const files = readProtos(operands, include, cwd, report);
  if (diagnostics.errorCount > 0) return new Map();
  const types = new Types(files, report);
  const conversion: Conversion = {
    types,
    names: typeNames([...types.byFile.values()].flat()),
    callNames: callNames([...types.byFile.values()].flat()),
    external: new Set(),
    unsaid: new Map(),
  };

  // A first pass learns which files are needed, and what each uses.
  const uses = new Map(files.filter(({ isGiven }) => isGiven).map((file) => [file, new Set<ProtoFile>()]));
  for (const file of uses.keys()) {
    const scope = new Scope(file, conversion, () => "");
    for (const declared of types.byFile.get(file)!) declarationText(scope, declared);
    uses.set(file, scope.uses);
    for (const used of scope.uses) if (!uses.has(used)) uses.set(used, new Set());
  }
  if (diagnostics.errorCount > 0) return new Map();

  conversion.unsaid.clear();
  const packages = packageNames(uses);
  const typesAt = new Map<string, string[]>();
  for (const [file, name] of packages)
    typesAt.set(name, [
      ...(typesAt.get(name) ?? []),
      ...types.byFile.get(file)!.map((one) => conversion.names.get(one)!),
    ]);
  const schemas = new Map<string, string>();
  for (const [file, used] of uses) {
    const named = [file, ...used].map((one) => packages.get(one)!);
    const text = fileText(file, used, { packages, bindings: bind(named, typesAt.get(named[0]!)!) }, conversion);
    schemas.set(schemaPath(file), formatSource(new Source(schemaPath(file), text), report) ?? text);
  }
  for (const [kind, places] of conversion.unsaid) report("kept-as-text", places[0], { kind, count: places.length });
  return schemas;
}

interface Naming {
  packages: Map<ProtoFile, string>;
  /** What this file calls each package. */
  bindings: Map<string, string>;
}

function fileText(
  file: ProtoFile,
  used: Set<ProtoFile>,
  { packages, bindings }: Naming,
  conversion: Conversion,
): string {
  const home = packages.get(file)!;
  const scope = new Scope(file, conversion, (other) =>
    packages.get(other) === home ? "" : `${bindings.get(packages.get(other)!)}.`,
  );
  const importLine = (other: ProtoFile): string => {
    const [path, name] = [posix.relative(posix.dirname(file.name), schemaPath(other)), packages.get(other)!];
    const binding = bindings.get(name)!;
    return `import ${quote(path.startsWith("../") ? path : `./${path}`)}${name.split(".").at(-1) === binding ? "" : ` as ${binding}`};`;
  };

  const { statements } = file.outline;
  const stated = statements.find(({ keyword }) => keyword === "package");
  const isKept =
    file.package !== "" &&
    home
      .split(".")
      .map((part) => convertCase(part, "snake"))
      .join(".") === file.package;
  const packageLines = [
    ...annotations({ parameters: { protobuf_package: !isKept && quote(file.package) } }),
    `package ${home};`,
  ];
  const [before, imports, options, body]: [string[], string[], string[], string[]] = [[], [], [], []];
  scope.keep(
    optionsIn(file.outline),
    statements.find(({ keyword }) => keyword === "option")!,
  );
  for (const statement of statements) {
    const imported = file.imports.get(statement);
    const declared = conversion.types.byFile.get(file)!;
    const own = declared.filter((one) => one.statement.start >= statement.start && one.statement.end <= statement.end);
    if (statement.keyword === "syntax" || statement.keyword === "edition") before.push(commentsOf(statement));
    else if (imported && used.has(imported)) imports.push(written(statement, [importLine(imported)]));
    else if (imported) options.push(commentedOut(statement, file.source.text));
    else if (statement.keyword === "option") options.push(commentedOut(statement, file.source.text));
    else if (statement !== stated)
      body.push(otherText(scope, statement) ?? own.map((one) => `\n${declarationText(scope, one)}`).join(""));
  }
  // An `import public` brings files that this one does not name.
  const direct = new Set(file.imports.values());
  imports.push(...[...used].filter((one) => !direct.has(one)).map((one) => `${importLine(one)}\n`));
  const head = stated ? written(stated, packageLines) : packageLines.join("\n");
  return [before.join(""), head, imports.join(""), options.join(""), body.join(""), closing(file.outline)].join("\n\n");
}

/** The name that each package goes by in a file: its last part, or as many more as make it one of a kind. */
function bind(packages: string[], typesAtHome: string[]): Map<string, string> {
  const bindings = new Map<string, string>();
  const taken = new Set(typesAtHome);
  for (const name of new Set(packages)) {
    const parts = name.split(".");
    // A version alone says nothing.
    let length = bindings.size > 0 && /^v\d/.test(parts.at(-1)!) ? 2 : 1;
    const candidate = (): string => parts.slice(-length).join("_") + "_".repeat(Math.max(0, length - parts.length - 1));
    while (taken.has(candidate())) length++;
    taken.add(candidate());
    bindings.set(name, candidate());
  }
  return bindings;
}
