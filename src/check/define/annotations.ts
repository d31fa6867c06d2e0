import { nearest } from "../../diagnostics";
import {
  availabilityFault,
  Comment,
  createOpenRecord,
  NO_ANNOTATIONS,
  type Annotation,
  type Annotations,
  type AnnotationValue,
  type Deprecation,
  type File,
  type Named,
} from "../../model";
import type { AnnotationNode, ArgumentNode, NamedNode, Range } from "../../syntax";
import { readBuiltin, readCustom } from "../evaluate/annotation-values";
import type { Site } from "../state/next-parameters";
import type { Context, Target } from "../state/scope";
import * as next from "../state/next-parameters";

const DEPRECATED_PARAMETERS = ["message", "since", "value"];

/** Gives a piece of the model the comments and annotations of its syntax. A field's `default` is left to the field. */
export function describeNamed(context: Context, named: Named | File, node: NamedNode, site: Site): void {
  if (node.doc !== null) named.doc = new Comment("doc", node.doc);
  if (node.comment !== null) named.comment = new Comment("comment", node.comment);
  const { scope } = context;
  if (scope.references && scope.part.loaded.source.text.startsWith(node.name, node.nameStart)) {
    const target = (site === "package" ? named.package : named) as Target;
    scope.record(node.nameStart, node.nameStart + node.name.length, target, true);
  }
  if (node.annotations.length === 0) return;
  named.annotations = readAnnotations(context, node.annotations, site, named.annotations);
  named.deprecated = deprecationOf(named.annotations);
}

export function deprecationOf({ next, deprecated }: Annotations): Deprecation | null {
  const reason = next?.deprecated;
  if (reason === undefined || reason === false) return null;
  return { message: typeof reason === "string" ? reason : "", since: String(deprecated?.since ?? "") };
}

function readAnnotations(
  context: Context,
  nodes: readonly AnnotationNode[],
  site: Site,
  earlier: Annotations,
): Annotations {
  const annotations = earlier === NO_ANNOTATIONS ? createOpenRecord<Annotation | undefined>() : earlier;
  const places = new Map<string, Range>();
  const isFirst = (annotation: string, name: string, at: Range): boolean => {
    const key = `${annotation} ${annotation === "deprecated" && name === "value" ? "message" : name}`;
    const first = places.get(key);
    if (first) context.scope.report("duplicate-parameter", at, { name, first: context.scope.span(first) });
    else places.set(key, at);
    return !first;
  };

  for (const node of nodes) {
    const annotation = (annotations[node.name] ??= createOpenRecord());
    if (next.SHORTHANDS.has(node.name) && !checkSite(context, node, node.name, site)) continue;
    for (const argument of node.args) {
      const name = argument.name ?? "value";
      if (!isFirst(node.name, name, argument)) continue;
      const value = readArgument(context, node.name, argument, site);
      if (value !== undefined) annotation[name] = value;
    }
  }
  for (const node of nodes) {
    if (next.SHORTHANDS.has(node.name) && next.standsOn(next.nextParameter(node.name)!, site)) {
      copyShorthand(context, annotations, node, places.get(`next ${node.name}`));
    }
  }
  return annotations;
}

function copyShorthand(
  context: Context,
  annotations: Annotations,
  node: AnnotationNode,
  spelt: Range | undefined,
): void {
  const { name } = node;
  const { message, value } = annotations[name]!;
  const parameters = (annotations.next ??= createOpenRecord());
  const [short, long] = [message ?? value ?? true, parameters[name]];
  if (long === undefined || (long === true && typeof short === "string")) parameters[name] = short;
  else if (spelt && long !== short && !(short === true && typeof long === "string")) {
    context.scope.report("duplicate-parameter", node, { name, first: context.scope.span(spelt) });
  }
}

function readArgument(
  context: Context,
  annotation: string,
  argument: ArgumentNode,
  site: Site,
): AnnotationValue | undefined {
  if (annotation === "next") return readNextArgument(context, argument, site);
  if (!next.SHORTHANDS.has(annotation)) return readCustom(context, argument);

  const name = argument.name ?? "value";
  if (annotation === "deprecated" && DEPRECATED_PARAMETERS.includes(name)) {
    return readBuiltin(
      context,
      argument,
      argument.name ?? annotation,
      name === "value" ? "switch or string" : "string",
    );
  }
  if (name === "value") return readBuiltin(context, argument, annotation, "switch");
  const valid = annotation === "deprecated" ? ["message", "since"] : [];
  const details = { annotation, name, valid, suggestion: nearest(name, valid) };
  return context.scope.report("unknown-parameter", parameterName(argument), details);
}

function readNextArgument(context: Context, argument: ArgumentNode, site: Site): AnnotationValue | undefined {
  const { scope } = context;
  const { name } = argument;
  const parameter = name === null ? undefined : next.nextParameter(name);
  if (name === null || !parameter) {
    const suggestion = name === null ? undefined : next.nearestNextParameter(name, site);
    const details = { annotation: "next", name, valid: next.nextParameterNames(site, ["L"]), suggestion };
    return scope.report("unknown-parameter", parameterName(argument), details);
  }
  if (!checkSite(context, parameterName(argument), name, site) || parameter.takes === "value") return undefined;
  const value = readBuiltin(context, argument, name, parameter.takes);
  const fault = name === "available" && typeof value === "string" && availabilityFault(value);
  return fault ? scope.report("invalid-availability", argument.value!, { fault }) : value;
}

function checkSite({ scope }: Context, at: Range, name: string, site: Site): boolean {
  const parameter = next.nextParameter(name)!;
  if (next.standsOn(parameter, site)) return true;
  scope.report("misplaced-parameter", at, {
    name,
    site: next.SITE_NOUNS[site],
    sites: parameter.sites!.map((valid) => next.SITE_NOUNS[valid]),
    suggestion: next.nearestNextParameter(name, site),
  });
  return false;
}

function parameterName(argument: ArgumentNode): Range {
  const { name, start } = argument;
  return name === null ? argument : { start, end: start + name.length };
}
