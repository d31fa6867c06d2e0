import {
  blockNameOf,
  findProperty,
  sourceOf,
  unextended,
  type BlockDefinition,
  type Definition,
  type Layers,
  type RenderBlock,
} from "../template";
import type { Contents } from "./contents";

const DECLARING = /^(const|alias|enum(\.members)?|struct(\.fields)?|union(\.variants)?|interface(\.methods)?)$/;
const REFERENCE = "decl:reference";

/** Follows what a user's templates do. With built-in ones alone it costs nothing. */
export class Tracker {
  /** The user's definitions that have been rendered. */
  readonly ran = new Set<Definition>();
  /** Of the output being written. */
  contents: Contents | undefined;
  #builtinReferences = 0;
  readonly #mayForgetImports: boolean;

  constructor(
    readonly layers: Layers,
    readonly hasUserEntries: boolean,
  ) {
    // A definition that names `qualifier` has thought of imports, and a target whose own does not needs none.
    const chain = layers.chain(REFERENCE);
    const [own, builtin] = [chain.filter(({ file }) => !file.builtin), chain.find(({ file }) => file.builtin)];
    this.#mayForgetImports =
      own.length > 0 &&
      !own.some((block) => sourceOf(block).includes("qualifier")) &&
      /qualifier|super/.test(sourceOf(builtin!));
  }

  follow({ file, definition }: BlockDefinition, run: RenderBlock): RenderBlock {
    const name = blockNameOf(definition.name, file.builtin ?? this.layers.lang);
    if (file.builtin && name === REFERENCE && this.#mayForgetImports)
      return (context, data) => (this.#builtinReferences++, run(context, data));
    const declares = this.hasUserEntries && DECLARING.test(name);
    if (file.builtin && !declares) return run;
    return (context, data) => {
      this.ran.add(definition);
      const text = run(context, data);
      if (declares && Array.isArray(context)) this.contents?.renderedMembers.add(findProperty(context, "decl"));
      else if (declares && text !== "") this.contents?.rendered.add(unextended(context));
      return text;
    };
  }

  /** Stays the same across a reference whose import nothing has seen to. */
  get referenceMark(): number {
    return this.#mayForgetImports ? this.#builtinReferences : NaN;
  }
}
