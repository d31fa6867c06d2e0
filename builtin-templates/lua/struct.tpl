{{#define "lua/struct"}}
{{render "preamble"}}
---@class {{ref}}{{#if typeParams}}<{{next typeParams}}>{{/if}}
{{#each fields}}
---@field {{ident}} {{next type}}{{render "description"}}
{{/each}}
M.{{ident}} = {}{{next comment}}
M.{{ident}}.__index = M.{{ident}}

{{render "struct:constructor"}}
{{/define}}

{{! A function has at most 200 locals, so a very long list of parameters is `...`. }}
{{#define "lua/struct:constructor"}}
{{#let taken=(where "required" fields) isLong=(gt (len taken) 150)}}
{{#if typeParams}}
---@generic {{next typeParams}}
{{/if}}
{{#each (if isLong (list) taken)}}
---@param {{ident}} {{next type}}
{{/each}}
---@return {{next type}}
function M.{{ident}}.new({{#if isLong}}...{{else}}{{#each taken separator=", "}}{{ident}}{{/each}}{{/if}})
    local self = setmetatable({}, M.{{ident}})
    {{#if isLong}}
    {{#each taken}}
    self.{{ident}} = select({{add @index 1}}, ...)
    {{/each}}
    {{next fields assigned=true}}
    {{else}}
    {{next fields}}
    {{/if}}
    return self
end
{{/let}}
{{/define}}

{{#define "lua/struct.field"}}
{{#if (not required)}}
self.{{ident}} = {{or (render "struct.field:default") "nil"}}{{next comment}}
{{else if (not @assigned)}}
self.{{ident}} = {{ident}}{{next comment}}
{{/if}}
{{/define}}
