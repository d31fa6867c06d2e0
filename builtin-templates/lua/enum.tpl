{{#define "lua/enum"}}
{{render "preamble"}}
{{#if (or flags open)}}
---@alias {{ref}} integer

{{else}}
---@enum {{ref}}
{{/if}}
M.{{ident}} = {
    {{next members}}
}{{next comment}}
{{/define}}

{{#define "lua/enum.member"}}
{{render "preamble"}}
{{render "value:note" value}}
{{ident}} = {{next value}},{{next comment}}
{{/define}}
