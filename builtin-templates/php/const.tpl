{{#define "php/constants"}}
final class Constants
{
    {{next consts}}
}
{{/define}}

{{#define "php/const"}}
{{render "docBlock" tags=(render "value:note" value)}}
public const {{ident}} = {{next value}};{{next comment}}
{{/define}}

{{#define "php/value:note"}}
{{#if (and type.isUnsigned (gt this 9223372036854775807))}}
{{this}}, wrapped into 64 signed bits.
{{else if (eq type.kind "duration")}}
In nanoseconds.
{{/if}}
{{/define}}

{{#define "php/value"}}
{{#if (and member (eq type.kind "enum"))}}
{{ref member.decl}}::{{ident member}}
{{else if entries}}
[{{#each entries separator=", "}}{{render "value:key" key}} => {{next value}}{{/each}}]
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! The keys of an array are integers or strings. }}
{{#define "php/value:key"}}
{{#if type.decl.memberType.isFloat}}
{{error "PHP cannot key an array by the floats of `" type.decl.name "`" hint="key the map by an integer or string enum, or leave it out with @next(available=\"!php\")"}}
{{else if (and (eq type.kind "enum") (render "enum:isBacked" type.decl))}}
{{next this}}->value
{{else}}
{{next this}}
{{/if}}
{{/define}}
