export { Engine, type Host, type RenderBlock, type Slot } from "./engine";
export { RenderFault, subjectOf, wordAt } from "./faults";
export { badArgument, countArgument, fixed, onContext, variadic, type Hash, type Helpers } from "./helpers/helper";
export { relativePath } from "./helpers/paths";
export { blockNameOf, Layers, type BlockDefinition } from "./layers";
export { indentLines } from "./layout";
export { readTemplate, TEMPLATE_ENDINGS } from "./read";
export type { Template, TemplateFile } from "./tree";
export { toText } from "./values";
