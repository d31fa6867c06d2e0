{{#define "php/codecs"}}
final class Codecs
{
    {{#paragraphs}}
    {{#if (hasCodec "binary")}}
    /** Changes whenever the bytes of this package's types would. */
    public const SCHEMA_HASH = "\x{{join "\x" (schemaHash)}}";

    /** The first message to a peer: the schema's hash, and a version of your choosing. */
    public static function encodeHandshake(string $version): string
    {
        return {{render "codec:_class"}}::encodeHandshake(self::SCHEMA_HASH, $version);
    }

    /** Gives the peer's version, or throws if its schema is another. */
    public static function checkHandshake(string $bytes): string
    {
        return {{render "codec:_class"}}::checkHandshake(self::SCHEMA_HASH, $bytes);
    }
    {{/if}}

    {{#each (flatten decls.enums decls.structs decls.unions) gap=1}}
    {{#if (hasCodec "binary json")}}
    {{render "codec:_function" params=(if (eq block "enum") (list) typeParams)}}
    {{/if}}
    {{/each}}
    {{/paragraphs}}
}
{{/define}}

{{#define "php/codec:_class"}}\\{{@map.runtime}}\Codec{{/define}}

{{#define "php/codec:_function"}}
{{#unless @params}}
/** @return {{render "codec:_class"}}<{{next type}}> */
{{/unless}}
public static function of{{ident}}({{#each @params separator=", "}}{{render "codec:_class"}} $of{{ident}}{{/each}}): {{render "codec:_class"}}
{
    {{render (concat block ":_codec") start=(concat "return " (render "codec:_class") "::") end=(render "codec:_end")}}
}
{{/define}}

{{#define "php/codec:_end"}}{{#each @params}}, $of{{ident}}{{/each}});{{/define}}

{{! These three give a call between `start=` and `end=`. }}
{{#define "php/enum:_codec"}}
{{#let layout=(wire)}}
{{#if flags}}
{{@start}}flags({{layout.bits}}{{@end}}
{{else}}
{{@start}}enum({{ident}}::class, {{layout.bits}}, {{if layout.signed "true" "false"}}, {{if open "true" "false"}}, fn () => [
    {{#each members}}
    [{{ident decl}}::{{ident}}, {{next (jsonName)}}],
    {{/each}}
]{{@end}}
{{/if}}
{{/let}}
{{/define}}

{{#define "php/struct:_codec"}}
{{#if isNullable}}
{{@start}}nullable({{ident}}::class, "{{ident (first fields)}}"{{@end}}
{{else}}
{{@start}}{{if open "openStruct" (if (eq shape "tuple") "tuple" "struct")}}({{ident}}::class, {{#if open}}"{{ident (last fields)}}", {{/if}}fn () => [
    {{#each (without "isUnknown" fields)}}
    new \\{{@map.runtime}}\Field({{number}}, "{{ident}}", {{render "struct.field:_codec"}}{{#if (ne name (ident))}}, name: {{next name}}{{/if}}{{render "codec:_jsonName"}}{{#if (and default (not optional))}}, default: {{next default}}{{/if}}),
    {{/each}}
]{{@end}}
{{/if}}
{{/define}}

{{#define "php/struct.field:_codec"}}
{{#if delta}}{{render "codec:_class"}}::delta({{render "codec:_of" (wire)}}){{else}}{{render "codec:_of" (wire)}}{{/if}}
{{/define}}

{{#define "php/union:_codec"}}
{{@start}}{{#if isResult}}result({{ident}}::class{{else}}union({{ident}}::class, {{if open "true" "false"}}{{/if}}, fn () => [
    {{#each variants}}
    new \\{{@map.runtime}}\Variant({{number}}, {{next name}}{{#with (wire)}}, {{render "codec:_of"}}{{/with}}{{render "codec:_jsonName"}}),
    {{/each}}
]{{@end}}
{{/define}}

{{#define "php/codec:_jsonName"}}{{#if (ne (jsonName) name)}}, json: {{next (jsonName)}}{{/if}}{{/define}}

{{! The codec of a `wire`. }}
{{#define "php/codec:_of"}}
{{#if decl}}
{{#if (qualifier decl)}}{{qualifier decl}}Codecs{{else}}self{{/if}}::of{{ident decl}}({{#each args separator=", "}}{{render "codec:_of"}}{{/each}})
{{else if param}}
$of{{ident param}}
{{else}}
{{#let bounds=(if (eq form "bounded" "sized") (concat (render "codec:_bound" min form=unbounded.form) ", " (render "codec:_bound" max form=unbounded.form)) "")}}
{{render "codec:_class"}}::{{byForm "codecOf" unbounded inner="codec:_of" M=bounds O=(if bounds (concat ", " bounds) "")}}
{{/let}}
{{/if}}
{{/define}}

{{#define "php/codec:_bound"}}
{{mapText "codec.bound" (string (if (and (ne @form "float") (gt this 9223372036854775807)) (sub this 18446744073709551616) this))}}
{{/define}}
