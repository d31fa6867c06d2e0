import protobuf, { type Enum, type Service, type Type } from "protobufjs";
import { MAX_FIELD_NUMBER } from "../check";
import { quote } from "../constant";
import { convertCase } from "../target";
import { fieldText } from "./fields";
import { keptName, memberNames } from "./names";
import { optionsIn, optionsOf, type Options } from "./options";
import type { Block, Statement } from "./outline";
import type { Scope } from "./scope";
import { annotations, closing, commentedOut, commentsOf, written, type Notes, type Parameters } from "./text";
import { isGroup, type Declared } from "./types";
import { isWellKnown } from "./well-known";

/** A longer range is not spelt out. */
const LONGEST_LISTED = 8;

export function declarationText(scope: Scope, declared: Declared): string {
  const { object, statement, file, path } = declared;
  const name = scope.conversion.names.get(declared)!;
  const options = optionsIn(statement.body);
  options.take("allow_alias");
  const isDeprecated = options.take("deprecated") === "true";
  const { head, body, notes } =
    object instanceof protobuf.Type
      ? message(scope, declared, name)
      : object instanceof protobuf.Enum
        ? enumeration(scope, declared, name)
        : service(scope, declared, name);
  const isLikeCall = scope.conversion.callNames.has(declared.fullName);
  const kept = path.length === 1 && (isLikeCall ? object.name : keptName(name, object.name, "pascal"));
  const isExternal = isWellKnown(file.name) && (!file.isGiven || scope.conversion.external.has(file));
  const lines = annotations({
    marks: [isDeprecated && "deprecated", !(object instanceof protobuf.Service) && "open"],
    parameters: { ...notes?.parameters, ...reservations(object), protobuf_name: kept && quote(kept) },
    hints: [isExternal && "external"],
    options: scope.keep(options, statement),
  });
  // A group's comments are with its field.
  const own = isGroup(statement) ? { ...statement, above: "", beside: "" } : statement;
  return written(own, [...lines, `${head} {\n${body}${closing(statement.body)}}`]);
}

interface Parts {
  head: string;
  body: string;
  notes?: Notes;
}

/** What stands among the members of any declaration. Nothing for a member. */
export function otherText(scope: Scope, statement: Statement): string | undefined {
  const { keyword } = statement;
  if (keyword === "option" || keyword === "reserved") return commentsOf(statement);
  if (keyword !== "extend" && keyword !== "extensions") return undefined;
  scope.warn("extension", statement);
  return `\n${commentedOut(statement, scope.file.source.text)}\n`;
}

function eachMember(scope: Scope, { statements }: Block, text: (member: Statement) => string): string {
  return statements.map((statement) => otherText(scope, statement) ?? text(statement)).join("");
}

function message(scope: Scope, owner: Declared, name: string): Parts {
  const { fieldsArray } = owner.object as Type;
  const { statements } = owner.statement.body;
  const oneofs = statements.filter(({ keyword }) => keyword === "oneof");
  const isUnion =
    oneofs.length === 1 &&
    fieldsArray.every(
      ({ partOf, id, name }) => partOf?.name === oneofs[0]!.name.text && id <= MAX_FIELD_NUMBER && name !== "variant",
    ) &&
    !oneofs[0]!.body.statements.some(isGroup) &&
    fieldsArray.length > 0;
  let hasZeros = false;
  const noteZero = (): boolean => (hasZeros = true);
  const body = eachMember(scope, owner.statement.body, (statement) => {
    if (statement.keyword === "message" || statement.keyword === "enum") return "";
    if (statement.keyword !== "oneof") return fieldText(scope, statement, { owner, noteZero });
    const kept = scope.keep(optionsIn(statement.body), statement).map((option) => `// option ${option};`);
    const heading = isUnion ? kept : [`// At most one of these is set: ${statement.name.text}.`, ...kept];
    const members = eachMember(scope, statement.body, (field) =>
      fieldText(scope, field, { owner, oneof: statement, isVariant: isUnion }),
    );
    return `\n${written(statement, heading)}\n${members}${closing(statement.body)}\n`;
  });
  if (isUnion) return { head: `union ${name}`, body };
  return { head: `struct ${name}`, body, notes: { parameters: { zero_defaults: hasZeros } } };
}

function enumeration(scope: Scope, { object, statement }: Declared, name: string): Parts {
  const { values } = object as Enum;
  const names = memberNames(object.name, Object.keys(values));
  if (names.size === 0) scope.refuse(statement, "an enum needs a value");
  else if (scope.file.syntax === "proto3" && Object.values(values)[0] !== 0)
    scope.refuse(statement, "in proto3 an enum's first value is 0");
  const body = eachMember(scope, statement.body, (member) => {
    const value = values[member.name.text]!;
    if (value !== (value | 0)) scope.refuse(member, "an enum's value has 32 bits, with a sign");
    return written(member, [
      ...annotations(memberNotes(scope, member, optionsOf(member))),
      `${names.get(member.name.text)} = ${value};`,
    ]);
  });
  return { head: `enum ${name} : int32`, body };
}

function memberNotes(scope: Scope, member: Statement, options: Options): Notes {
  return { marks: [options.take("deprecated") === "true" && "deprecated"], options: scope.keep(options, member) };
}

function service(scope: Scope, owner: Declared, name: string): Parts {
  const body = eachMember(scope, owner.statement.body, (statement) => {
    const method = (owner.object as Service).methods[statement.name.text];
    if (!method) return "";
    const [request, response] = [method.requestType, method.responseType].map((type) => {
      const declared = scope.types.require(type, owner, statement);
      if (declared?.object instanceof protobuf.Enum) scope.refuse(statement, `\`${type}\` is no message`);
      if (declared?.fullName !== "google.protobuf.Empty") return declared && scope.reference(declared);
      return void scope.replace(declared);
    });
    if (method.requestStream || method.responseStream) scope.warn("stream", statement);
    const own = convertCase(method.name, "camel");
    const kept = keptName(own, method.name, "pascal");
    const notes: Notes = {
      ...memberNotes(scope, statement, optionsIn(statement.body)),
      parameters: { error: true, protobuf_name: kept && quote(kept) },
      hints: [method.requestStream && "stream_in", method.responseStream && "stream_out"],
    };
    const inside = commentsOf({ ...statement, above: "", beside: "" });
    return (
      inside +
      written(statement, [
        ...annotations(notes),
        `${own}(${request ? `${request} request` : ""})${response ? ` ${response}` : ""};`,
      ])
    );
  });
  return { head: `interface ${name}`, body };
}

function reservations(object: Declared["object"]): Parameters {
  const all = object instanceof protobuf.Service ? [] : (object.reserved ?? []);
  const ranges = all.filter((entry) => typeof entry !== "string") as [number, number][];
  const isShort = ([first, last]: [number, number]): boolean => last - first < LONGEST_LISTED;
  const list = (items: unknown[]): string | undefined => (items.length > 0 ? `[${items.join(", ")}]` : undefined);
  const names = all.filter((entry) => typeof entry === "string");
  const members =
    object instanceof protobuf.Enum && memberNames(object.name, [...Object.keys(object.values), ...names]);
  const taken =
    object instanceof protobuf.Enum ? [...memberNames(object.name, Object.keys(object.values)).values()] : [];
  return {
    reserved: list(
      ranges.filter(isShort).flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, n) => first + n)),
    ),
    reserved_ranges: list(ranges.filter((range) => !isShort(range)).map(list)),
    reserved_names: list(
      names
        .map((name) => (members && !taken.includes(members.get(name)!) ? members.get(name)! : name))
        .map((name) => quote(name)),
    ),
  };
}
