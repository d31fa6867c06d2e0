import { blockNameOf, sourceOf, type TemplateFile } from "../template";
import { BUILTIN } from "./options";
import type { UserFiles } from "./user-files";

const WHOLE_BLOCKS = /^(file|package|frame|decls|(const|enum|struct|union|interface)s?|alias|aliases)$/;

/** Whether a user's templates make a target by themselves, rather than change the built-in one of that name. */
export function isOwnLanguage(
  { options, templates, map }: UserFiles,
  builtin: TemplateFile[],
  base: TemplateFile[],
): boolean {
  const nameOf = (name: string): string => blockNameOf(name, options.lang);
  const blocksOf = (files: TemplateFile[]): Set<string> =>
    new Set(files.flatMap(({ template }) => template.definitions.map(({ name }) => nameOf(name))));
  const own = templates.flat();
  const [offered, others] = [blocksOf(builtin), blocksOf([...base, ...own])];
  const needsBuiltin = ({ template }: TemplateFile): boolean =>
    template.renders.map(nameOf).some((name) => offered.has(name) && !others.has(name));
  const writesAlone = (file: TemplateFile): boolean =>
    file.template.definitions.some(
      (definition) => WHOLE_BLOCKS.test(nameOf(definition.name)) && !/\bsuper\b/.test(sourceOf({ file, definition })),
    );
  if (options.templates.includes(BUILTIN) || own.some(needsBuiltin)) return false;
  return (
    map.some(({ key }) => key === "extends") ||
    templates.some(([first]) => first?.template.body) ||
    own.some(writesAlone)
  );
}
