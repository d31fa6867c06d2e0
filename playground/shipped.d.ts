// scripts/build-playground.mjs makes these modules.

declare module "shipped:builtins" {
  /** The maps, templates and runtime files, by their paths in the package. */
  const files: Record<string, string>;
  export default files;
}

declare module "shipped:catalog" {
  const catalog: { targets: string[]; examples: Record<string, Record<string, string>> };
  export default catalog;
}
