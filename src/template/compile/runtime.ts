import { equal } from "../helpers/logic";
import { alignWith, changeIndent, indentLines, joinItems, trimLastBreak } from "../layout";
import { Loop, renderSection } from "../loop";
import { renderPartial, withInlines } from "../partials";
import { unextended } from "../stand-ins";
import { callUserHelper } from "../user-helpers";
import { findData, getData, getProperty, hasProperty, isOpen, isTrue, toText } from "../values";

/** What compiled code may call by name. */
export const RUNTIME = {
  alignWith,
  callUserHelper,
  changeIndent,
  equal,
  findData,
  getData,
  getProperty,
  hasProperty,
  indentLines,
  isOpen,
  isTrue,
  joinItems,
  Loop,
  renderPartial,
  renderSection,
  toText,
  trimLastBreak,
  unextended,
  withInlines,
};

/** The body of a function of `runtime` that gives an expression's value. */
export function withRuntime(expression: string): string {
  return `"use strict";const{${Object.keys(RUNTIME).join()}}=runtime;return ${expression}`;
}
