import { SITE_NOUNS } from "../check";
import type { Report, Span } from "../diagnostics";
import type { LoadedFile } from "../load";
import type { Decl, Enum, Member, Package, Project, TypeParam } from "../model";
import type { EnumMemberNode } from "../syntax";
import { membersOf } from "../target";
import { checkAnnotations } from "./annotations";
import { writtenIn, type Written } from "./syntax";
import type { Rules } from "./types";
import { checkType, validate } from "./values";

type Node = Package | Decl | Exclude<Member, TypeParam>;

function partsOf(node: Node): readonly Node[] {
  if (node.block === "package") return node.decls.list;
  return membersOf(node).filter((member) => member.block !== "struct.typeParam");
}

/** Holds a checked model, and the files that it was made from, to a team's rules. */
export function checkRules(
  project: Project,
  files: readonly LoadedFile[],
  { rules, strict }: { rules: Rules; strict: boolean },
  report: Report,
): void {
  const written = new Map(files.map(({ source, tree }) => [source.path, writtenIn(source, tree)]));
  const writtenAt = ({ path, start }: Span): Written | undefined => written.get(path)?.get(start);

  function checkMembers({ name, members, memberType, pos }: Enum): void {
    const { valueRequired, zeroRequired, types } = rules.get("enum.member") ?? {};
    checkType(types, members[0]!.value, `the members of \`${name}\``, pos, report);
    if (zeroRequired && memberType.isInteger && !members.some(({ value }) => value.scalar === 0n))
      report("zero-required", pos, { name, rule: zeroRequired });
    for (const member of valueRequired ? members : []) {
      const node = writtenAt(member.pos)?.node as EnumMemberNode | undefined;
      if (node?.value === null) report("value-required", member, { name: member.name, rule: valueRequired! });
    }
  }

  function visit(node: Node): void {
    const { block: site, name, annotations, pos } = node;
    const section = rules.get(site);
    if (section?.disabled && site !== "package") return;
    const places = site === "package" ? node.files.map((file) => file.pos) : [pos];
    const owner = { site, annotations, pos, written: places.flatMap((place) => writtenAt(place) ?? []) };
    checkAnnotations(owner, section?.annotations ?? [], strict, report);
    validate(section?.validators ?? [], node, `\`${name}\``, pos, report);
    if (site === "const") checkType(section?.types, node.value, `\`${name}\``, pos, report);
    if (site === "enum") checkMembers(node);
    partsOf(node).forEach(visit);
  }

  for (const { subject, pos } of [...written.values()].flatMap((inFile) => [...inFile.values()])) {
    const rule = rules.get(subject)?.disabled;
    if (rule) report("disabled-by-rule", pos, { noun: subject === "import" ? "an import" : SITE_NOUNS[subject], rule });
  }
  project.packages.forEach(visit);
  for (const item of project.files.flatMap(({ imports }) => imports))
    validate(rules.get("import")?.validators ?? [], item, `the import of \`${item.path}\``, item.pos, report);
}
