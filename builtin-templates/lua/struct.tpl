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

{{! A function has at most 200 locals, so a very long list of parameters ends in `...`. The required fields come first. }}
{{#define "lua/struct:constructor" doc="The `new` function"}}
{{#let
  needed=(where "required" fields)
  others=(without "required" fields)
  named=(if (le (len fields) 150) (flatten needed others) (if (le (len needed) 150) needed (list)))
  rest=(if (le (len fields) 150) (list) (if (le (len needed) 150) others (flatten needed others)))
}}
{{#if typeParams}}
---@generic {{next typeParams}}
{{/if}}
{{#each named}}
---@param {{render "struct.field:_parameter"}}{{#unless (or required optional)}}?{{/unless}} {{next type}}
{{/each}}
---@return {{next type}}
function M.{{ident}}.new({{#each named separator=", "}}{{render "struct.field:_parameter"}}{{/each}}{{#if rest}}{{if named ", "}}...{{/if}})
    local self = setmetatable({}, M.{{ident}})
    {{#if rest}}
    {{next fields assigned=(not named)}}
    {{#each rest}}
    {{#if required}}
    self.{{ident}} = select({{add @index 1}}, ...)
    {{else}}
    if select({{add @index 1}}, ...) ~= nil then self.{{ident}} = select({{add @index 1}}, ...) end
    {{/if}}
    {{/each}}
    {{else}}
    {{next fields given=true}}
    {{/if}}
    return self
end
{{/let}}
{{/define}}

{{! `@assigned` says that the required fields are set already, and `@given` that the others have parameters too. }}
{{#define "lua/struct.field"}}
{{#if required}}
{{#unless @assigned}}
self.{{ident}} = {{ident}}{{next comment}}
{{/unless}}
{{else if (not @given)}}
self.{{ident}} = {{or (render "struct.field:default") "nil"}}{{next comment}}
{{else}}
self.{{ident}} = {{render "struct.field:_given" start=(render "struct.field:default")}}{{next comment}}
{{/if}}
{{/define}}

{{! The parameter, or else the default, `@start`. Where `false` is a value, it must not give way. }}
{{#define "lua/struct.field:_given"}}
{{#let given=(render "struct.field:_parameter")}}
{{#if (not @start)}}
{{given}}
{{else if (eq (if optional type.resolved.elemType.resolved.kind type.resolved.kind) "bool" "any" "native" "param")}}
{{given}} or ({{given}} == nil and {{if nativeDefault (concat "(" @start ")") @start}})
{{else}}
{{given}} or {{@start}}
{{/if}}
{{/let}}
{{/define}}

{{! It must not hide a word of a `lua_default`, as `now` in `now()`. }}
{{#define "lua/struct.field:_parameter"}}
{{ident}}{{#if (and (not required) (matchRegex (concat "\b" (ident) "\b") (join " " (pluck "nativeDefault" (where "nativeDefault" decl.fields)))))}}_{{/if}}
{{/define}}
