import { placeToJson } from "../diagnostics";
import { aliasBounds, type Bounds } from "./bounds";
import type { Decl, Enum, Field, Generic, Method } from "./declarations";
import type * as Json from "./json-types";
import type { Annotations, AnnotationValue, Comment, Named } from "./named";
import type { Decls, File, Package, Project, SourceImport } from "./packages";
import { Type } from "./type";
import { Value } from "./value";

export function modelToJson(project: Project): Json.ModelJson {
  return { version: 1, block: "project", packages: project.packages.map(packageToJson) };
}

function packageToJson(owner: Package): Json.PackageJson {
  return {
    ...namedToJson(owner),
    imported: owner.imported,
    files: owner.files.map(fileToJson),
    imports: owner.imports.map(importToJson),
    decls: declsToJson(owner.decls),
    instances: owner.instances.map(typeToJson),
  };
}

function fileToJson(file: File): Json.FileJson {
  const { consts, enums, aliases, structs, unions, interfaces, list } = file.decls;
  return {
    ...namedToJson(file),
    path: file.path,
    package: file.package.name,
    imports: file.imports.map(importToJson),
    decls: {
      consts: fullNames(consts),
      enums: fullNames(enums),
      aliases: fullNames(aliases),
      structs: fullNames(structs),
      unions: fullNames(unions),
      interfaces: fullNames(interfaces),
      list: fullNames(list),
    },
  };
}

function importToJson({ block, path, target }: SourceImport): Json.ImportJson {
  return { block, path, target: target.path, package: target.package.name };
}

function declsToJson(decls: Decls): Json.DeclsJson {
  return {
    consts: decls.consts.map((decl) => ({
      ...declToJson(decl),
      value: valueToJson(decl.value),
      untyped: decl.untyped,
    })),
    enums: decls.enums.map((decl) => ({
      ...declToJson(decl),
      memberType: typeToJson(decl.memberType),
      backed: decl.backed,
      flags: decl.flags,
      ...numberedToJson(decl),
      members: decl.members.map((member) => ({
        ...namedToJson(member),
        value: valueToJson(member.value),
        aliasOf: member.aliasOf?.name ?? null,
      })),
    })),
    aliases: decls.aliases.map((decl) => ({
      ...declToJson(decl),
      target: typeToJson(decl.target),
      bounds: boundsToJson(decl.bounds),
    })),
    structs: decls.structs.map((decl) => ({
      ...declToJson(decl),
      ...numberedToJson(decl),
      shape: decl.shape,
      typeParams: decl.typeParams.map((param) => param.name),
      fields: decl.fields.map(fieldToJson),
    })),
    unions: decls.unions.map((decl) => ({
      ...declToJson(decl),
      ...numberedToJson(decl),
      typeParams: decl.typeParams.map((param) => param.name),
      variants: decl.variants.map((variant) => ({
        ...namedToJson(variant),
        type: variant.type && typeToJson(variant.type),
        number: String(variant.number),
        recursive: variant.recursive,
      })),
    })),
    interfaces: decls.interfaces.map((decl) => ({ ...declToJson(decl), methods: decl.methods.map(methodToJson) })),
    list: fullNames(decls.list),
  };
}

function numberedToJson({ open, reserved, reservedRanges, reservedNames }: Enum | Generic): Json.NumberedJson {
  return {
    open,
    reserved: reserved.map(String),
    reservedRanges: reservedRanges.map((range) => range.map(String)),
    reservedNames: [...reservedNames],
  };
}

function boundsToJson(bounds: Bounds | null): Json.BoundsJson | null {
  return (
    bounds && { ...bounds, min: bounds.min && valueToJson(bounds.min), max: bounds.max && valueToJson(bounds.max) }
  );
}

function fieldToJson(field: Field): Json.FieldJson {
  return {
    ...namedToJson(field),
    type: typeToJson(field.type),
    number: String(field.number),
    optional: field.optional,
    default: field.default && valueToJson(field.default),
    recursive: field.recursive,
    bounds: boundsToJson(field.bounds),
    delta: field.delta,
  };
}

function methodToJson(method: Method): Json.MethodJson {
  return {
    ...namedToJson(method),
    params: method.params.map((param) => ({
      ...namedToJson(param),
      type: typeToJson(param.type),
      optional: param.optional,
      mut: param.mut,
    })),
    result: { type: method.result.type && typeToJson(method.result.type) },
    error: method.error,
    mut: method.mut,
  };
}

function declToJson<Of extends Decl>(decl: Of): Json.DeclJson<Of["block"]> {
  const { fullName, file, type } = decl;
  return { ...namedToJson(decl), fullName, package: file.package.name, file: file.path, type: typeToJson(type) };
}

function namedToJson<Of extends Named | Package | File>(named: Of): Json.NamedJson<Of["block"]> {
  return {
    block: named.block,
    name: named.name,
    annotations: annotationsToJson(named.annotations),
    doc: commentToJson(named.doc),
    comment: commentToJson(named.comment),
    deprecated: named.deprecated && { ...named.deprecated },
    pos: placeToJson(named.pos),
  };
}

function commentToJson(comment: Comment | null): Json.CommentJson | null {
  return comment && { text: comment.text, lines: comment.lines };
}

function annotationsToJson(annotations: Annotations): Json.NamedJson<unknown>["annotations"] {
  return mapRecord(annotations, (parameters) => mapRecord(parameters, annotationValueToJson));
}

function annotationValueToJson(value: AnnotationValue): Json.AnnotationValueJson {
  if (value instanceof Type) return typeToJson(value);
  if (value instanceof Value) return valueToJson(value);
  return typeof value === "bigint" ? String(value) : value;
}

function typeToJson(type: Type): Json.TypeJson {
  const { block, kind, bits, keyType, elemType, n, decl, args, param } = type;
  const bounds = boundsToJson(aliasBounds(type));
  return {
    block,
    kind,
    ...(bits !== null && { bits }),
    ...(keyType && { keyType: typeToJson(keyType) }),
    ...(elemType && { elemType: typeToJson(elemType) }),
    ...(n !== null && { n }),
    ...(decl && { decl: decl.fullName }),
    ...(args.length > 0 && { args: args.map(typeToJson) }),
    ...(param && { param: param.name }),
    ...(bounds && { bounds }),
  };
}

function valueToJson({ block, type, scalar, member, items, entries }: Value): Json.ValueJson {
  return {
    block,
    type: typeToJson(type),
    ...(scalar !== null && { value: typeof scalar === "bigint" ? String(scalar) : scalar }),
    ...(member && { member: member.name }),
    ...(items && { items: items.map(valueToJson) }),
    ...(entries && {
      entries: entries.map(({ key, value }) => ({ key: valueToJson(key), value: valueToJson(value) })),
    }),
  };
}

function fullNames(decls: readonly Decl[]): string[] {
  return decls.map((decl) => decl.fullName);
}

/** `Object.fromEntries` keeps `__proto__` as a plain key, where assigning it would not. */
function mapRecord<From, To>(record: Record<string, From | undefined>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(
    Object.entries(record).flatMap(([key, value]) => (value === undefined ? [] : [[key, map(value)]])),
  );
}
