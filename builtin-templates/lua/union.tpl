{{#define "lua/union"}}
{{render "preamble"}}
---@alias {{ref}}{{#if typeParams}}<{{next typeParams}}>{{/if}}
{{#each variants}}
---| { kind: "{{ident}}"{{#if type}}, value: {{next type}}{{/if}} }
{{/each}}
{{#if (and open (hasCodec "binary"))}}
---| { kind: "$unknown", number: integer, data: string }
{{/if}}

M.{{ident}} = {}{{next comment}}

{{next variants}}
{{/define}}

{{#define "lua/union.variants"}}{{render "list:spaced"}}{{/define}}

{{#define "lua/union.variant"}}
{{render "preamble"}}
{{#if decl.typeParams}}
---@generic {{next decl.typeParams}}
{{/if}}
{{#if type}}
---@param value {{next type}}
{{/if}}
---@return {{next decl.type}}
function M.{{ident decl}}.{{ident}}({{#if type}}value{{/if}}){{next comment}}
    return { kind = "{{ident}}"{{#if type}}, value = value{{/if}} }
end
{{/define}}
