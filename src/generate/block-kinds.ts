import type { Project } from "../model";
import { everythingIn, ownTypes, ownValues } from "../target";
import { findProperty, isTrue, type Layers } from "../template";

/** The blocks that `next` reaches and that the base leaves to each target, with what they render. */
export const MODEL_BLOCKS: Record<string, string> = {
  const: "A constant",
  enum: "An enum",
  "enum.member": "A member of an enum",
  alias: "A type alias",
  struct: "A struct",
  "struct.field": "A field",
  union: "A union",
  "union.variant": "A variant of a union",
  interface: "An interface",
  "interface.method": "A method",
  "interface.method.parameter": "A parameter of a method",
};

export interface Description {
  doc: string;
  when?: string | undefined;
}

/** What a block for users renders, as the top layer that says so has it. */
export function descriptionOf(block: string, layers: Layers): Description | undefined {
  const described = layers.chain(block).find(({ definition }) => definition.doc)?.definition;
  if (described) return { doc: described.doc!, when: described.when };
  return Object.hasOwn(MODEL_BLOCKS, block) ? { doc: MODEL_BLOCKS[block]! } : undefined;
}

/** The kind of thing that a block is named for: `struct` for `struct:name`. */
export function kindOf(block: string): string {
  return block.split(":")[0]!;
}

/** The parts of a project that a block is named for, and that have the property `when`. */
export function subjectsOf(project: Project, block: string, when?: string): unknown[] {
  const parts = project.packages.flatMap((owner) => [
    ...[owner, ...owner.files, owner.decls, ...Object.values(owner.decls), owner.doc, owner.comment],
    ...everythingIn(owner).flatMap((item) => [
      ...[item, ...ownTypes(item), ...ownValues(item).slice(0, 1)],
      ...Object.entries(item).flatMap(([name, part]) =>
        ["decl", "type", "memberType", "value"].includes(name) ? [] : [part],
      ),
    ]),
  ]);
  const isSubject = (part: unknown): boolean =>
    findProperty(part, "block") === kindOf(block) && isTrue(when ? findProperty(part, when) : part);
  return [...new Set(parts.filter(isSubject))];
}
