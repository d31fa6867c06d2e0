{{! PHP's enums are of integers or strings, and cannot be mixed; the rest are classes of constants. }}
{{#define "php/enum:isBacked"}}{{#unless (or flags memberType.isFloat)}}true{{/unless}}{{/define}}

{{#define "php/enum"}}
{{render "docBlock"}}
{{#if (render "enum:isBacked")}}
enum {{ident}}: {{next memberType}}{{render "codec:_implements"}}
{{else}}
final class {{ident}}
{{/if}}
{
    {{next members}}
    {{#if (and open (render "enum:isBacked"))}}

    /** The case that has this value, or else the value itself, which a later schema may have given a name. */
    public static function fromValue(int $value): self|int
    {
        return self::tryFrom($value) ?? $value;
    }
    {{/if}}
    {{#if (and (render "enum:isBacked") (hasCodec "json"))}}

    {{render "codec:_methods"}}
    {{/if}}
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
