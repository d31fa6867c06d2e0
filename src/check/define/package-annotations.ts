import type { Span } from "../../diagnostics";
import { createOpenRecord, NO_ANNOTATIONS, type Annotation, type AnnotationValue } from "../../model";
import type { NamedNode } from "../../syntax";
import { nameRange, type Scope } from "../state/scope";
import type { Unit } from "../state/unit";
import { deprecationOf, describeNamed } from "./annotations";

/** Each file has its own annotations, and the package has them all. Files may repeat a parameter if they agree. */
export function describePackage(unit: Unit): void {
  const whole = unit.package;
  const places = new Map<string, Span>();
  for (const scope of unit.scopes.values()) {
    const { file, part } = scope;
    const node = part.node.kind === "mod" ? part.node : part.node.package;
    if (!node) continue;
    const before = file.annotations;
    file.annotations = NO_ANNOTATIONS;
    describeNamed(scope, file, node, "package");
    whole.doc ??= file.doc;
    whole.comment ??= file.comment;
    mergeAnnotations(scope, node, places);
    // A `mod` that is opened twice in one file.
    if (before !== NO_ANNOTATIONS) file.annotations = whole.annotations;
  }
  whole.deprecated = deprecationOf(whole.annotations);
}

function mergeAnnotations(scope: Scope, node: NamedNode, places: Map<string, Span>): void {
  const { unit, file } = scope;
  for (const [annotation, parameters] of Object.entries(file.annotations)) {
    if (unit.package.annotations === NO_ANNOTATIONS) unit.package.annotations = createOpenRecord<Annotation>();
    const merged = (unit.package.annotations[annotation] ??= createOpenRecord());
    const args = node.annotations.flatMap((each) => (each.name === annotation ? each.args : []));
    for (const [name, value] of Object.entries(parameters!)) {
      const place = scope.span(args.find((argument) => (argument.name ?? "value") === name) ?? nameRange(node));
      const key = `${annotation} ${name}`;
      const first = places.get(key);
      if (!first) {
        places.set(key, place);
        merged[name] = value;
      } else if (!agree(merged[name], value)) {
        unit.report("duplicate-parameter", place, { name, first });
      }
    }
  }
}

function agree(a: AnnotationValue | undefined, b: AnnotationValue | undefined): boolean {
  return typeof a === typeof b && String(a) === String(b);
}
