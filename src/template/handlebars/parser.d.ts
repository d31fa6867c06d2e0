// Only the parser is used, and the package's types cover its main entry alone.
declare module "handlebars/dist/cjs/handlebars/compiler/base.js" {
  export function parseWithoutProcessing(text: string): hbs.AST.Program;
}
