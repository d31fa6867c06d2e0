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

{{! A function has at most 200 locals, `self` among them, so a longer list of parameters is `...`. }}
{{#define "lua/interface.method"}}
{{#let isLong=(gt (len params) 199)}}
{{render "preamble"}}
{{#each params}}
{{#if isLong}}
--- {{add index 1}}. `{{ident}}`: {{next type}}{{render "description"}}
{{else}}
---@param {{ident}} {{next type}}{{render "description"}}
{{/if}}
{{/each}}
{{#if result.type}}
---@return {{next result}}
{{/if}}
function M.{{ident decl}}:{{ident}}({{if isLong "..." (next params)}}){{next comment}}
    error("{{ident decl}}:{{ident}} is not implemented")
end
{{/let}}
{{/define}}

{{#define "lua/interface.method.parameter"}}{{ident}}{{/define}}
