{{! It follows the declarations of a file or package. }}
{{#define "lua/codecs"}}
{{#paragraphs}}
--- Changes whenever the bytes of this package's types would.
M.SCHEMA_HASH = "\x{{join "\x" (schemaHash)}}"

--- The first message to a peer: the schema's hash, and a version of your choosing.
---@param version string
---@return string
function M.encode_handshake(version)
    return wire.encode_handshake(M.SCHEMA_HASH, version)
end

--- Gives the peer's version, or raises an error if its schema is another.
---@param bytes string
---@return string
function M.check_handshake(bytes)
    return wire.check_handshake(M.SCHEMA_HASH, bytes)
end

--- A function for each type, which gives its codec. That of a generic takes one for each argument.
M.codecs = {}

{{#each (flatten decls.enums decls.structs decls.unions) gap=1}}
{{#if (hasCodec "binary")}}
{{#paragraphs}}
M.codecs.{{ident}} = wire.cached(function({{#unless (eq block "enum")}}{{#each typeParams separator=", "}}of_{{ident}}{{/each}}{{/unless}})
    {{render (concat block ":_codec")}}
end)

{{#if (and (ne block "enum") (not type.args))}}
{{render "codec:_entries"}}
{{/if}}

{{#if (and (eq block "struct") (where "delta" fields))}}
{{render "struct:_streamEnd" end="Encoder" about="`:encode(value)` writes delta fields as differences from the message before"}}

{{render "struct:_streamEnd" end="Decoder" about="`:decode(bytes)` reads the messages of one encoder, in their order"}}
{{/if}}
{{/paragraphs}}
{{/if}}
{{/each}}
{{/paragraphs}}
{{/define}}

{{#define "lua/codec:_entries"}}
---@param value {{ref}}
---@return string
function M.{{ident}}.to_bytes(value)
    return M.codecs.{{ident}}():to_bytes(value)
end

---@param bytes string
---@param budget? integer # About how many bytes the value may take.
---@return {{ref}}
function M.{{ident}}.from_bytes(bytes, budget)
    return M.codecs.{{ident}}():from_bytes(bytes, budget)
end
{{/define}}

{{! Its name gives way to the schema's. }}
{{#define "lua/struct:_streamEnd"}}
{{#if (declares (concat (ident) @end))}}
{{render "struct:_streamEnd" end=(concat @end "_")}}
{{else}}
M.{{ident}}{{@end}} = {}

--- {{@about}}, and `:reset()` starts anew.
function M.{{ident}}{{@end}}.new()
    return wire.stream(M.codecs.{{ident}}())
end
{{/if}}
{{/define}}

{{#define "lua/enum:_codec"}}
{{#let layout=(wire)}}
{{#if flags}}
return wire.flags({{layout.bits}})
{{else}}
return wire.enum({{layout.bits}}, {{if layout.signed "true" "false"}}, {
    {{#each members}}
    M.{{ident decl}}.{{ident}},
    {{/each}}
}{{#if open}}, true{{/if}})
{{/if}}
{{/let}}
{{/define}}

{{#define "lua/struct:_codec"}}
{{#if isNullable}}
return wire.nullable(M.{{ident}}, "{{ident (first fields)}}", of_{{ident (first typeParams)}})
{{else}}
return wire.{{#if open}}open_struct(M.{{ident}}, "{{ident (last fields)}}"{{else}}struct(M.{{ident}}{{/if}}, function()
    return {
        {{#each (lookup (wire) "fields")}}
        { {{number}}, "{{ident}}", {{#if delta}}wire.delta({{render "codec:_of" (wire)}}){{else}}{{render "codec:_of" (wire)}}{{/if}}{{render "codec:_name"}}{{#if (and decl.open default (not optional))}}, default = function() return {{next default}} end{{/if}} },
        {{/each}}
    }
end)
{{/if}}
{{/define}}

{{#define "lua/union:_codec"}}
return wire.{{if isResult "result" "union"}}(function()
    return {
        {{#each variants}}
        { {{number}}, "{{ident}}"{{#with (wire)}}, {{render "codec:_of"}}{{/with}}{{render "codec:_name"}} },
        {{/each}}
    }
end{{#if open}}, true{{/if}})
{{/define}}

{{#define "lua/codec:_name"}}{{#if (ne name (ident))}}, name = {{next name}}{{/if}}{{/define}}

{{! The codec of a `wire`. }}
{{#define "lua/codec:_of"}}
{{#if decl}}
{{or (qualifier decl) "M."}}codecs.{{ident decl}}({{#each args separator=", "}}{{render "codec:_of"}}{{/each}})
{{else if param}}
of_{{ident param}}
{{else}}
{{#let bounds=(if (eq form "bounded" "sized") (concat (render "codec:_bound" min form=unbounded.form) ", " (render "codec:_bound" max form=unbounded.form)) "")}}
wire.{{byForm "codecOf" unbounded inner="codec:_of" M=bounds O=(if bounds (concat ", " bounds) "")}}
{{/let}}
{{/if}}
{{/define}}

{{#define "lua/codec:_bound"}}
{{mapText "codec.bound" (string (if (and (ne @form "float") (gt this 9223372036854775807)) (sub this 18446744073709551616) this))}}
{{/define}}
