import { isUtf8 } from "node:buffer";
import protobuf, { type Field, type Type } from "protobufjs";
import { MAX_OPEN_FIELD_NUMBER } from "../check";
import { quote } from "../constant";
import { keptName } from "./names";
import { bytesOf, oneLine, type Statement } from "./outline";
import { optionsIn, optionsOf, type Options } from "./options";
import type { Scope } from "./scope";
import { annotations, written, type Notes } from "./text";
import { fieldOf, isGroup, SCALARS, type Declared } from "./types";
import { OWN_TYPES, WRAPPERS } from "./well-known";

/** Where a field stands. */
export interface Place {
  owner: Declared;
  oneof?: Statement;
  isVariant?: boolean;
  /** Hears of each field that is empty or zero where it is left out. */
  noteZero?(): unknown;
}

export function fieldText(scope: Scope, statement: Statement, place: Place): string {
  const { owner, oneof, isVariant } = place;
  const field = fieldOf(owner.object as Type, statement)!;
  if (field.id < 1 || field.id > MAX_OPEN_FIELD_NUMBER || (field.id >= 19_000 && field.id < 20_000))
    scope.refuse(statement, `a field's number is from 1 to ${MAX_OPEN_FIELD_NUMBER}, and not from 19000 to 19999`);
  const options = optionsOf({ ...statement, body: { statements: [], below: "" } });
  const feature = (name: string): string | undefined =>
    options.take(`features.${name}`) ?? optionsIn(owner.file.outline).take(`features.${name}`);
  const { type, declared, hint } = valueType(scope, field, statement, owner);
  const isMessage = declared?.object instanceof protobuf.Type;
  const key = field instanceof protobuf.MapField ? field.keyType : undefined;
  const [presence, encoding] = [feature("field_presence"), feature("repeated_field_encoding")];
  const { syntax } = owner.file;

  const isImplicit = syntax === "proto3" ? statement.keyword !== "optional" : presence === "IMPLICIT";
  const isRequired = saysRequired(statement) && !(declared && requires(scope, declared, owner));
  const isOptional = !isVariant && !isRequired && (isMessage || oneof !== undefined || !isImplicit);
  const whole = key
    ? `map<${SCALARS[key]}, ${type}>`
    : field.repeated
      ? `vector<${type}>`
      : isOptional
        ? `optional<${type}>`
        : type;
  if (key || field.repeated || (!isOptional && !isRequired)) place.noteZero?.();
  const isZigzag = /^sint/.test(field.type) && !key && !field.repeated && !isVariant;
  const isPacked = (options.take("packed") ?? String(syntax !== "proto2" && encoding !== "EXPANDED")) === "true";
  const canPack = field.repeated && !key && !isMessage && !/^(string|bytes)$/.test(field.type);
  const isDelimited = isGroup(statement) || (isMessage && !key && feature("message_encoding") === "DELIMITED");
  if (isDelimited) scope.warn("group", statement);

  const name = isGroup(statement) ? field.name.replace(/(?<=[a-z\d])(?=[A-Z])/g, "_").toLowerCase() : field.name;
  const jsonName = options.takeTokens("json_name");
  const kept = keptName(name, name, "snake");
  const notes: Notes = {
    marks: [options.take("deprecated") === "true" && "deprecated", isZigzag && "zigzag"],
    parameters: {
      default: isVariant ? undefined : defaultOf(scope, options, field, declared),
      required: isRequired && !isMessage,
      json_name: jsonName && quote(String(bytesOf(jsonName))),
      available: isDelimited && quote("!protobuf"),
      protobuf_name: kept && quote(kept),
      protobuf_tag: canPack && !isPacked && quote("packed = false"),
    },
    hints: [
      !isZigzag && hint,
      key && /^s?fixed|^sint/.test(key) && `key=${key}`,
      !isVariant && oneof && `oneof=${oneof.name.text}`,
    ],
    options: scope.keep(options, statement),
  };
  const line = `${whole} ${name} @${field.id};`;
  return written(statement, [...annotations(notes), line]);
}

const saysRequired = ({ keyword, tokens }: Statement): boolean =>
  keyword === "required" || tokens.some(({ text }) => text === "LEGACY_REQUIRED");

/** Whether every value of one message holds the other. A circle of those has no value, which only protobuf allows. */
function requires({ types }: Scope, holder: Declared, held: Declared): boolean {
  const reached = new Set([holder]);
  for (const owner of reached) {
    for (const statement of owner.object instanceof protobuf.Type
      ? owner.statement.body.statements.filter(saysRequired)
      : []) {
      const inner = types.find(fieldOf(owner.object as Type, statement)?.type ?? "", owner);
      if (inner) reached.add(inner);
    }
  }
  return reached.has(held);
}

/** The type inside any list or map, and the word by which the way back finds protobuf's again. */
function valueType(
  scope: Scope,
  field: Field,
  statement: Statement,
  owner: Declared,
): { type: string; declared?: Declared; hint?: string | false } {
  const scalar = Object.hasOwn(SCALARS, field.type) ? SCALARS[field.type] : undefined;
  if (scalar) return { type: scalar, hint: /^s?fixed|^sint/.test(field.type) && `as=${field.type}` };
  const declared = scope.types.require(field.type, owner, statement);
  if (!declared) return { type: "bool" };
  const name = declared.file.package === "google.protobuf" ? declared.path.join(".") : "";
  const own = Object.hasOwn(WRAPPERS, name)
    ? SCALARS[WRAPPERS[name]!]
    : Object.hasOwn(OWN_TYPES, name) && OWN_TYPES[name];
  if (!own) return { type: scope.reference(declared), declared };
  scope.replace(declared);
  return { type: own, declared, hint: name in WRAPPERS && `as=${declared.fullName}` };
}

/** A default that we cannot spell stays among the options. */
function defaultOf(scope: Scope, options: Options, field: Field, declared: Declared | undefined): string | undefined {
  const tokens = options.peek("default");
  if (!tokens) return undefined;
  const [text, bytes] = [oneLine(tokens).replace(/^- /, "-"), /^["']/.test(tokens[0]!.text) && bytesOf(tokens)];
  const isSpelt = bytes
    ? field.type === "string"
      ? isUtf8(bytes)
      : bytes.length === 0
    : !/^-?(inf|nan|infinity)$/i.test(text);
  if (!isSpelt && !declared) return undefined;
  options.take("default");
  return declared ? scope.memberName(declared, text) : bytes ? quote(String(bytes)) : text;
}
