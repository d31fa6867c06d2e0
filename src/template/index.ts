export { Engine, type Host, type RenderBlock, type Slot } from "./engine";
export { Explainer, placeholderFor, type Call, type Commenting } from "./explain";
export { RenderFault, subjectOf, wordAt } from "./faults";
export {
  badArgument,
  countArgument,
  fixed,
  listArgument,
  onContext,
  variadic,
  type Hash,
  type Helper,
  type Helpers,
} from "./helpers/helper";
export { generalHelpers } from "./helpers";
export { relativePath } from "./helpers/paths";
export { blockNameOf, isPrivate, Layers, sourceOf, type BlockDefinition } from "./layers";
export { indentLines } from "./layout";
export { unextended } from "./stand-ins";
export { overrideOf } from "./override";
export { openPrecompiled, precompiledModule } from "./precompiled";
export { readTemplate, TEMPLATE_ENDINGS } from "./read";
export type { Definition, Template, TemplateFile } from "./tree";
export { findProperty, isTrue, toText } from "./values";
