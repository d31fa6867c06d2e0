import type { Interface, Method } from "../model";
import type { Comparison } from "./change";
import { compareSettings, label } from "./common";
import { byName, pairUp } from "./pairs";

export function compareInterfaces(before: Interface, after: Interface, comparison: Comparison): void {
  const { note } = comparison;
  const { pairs, removed, added } = pairUp<Method>(before.methods, after.methods, [byName]);
  for (const method of removed) note("removed", method, `${label(method)} was removed`, { source: true });
  // Every implementation now lacks it.
  for (const method of added) note("added", method, `${label(method)} was added`, { source: true });
  for (const [old, method] of pairs) {
    compareSettings(old, method, comparison);
    if (isSameSignature(old, method, comparison))
      method.params.forEach((param, index) => compareSettings(old.params[index]!, param, comparison));
    else note("signature", method, `the signature of ${label(method)} changed`, { source: true });
  }
}

/** The names of parameters count, since some languages pass arguments by name. */
function isSameSignature(before: Method, after: Method, { isSame }: Comparison): boolean {
  const [was, is] = [before.result.type, after.result.type];
  return (
    before.error === after.error &&
    before.mut === after.mut &&
    (was && is ? isSame(was, is) : was === is) &&
    before.params.length === after.params.length &&
    before.params.every(({ name, mut, type }, index) => {
      const param = after.params[index]!;
      return name === param.name && mut === param.mut && isSame(type, param.type);
    })
  );
}
