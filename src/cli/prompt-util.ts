// The build gives this to the library of prompts in place of `node:util`, whose `styleText` takes no list in Node 20.12.
import { styleText as styleOnce } from "node:util";

export { stripVTControlCharacters } from "node:util";

export const styleText: typeof styleOnce = (formats, text) =>
  [formats].flat().reduceRight((styled, format) => styleOnce(format, styled), text);
