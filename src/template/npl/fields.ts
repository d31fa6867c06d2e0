import { fail, nearest, Span } from "../../diagnostics";
import { Comment, EnumMember, File, Named, Package, Parameter, Type, Value } from "../../model";
import type { Decl, SourceImport } from "../../model";
import { badArgument } from "../helpers/helper";
import { describeValue, findProperty, hasProperty, isOpen, itemOf, plain, propertyNames } from "../values";
import { actualType, Kind, usedKinds } from "./kinds";
import { Time } from "./time";
import { annotated, Float, format, formatDoc } from "./values";

// The model in the original's spelling. Any property answers to its name with a capital; these are the ones that differ.

/** A function with more than the owner among its parameters is a method. */
type Fields<Owner> = Record<string, (owner: Owner, ...args: never[]) => unknown>;
type Container = Package | File;

const OF_ANYTHING: Fields<{ block?: string }> = { Typeof: ({ block }) => block, String: format };

const OF_NODE: Fields<Named | Container> = { NamePos: ({ pos }) => pos };

const OF_TYPE: Fields<Type> = {
  Actual: actualType,
  Name: (type) => format(actualType(type)),
  Kind: (type) => Kind.of(type),
  ElemType: (type) => actualType(type).elemType,
  KeyType: (type) => actualType(type).keyType,
  N: (type) => actualType(type).n,
  Decl: (type) => actualType(type).decl,
  IsOptional: (type) => type.resolved.kind === "optional",
  UsedKinds: usedKinds,
};

/** For the annotations or the value of something, what that is. */
const holders = new WeakMap<object, Named>();

function actualValue(value: Value): unknown {
  return typeof value.scalar === "number" ? new Float(Number(String(value))) : plain(value);
}

function memberOf(value: Value): EnumMember | null {
  const holder = holders.get(value);
  return holder instanceof EnumMember ? holder : value.member;
}

const OF_VALUE: Fields<Value> = {
  Actual: actualValue,
  Any: actualValue,
  Enum: (value) => memberOf(value)?.decl ?? null,
  IsFirst: (value) => memberOf(value)?.isFirst ?? false,
  IsLast: (value) => memberOf(value)?.isLast ?? false,
  Pos: (value) => holders.get(value)?.pos ?? null,
};

const OF_COMMENT: Fields<Comment> = {
  Format: (doc, prefix: unknown, ...ends: unknown[]) => formatDoc(doc, format(prefix), ...ends.map(format)),
};

const OF_LIST: Fields<unknown[]> = {
  List: (list) => [...list],
  TrimmedList: (list) => {
    const byPackage = new Map((list as SourceImport[]).toReversed().map((item) => [item.target.package.name, item]));
    return [...byPackage.keys()].sort().map((name) => byPackage.get(name));
  },
};

function declares(owner: Container, subject: unknown): boolean {
  const decl = subject instanceof Type ? actualType(subject).decl : subject;
  return !(decl instanceof Named) || decl.package === owner || decl.file === owner;
}

/** A member of an enum is named as `Color.Red`. */
function lookUp({ decls }: Container, name: unknown, wanted: "type" | "value"): unknown {
  const symbols = decls.list.flatMap((decl): [string, Type | Value][] => [
    [decl.name, decl.block === "const" ? decl.value : decl.type],
    ...(decl.block === "enum" ? decl.members : []).map((member): [string, Value] => {
      holders.set(member.value, member);
      return [`${decl.name}.${member.name}`, member.value];
    }),
  ]);
  const found = new Map(symbols.filter(([, symbol]) => symbol.block === wanted));
  const text = format(name);
  return (
    found.get(text) ??
    fail("unknown-symbol", undefined, { name: text, wanted, suggestion: nearest(text, found.keys()) })
  );
}

const OF_KIND: Fields<Kind> = {
  Compatible: (kind, other: unknown) =>
    other instanceof Kind ? kind.compatible(other) : badArgument(".Compatible", "a kind", other),
};

const OF_TIME: Fields<Time> = { Format: (time, layout: unknown) => time.format(format(layout)) };

const OF_CONTAINER: Fields<Container> = {
  LookupLocalType: (owner, name: unknown) => lookUp(owner, name, "type"),
  LookupLocalValue: (owner, name: unknown) => lookUp(owner, name, "value"),
  Has: declares,
  Contains: declares,
  Types: ({ decls }) => decls.list.flatMap((decl) => (decl.block === "const" ? [] : decl.type)),
  UsedKinds: ({ decls }) => usedKinds(decls.list),
};

const OF_DECL: Fields<Decl> = { UsedKinds: (decl) => usedKinds([decl]) };
const OF_PARAMETER: Fields<Parameter> = { Method: ({ decl }) => decl };
const OF_POSITION: Fields<Span> = { Filename: ({ path }) => path, IsValid: () => true };

