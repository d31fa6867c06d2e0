{{#define "lua/const"}}
{{render "preamble"}}
{{render "value:note" value}}
{{#if (or type.decl type.elemType)}}
---@type {{next type}}
{{/if}}
M.{{ident}} = {{next value}}{{next comment}}
{{/define}}

{{#define "lua/value:note"}}
{{#if (and type.resolved.isUnsigned (gt this 9223372036854775807))}}
--- {{this}}, wrapped into 64 signed bits.
{{else if (eq type.resolved.kind "duration")}}
--- In nanoseconds.
{{/if}}
{{/define}}

{{#define "lua/value"}}
{{#if (and member (eq type.resolved.kind "enum"))}}
{{or (qualifier member.decl) "M."}}{{ident member.decl}}.{{ident member}}
{{else if (and items (eq type.resolved.kind "set"))}}
{ {{#each items separator=", "}}[{{next this}}] = true{{/each}} }
{{else}}
{{super}}
{{/if}}
{{/define}}

{{#define "lua/alias"}}
{{render "preamble"}}
---@alias {{ref}} {{next target}}{{#if comment}} # {{render "oneLine" comment.text}}{{/if}}
{{/define}}

{{! An alias is only comments, which would run into the next one's. }}
{{#define "lua/aliases"}}{{render "list:spaced"}}{{/define}}
