{{#define "lua/union"}}
{{render "preamble"}}
---@alias {{ref}}
{{#each variants}}
---| { kind: "{{ident}}"{{#if type}}, value: {{next type}}{{/if}} }
{{/each}}

M.{{ident}} = {}{{next comment}}

{{next variants}}
{{/define}}

{{#define "lua/union.variants"}}{{render "list:spaced"}}{{/define}}

{{#define "lua/union.variant"}}
{{render "preamble"}}
{{#if type}}
---@param value {{next type}}
{{/if}}
---@return {{ref decl}}
function M.{{ident decl}}.{{ident}}({{#if type}}value{{/if}}){{next comment}}
    return { kind = "{{ident}}"{{#if type}}, value = value{{/if}} }
end
{{/define}}
