{{!
  Each type has up to four functions that do its part of a message. They have one shape, which the runtime's share:
  a cursor, what is to be converted, the step that names it in an error, and last what the type's arguments need.
  `op=` is one of these four, and `codec=` the name that the runtime is imported by.
}}
{{#define "ts/codecs"}}
{{#let
  pack=(dict "label" "pack" "verb" "write" "cursor" "w" "cursorType" "Writer" "input" "value" "writes" true)
  unpack=(dict "label" "unpack" "verb" "read" "cursor" "r" "cursorType" "Reader")
  writeJson=(dict "label" "writeJson" "verb" "format" "cursor" "w" "cursorType" "Cursor" "input" "value" "writes" true "json" true)
  readJson=(dict "label" "readJson" "verb" "parse" "cursor" "r" "cursorType" "Cursor" "input" "json" "json" true)
  types=(flatten enums structs unions)
}}
{{#if (hasCodec "binary json" (flatten types (where "type.resolved.args" aliases)))}}
{{#let codec=(importAlias "codec" "the codec runtime")}}
{{need (concat "import * as " codec " from " (render "codec:path"))}}
{{#paragraphs}}
{{#if (hasCodec "binary" types)}}
{{render "codec:handshake" (lookup (first types) "package") codec=codec}}
{{/if}}

{{#each (flatten structs unions aliases) gap=1}}
{{render "codec:entries" codec=codec pack=pack unpack=unpack writeJson=writeJson readJson=readJson}}
{{/each}}

{{#if (hasCodec "binary json" types)}}
// The rest serves the functions above, and those of other packages.
{{/if}}

{{#each types gap=1}}
{{#paragraphs}}
{{#if (hasCodec "binary")}}
{{render "codec:function" op=pack codec=codec}}

{{render "codec:function" op=unpack codec=codec}}
{{/if}}

{{#if (hasCodec "json")}}
{{render "codec:function" op=writeJson codec=codec}}

{{render "codec:function" op=readJson codec=codec}}
{{/if}}
{{/paragraphs}}
{{/each}}
{{/paragraphs}}
{{/let}}
{{/if}}
{{/let}}
{{/define}}

{{#define "ts/codec:path"}}{{render "import:path" (relPath (dirname @meta.path) (render "codec:file"))}}{{/define}}

{{#define "ts/codec:handshake"}}
/** Changes whenever the bytes of this package's types would. */
export const schemaHash = new Uint8Array([
  {{wordwrap 96 (concat "0x" (join ", 0x" (schemaHash)) ",")}}
]);

{{render "function" start="export function encodeHandshake" params=(list (dict "name" "version" "type" "string")) result=(standard "Uint8Array<ArrayBuffer>") about="The first message to a peer: `schemaHash`, and a version of your choosing."}}
  return {{@codec}}.encodeHandshake(schemaHash, version);
}

{{render "function" start="export function checkHandshake" params=(list (dict "name" "bytes" "type" "Uint8Array")) result="string" about="Gives the peer's version, or throws a `CodecError` if its schema is another."}}
  return {{@codec}}.checkHandshake(schemaHash, bytes);
}
{{/define}}

{{! What programs call. A generic has them through an alias of one of its uses. }}
{{#define "ts/codec:entries"}}
{{#if (if (eq block "alias") type.resolved.args (not type.args))}}
{{#let name=(next name) value=(list (dict "name" "value" "type" (next type)))}}
{{#paragraphs}}
{{#if (hasCodec "binary")}}
{{render "function" start=(concat "export function " (derived "encode")) params=value result=(standard "Uint8Array<ArrayBuffer>")}}
  return {{@codec}}.encode(value, {{name}}, {{render "codec:callback" (wire) op=@pack}});
}

{{! The name gives way to the schema's. }}
{{#let into=(concat (derived "encode") "Into")}}
{{render "function" start=(concat "export function " into (if (declares into) "$")) params=(flatten value (dict "name" "bytes" "type" "Uint8Array")) result="number" about="Writes at the start of `bytes`, and gives the length of the message."}}
  return {{@codec}}.encodeInto(value, bytes, {{name}}, {{render "codec:callback" (wire) op=@pack}});
}
{{/let}}

{{render "function" start=(concat "export function " (derived "decode")) params=(list (dict "name" "bytes" "type" "Uint8Array")) result=(next type)}}
  return {{@codec}}.decode(bytes, {{name}}, {{render "codec:callback" (wire) op=@unpack}});
}

{{#if (and (eq block "struct") (lookup (wire) "deltas"))}}
{{render "struct:_streams"}}
{{/if}}
{{/if}}

{{#if (hasCodec "json")}}
{{render "function" start=(concat "export function " (derived "toJson")) params=value result="string"}}
  return {{@codec}}.toJson(value, {{name}}, {{render "codec:callback" (wire) op=@writeJson}});
}

{{render "function" start=(concat "export function " (derived "fromJson")) params=(list (dict "name" "json" "type" "string")) result=(next type)}}
  return {{@codec}}.fromJson(json, {{name}}, {{render "codec:callback" (wire) op=@readJson}});
}
{{/if}}
{{/paragraphs}}
{{/let}}
{{/if}}
{{/define}}

{{#define "ts/codec:function"}}
{{#let
  generics=(and (ne block "enum") typeParams)
  cursor=(dict "name" @op.cursor "type" (concat @codec "." @op.cursorType))
  input=(dict "name" @op.input "type" (if @op.writes (next type) "unknown"))
  at=(dict "name" "at" "type" (concat @codec ".Step"))
  result=(if @op.writes (if @op.json "string" "void") (next type))
}}
{{render "function" start=(concat "export function " (derived @op.label)) generics=generics params=(flatten (where "name" (list cursor input at)) (or generics (list))) result=result}}
  {{render (concat block ":" @op.label)}}
}
{{/let}}
{{/define}}

{{! A generic's functions take one for each type parameter. }}
{{#define "ts/struct.typeParam:variable"}}{{@op.verb}}{{ident}}{{/define}}
{{#define "ts/struct.typeParam:variableType"}}{{@codec}}.{{capitalize @op.verb}}<{{ident}}>{{/define}}
