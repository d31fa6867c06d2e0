import { SHORTHANDS, SITE_NOUNS, type Site } from "../check";
import { nearest, type Report, type Span } from "../diagnostics";
import { Value, type Annotation, type Annotations } from "../model";
import type { Written } from "./syntax";
import type { AnnotationRule } from "./types";
import { checkType, validate } from "./values";

export interface Annotated {
  site: Site;
  annotations: Annotations;
  pos: Span;
  /** A package is written once in each of its files. */
  written: Written[];
}

/** What a solver added is written nowhere, and so is shown at the nearest thing that is. */
function placeOf({ written, pos }: Annotated, name: string, parameter?: string): Span {
  const places = written.flatMap(({ node, pos: { source } }) =>
    (node?.annotations ?? []).filter((one) => one.name === name).map((annotation) => ({ source, annotation })),
  );
  for (const { source, annotation } of places) {
    const argument = annotation.args.find((one) => (one.name ?? "value") === parameter);
    if (argument) return source.span(argument.start, argument.end);
  }
  return places[0]?.source.span(places[0].annotation.start, places[0].annotation.end) ?? pos;
}

export function checkAnnotations(owner: Annotated, rules: AnnotationRule[], strict: boolean, report: Report): void {
  for (const [name, annotation] of Object.entries(owner.annotations)) {
    if (!annotation) continue;
    const own = rules.filter((rule) => rule.name === name);
    for (const rule of own) checkAnnotation(owner, annotation, rule, report);
    if (!strict || name === "next" || SHORTHANDS.has(name)) continue;

    if (own.length === 0) {
      const suggestion = nearest(name, [...rules.map((rule) => rule.name), "next", ...SHORTHANDS]);
      const details = { name, noun: SITE_NOUNS[owner.site], section: owner.site, suggestion };
      report("undeclared-annotation", placeOf(owner, name), details);
      continue;
    }
    const parameters = own.flatMap((rule) => rule.parameters);
    const declared = parameters.map((rule) => rule.name);
    for (const parameter of Object.keys(annotation)) {
      if (parameters.some(({ pattern }) => pattern.test(parameter))) continue;
      const details = { name, parameter, declared, suggestion: nearest(parameter, declared) };
      report("undeclared-parameter", placeOf(owner, name, parameter), details);
    }
  }
}

function checkAnnotation(owner: Annotated, annotation: Annotation, rule: AnnotationRule, report: Report): void {
  const { name } = rule;
  for (const { name: wanted, pattern, required, description, types, validators, pos } of rule.parameters) {
    const given = Object.keys(annotation).filter((parameter) => pattern.test(parameter));
    if (required && given.length === 0)
      report("parameter-required", placeOf(owner, name), { name, parameter: wanted, description, rule: pos });
    for (const parameter of given) {
      const [value, what] = [annotation[parameter]!, `\`${parameter}\` of \`@${name}\``];
      const at = placeOf(owner, name, parameter);
      const subject = value instanceof Value ? (value.scalar ?? value) : value;
      if (checkType(types, value, what, at, report)) validate(validators, subject, what, at, report);
    }
  }
  validate(rule.validators, annotation, `\`@${name}\``, placeOf(owner, name), report);
}
