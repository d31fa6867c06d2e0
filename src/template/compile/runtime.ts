import { equal } from "../helpers/logic";
import { alignWith, changeIndent, indentLines, joinItems, trimLastBreak } from "../layout";
import { Loop } from "../loop";
import { findProperty, getProperty, hasProperty, isTrue, toText } from "../values";

/** What compiled code may call by name. */
export const RUNTIME = {
  alignWith,
  changeIndent,
  equal,
  findProperty,
  getProperty,
  hasProperty,
  indentLines,
  isTrue,
  joinItems,
  Loop,
  toText,
  trimLastBreak,
};

/** The body of a function of `runtime` that gives an expression's value. */
export function withRuntime(expression: string): string {
  return `"use strict";const{${Object.keys(RUNTIME).join()}}=runtime;return ${expression}`;
}
