{{#define "csharp/union"}}
{{render "preamble"}}
{{render "codec:_attribute"}}
public abstract partial class {{ident}}{{#if typeParams}}<{{next typeParams}}>{{/if}}
{
    private {{ident}}()
    {
    }

    {{#paragraphs}}
    {{render "codec:_methods"}}

    {{#if @map.valueTypes}}
    {{render "union:_methods"}}
    {{/if}}

    {{next variants}}

    {{render "union:_unknown"}}
    {{/paragraphs}}
}{{next comment}}
{{/define}}

{{#define "csharp/union.variants"}}{{render "list:spaced"}}{{/define}}

{{#define "csharp/union.variant"}}
{{render "preamble"}}
{{render "codec:_attribute" decl}}
public sealed class {{ident}} : {{ident decl}}{{#if decl.typeParams}}<{{next decl.typeParams}}>{{/if}}
{
    {{#paragraphs}}
    {{#with (next type beside=decl.variants)}}
    public {{ident ..}}({{this}} value)
    {
        Value = value;
    }

    public {{this}} Value { get; }
    {{/with}}

    {{#if @map.valueTypes}}
    {{render "union.variant:_methods"}}
    {{/if}}
    {{/paragraphs}}
}{{next comment}}
{{/define}}
