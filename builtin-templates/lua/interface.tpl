{{#define "lua/interface"}}
{{#paragraphs}}
{{render "preamble"}}
---@class {{ref}}
M.{{ident}} = {}{{next comment}}
M.{{ident}}.__index = M.{{ident}}

{{next methods}}
{{/paragraphs}}
{{/define}}

{{#define "lua/interface.methods"}}{{render "list:spaced"}}{{/define}}

{{#define "lua/interface.method"}}
{{render "preamble"}}
{{#each params}}
---@param {{ident}} {{next type}}{{render "description"}}
{{/each}}
{{#if result.type}}
---@return {{next result}}
{{/if}}
function M.{{ident decl}}:{{ident}}({{next params}}){{next comment}}
    error("{{ident decl}}:{{ident}} is not implemented")
end
{{/define}}

{{#define "lua/interface.method.parameter"}}{{ident}}{{/define}}
