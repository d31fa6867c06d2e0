{{#define "php/union"}}
{{render "docBlock" tags=(render "generic:_tags")}}
final class {{ident}}{{render "codec:_implements"}}
{
    {{#each variants}}
    public const {{derived "kind"}} = "{{name}}";
    {{/each}}

    /** @param self::*{{#if (and open (codecs))}}|'$unknown'{{/if}} $kind */
    private function __construct(public readonly string $kind, public readonly mixed $value = null)
    {
    }

    {{#paragraphs}}
    {{next variants}}

    {{render "codec:_methods"}}
    {{/paragraphs}}
}{{next comment}}
{{/define}}

{{#define "php/union.variants"}}{{render "list:spaced"}}{{/define}}

{{#define "php/union.variant"}}
{{#let described=(and type (render "type:extra" type))}}
{{render "docBlock" tags=(render "union.variant:_tags" described=described)}}
{{/let}}
public static function {{ident}}({{#if type}}{{next type}} $value{{/if}}): self{{next comment}}
{
    return new self(self::{{derived "kind"}}{{#if type}}, $value{{/if}});
}
{{/define}}

{{! A static method does not see the `@template` of its class. }}
{{#define "php/union.variant:_tags"}}
{{render "generic:_tags" decl}}
{{#if @described}}
@param {{@described}} $value
{{/if}}
{{#if decl.typeParams}}
@return self<{{next decl.typeParams}}>
{{/if}}
{{/define}}