const hasKind = (kinds: Set<string>, kind: unknown): boolean => kinds.has(format(kind).toLowerCase());
const OF_KINDS: Fields<Set<string>> = { Has: hasKind, Contains: hasKind };

const hasKey = (record: object, key: unknown): boolean => format(key) in record;
const OF_RECORD: Fields<object> = { Has: hasKey, Contains: hasKey };

/** The model keeps no places of annotations, so these are of the name that one stands on. */
const placeOf = (annotation: object): Span => annotated.get(annotation)!.pos;
const OF_ANNOTATION: Fields<object> = {
  Pos: placeOf,
  NamePos: (annotation, parameter: unknown) => (hasKey(annotation, parameter) ? placeOf(annotation) : null),
  ValuePos: (annotation, parameter: unknown) => (hasKey(annotation, parameter) ? placeOf(annotation) : null),
};

/** What a path through nothing gives, where that is not nothing again. */
const OF_NOTHING = new Map<string, unknown>(
  Object.entries({ Has: false, Contains: false, Text: "", String: "", Format: "" }),
);

function tablesOf(owner: unknown): Fields<never>[] {
  if (isOpen(owner)) return annotated.has(owner) ? [OF_RECORD, OF_ANNOTATION] : [OF_RECORD];
  if (owner instanceof Named)
    return [OF_NODE, OF_ANYTHING, owner instanceof Parameter ? OF_PARAMETER : "fullName" in owner ? OF_DECL : {}];
  if (owner instanceof Type) return [OF_TYPE, OF_ANYTHING];
  if (Array.isArray(owner)) return [OF_LIST, OF_ANYTHING];
  if (owner instanceof Value) return [OF_VALUE, OF_ANYTHING];
  if (owner instanceof Comment) return [OF_COMMENT, OF_ANYTHING];
  if (owner instanceof Package || owner instanceof File) return [OF_CONTAINER, OF_NODE, OF_ANYTHING];
  if (owner instanceof Kind) return [OF_KIND, OF_ANYTHING];
  if (owner instanceof Time) return [OF_TIME, OF_ANYTHING];
  if (owner instanceof Span) return [OF_POSITION, OF_ANYTHING];
  return owner instanceof Set ? [OF_KINDS] : [OF_ANYTHING];
}

/** What a list or map of the schema has under a key, as Go's own would give it. */
export function dataOf(owner: Value, key: string): unknown {
  const found = itemOf(owner, key);
  return found instanceof Value && found.type.isFloat ? actualValue(found) : found;
}

export function entryOf(record: Record<string, unknown>, key: string): unknown {
  const entry = record[key];
  if (isOpen(entry) && holders.has(record)) annotated.set(entry, holders.get(record)!);
  const isFloat = annotated.has(record) && entry instanceof Value && entry.type.isFloat;
  return isFloat ? actualValue(entry) : entry;
}

/** `owner.Name`, with the arguments that follow it. */
export function field(owner: unknown, name: string, ...args: unknown[]): unknown {
  if (owner === null || owner === undefined) return OF_NOTHING.has(name) ? OF_NOTHING.get(name) : owner;
  const isMap = owner instanceof Value && owner.entries !== null && args.length === 0;
  const item = isMap && name !== "length" ? dataOf(owner, name) : undefined;
  if (item !== undefined) return item;
  const isKey = isOpen(owner) && name in owner && args.length === 0;
  const special = isKey ? undefined : tablesOf(owner).find((table) => Object.hasOwn(table, name))?.[name];
  const least = Math.max(0, (special?.length ?? 0) - 1);
  const most = special === OF_COMMENT.Format ? 3 : least;
  if (args.length < least || args.length > most) {
    if (!special && !isOpen(owner)) propertyOf(owner, name);
    fail("helper-arguments", undefined, { helper: `.${name}`, arity: [least, most], found: args.length });
  }
  if (special) return special(owner as never, ...(args as never[]));
  if (isOpen(owner)) return entryOf(owner, name);
  if (isMap && !hasProperty(owner, name.charAt(0).toLowerCase() + name.slice(1))) return undefined;
  const value = propertyOf(owner, name);
  if ((isOpen(value) || value instanceof Value) && hasProperty(owner, "annotations"))
    holders.set(value, owner as Named);
  return value;
}

function propertyOf(owner: unknown, name: string): unknown {
  const own = [name, name.charAt(0).toLowerCase() + name.slice(1)].find((spelling) => hasProperty(owner, spelling));
  if (own !== undefined) return findProperty(owner, own);
  const general = propertyNames(owner).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const names = [...new Set([...general, ...tablesOf(owner).flatMap(Object.keys)])].sort();
  return fail("unknown-property", undefined, {
    name,
    owner: describeValue(owner),
    names,
    suggestion: nearest(name, names),
  });
}
