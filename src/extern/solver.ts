import { nearest, type Report } from "../diagnostics";
import { createOpenRecord, type Annotation, type Decl, type Member, type Package, type Project } from "../model";
import { runProgram, type Program, type RunContext } from "./program";
import { Reply, type JsonObject } from "./reply";
import { isEcho, parseExactly, valueFromJson, valueToJsonText } from "./solver-values";

type Annotated = Package | Decl | Member;

const EXPECTED = '{"annotations": {ID: {"params": {NAME: {"name": NAME, "value": VALUE}}}}}';

/** Runs an annotation's solver, and puts the parameters that it sends into the model. */
export async function runSolver(
  project: Project,
  annotation: string,
  program: Program,
  context: RunContext,
  report: Report,
): Promise<void> {
  const everything = project.packages.flatMap((owner) => [owner, ...owner.decls.list.flatMap(withMembers)]);
  const owners = everything.filter((owner) => owner.annotations[annotation]);
  if (owners.length === 0) {
    const near = nearest(annotation, new Set(everything.flatMap((owner) => Object.keys(owner.annotations))));
    if (near) report("solver-unused", undefined, { annotation, nearest: near });
    return;
  }
  owners.sort(bySourceOrder(project));
  const input = requestFor(owners, annotation);
  const reply: Reply = new Reply(
    await runProgram(`the solver for @${annotation}`, program, { input }, context),
    EXPECTED,
  );
  const byId = new Map(owners.map((owner, index) => [String(annotationId(index)), owner]));
  const { annotations } = parseExactly(reply.text) as JsonObject;
  for (const [id, solved] of Object.entries(annotations === null ? {} : reply.object(annotations, "`annotations`"))) {
    const owner = byId.get(id) ?? reply.reject(`it was sent no annotation with the id ${JSON.stringify(id)}`);
    const params = reply.object(
      reply.object(solved, `annotation ${id}`).params ?? {},
      `\`params\` of annotation ${id}`,
    );
    const updated = withParams(owner.annotations[annotation]!, params, reply);
    for (const holder of owner.block === "package" ? [owner, ...owner.files] : [owner]) {
      if (!holder.annotations[annotation]) continue;
      holder.annotations = Object.assign(createOpenRecord(), holder.annotations, { [annotation]: updated });
    }
  }
}

function withMembers(decl: Decl): Annotated[] {
  switch (decl.block) {
    case "enum":
      return [decl, ...decl.members];
    case "struct":
      return [decl, ...decl.fields];
    case "union":
      return [decl, ...decl.variants];
    case "interface":
      return [decl, ...decl.methods.flatMap((method) => [method, ...method.params])];
    default:
      return [decl];
  }
}

function bySourceOrder(project: Project): (a: Annotated, b: Annotated) => number {
  const rank = new Map(project.files.map((file, index) => [file, index]));
  return (a, b) => rank.get(a.file)! - rank.get(b.file)! || a.pos.start - b.pos.start;
}

const objectId = (index: number): number => 2 * index + 1;
const annotationId = (index: number): number => 2 * index + 2;

function fullNameOf(owner: Annotated): string {
  if (owner.block === "package") return owner.name;
  return "decl" in owner ? `${fullNameOf(owner.decl)}.${owner.name}` : owner.fullName;
}

function requestFor(owners: Annotated[], annotation: string): string {
  const objects = owners.map((owner, index) => {
    const { name, block: type, package: pkg, file } = owner;
    const id = objectId(index);
    return [id, { id, name, type, pkg: pkg.name, file: file.path, fullName: fullNameOf(owner) }] as const;
  });
  const annotations = owners.map((owner, index) => {
    const params = Object.entries(owner.annotations[annotation]!).map(([key, value]) => {
      const name = JSON.stringify(key);
      return `${name}:{"name":${name},"value":${valueToJsonText(value!)}}`;
    });
    const id = annotationId(index);
    return `"${id}":{"id":${id},"object":${objectId(index)},"params":{${params.join(",")}}}`;
  });
  return `{"objects":${JSON.stringify(Object.fromEntries(objects))},"annotations":{${annotations.join(",")}}}\n`;
}

function withParams(annotation: Annotation, params: JsonObject, reply: Reply): Annotation {
  const updated: Annotation = Object.assign(createOpenRecord(), annotation);
  for (const [name, param] of Object.entries(params)) {
    const { value } = param === null ? { value: null } : reply.object(param, `the parameter \`${name}\``);
    const sent = annotation[name];
    if (value === undefined) reply.reject(`the parameter \`${name}\` has no \`value\``);
    if (value === null) delete updated[name];
    // An echo would turn a type or a duration into a plain string or number.
    else if (sent === undefined || !isEcho(parseExactly(valueToJsonText(sent)), value)) {
      updated[name] = valueFromJson(value) ?? reply.reject(`the value of \`${name}\` is none that a schema can hold`);
    }
  }
  return updated;
}
