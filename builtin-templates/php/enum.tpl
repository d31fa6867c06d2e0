{{! PHP's enums are of integers or strings, and cannot be mixed; the rest are classes of constants. }}
{{#define "php/enum:isBacked"}}{{#unless (or flags memberType.isFloat)}}true{{/unless}}{{/define}}

{{#define "php/enum"}}
{{render "docBlock"}}
{{#if (render "enum:isBacked")}}
enum {{ident}}: {{next memberType}}
{{else}}
final class {{ident}}
{{/if}}
{
    {{next members}}
}{{next comment}}
{{/define}}

{{#define "php/enum.member"}}
{{render "docBlock" tags=(render "value:note" value)}}
{{#if (not (render "enum:isBacked" decl))}}
public const {{ident}} = {{next value}};{{next comment}}
{{else if aliasOf}}
public const {{ident}} = self::{{ident aliasOf}};{{next comment}}
{{else}}
case {{ident}} = {{next value}};{{next comment}}
{{/if}}
{{/define}}
